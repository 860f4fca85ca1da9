import { CALIBRATION, calibrationStages } from '@shared/api/pit-me/jobs';
import { useT } from '../../engine/engine';
import { Hint } from '../../parts/layout';
import type { WizardProps } from '../../wizard/Wizard';
import { captureSteps, useAdjustmentChoice } from './adjusting';
import { JobWizard, withJob, type JobProps } from './JobWizard';
import { useSensorChoice } from './SensorChoice';
import { SpotCheck } from './SpotCheck';

function Calibration({ device, job, ...wizard }: WizardProps & JobProps<typeof CALIBRATION>) {
  const t = useT();
  const { state } = job;
  const { measuring, inputs } = useSensorChoice(device, state?.measuring);
  const choice = useAdjustmentChoice(device, state?.adjusting);
  const { adjusting, check } =
    state && state.step !== 'setUp' ? state : { adjusting: choice.planned, check: { rows: [] } };
  const setUp = { ...choice.adjustment, measuring };

  return (
    <JobWizard
      {...wizard}
      job={job}
      stages={calibrationStages({ adjusting, check })}
      setUp={(discard) => (state ? job.act({ do: 'setUp', setUp, discard }) : job.start(setUp))}
      steps={{
        setUp: {
          title: 'calibration.prepare',
          ready: choice.warm && measuring !== undefined,
          content: (
            <>
              <Hint>{t('calibration.intro')}</Hint>
              {inputs}
              {choice.inputs}
            </>
          ),
        },
        ...captureSteps(device, adjusting, state?.measuring, job.act),
        check: {
          title: 'calibration.check',
          content: state?.measuring && (
            <SpotCheck
              device={device}
              measuring={state.measuring}
              checking={check}
              remedy={t('calibration.remedy')}
              job={job}
            />
          ),
        },
      }}
    />
  );
}

export const CalibrationWizard = withJob(CALIBRATION, Calibration);
