import { adviceOn } from '@shared/devices/advice';
import { DEVICES } from '@shared/devices/registry';
import { useT } from '../../engine/engine';
import { useAge } from '../../live/use-age';
import { Notices } from '../../parts/feedback';
import { ThresholdScale } from '../../parts/ThresholdScale';
import { useWizardForm } from '../../wizard/entries';
import { formStep } from '../../wizard/form-step';
import { LiveChannels } from '../../wizard/Now';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { fitToUnit } from './PitMeSettings';
import { pitFacts } from './unit';

export function AlarmWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const form = useWizardForm(device, fitToUnit);
  const { scale, celsius } = pitFacts(device);
  const { fresh } = useAge(device);
  const picture = (
    <>
      <LiveChannels device={device} digits={1} />
      {scale && (
        <ThresholdScale
          {...scale}
          thresholds={DEVICES['pit-me'].thresholds?.(form.settings) ?? []}
          readings={celsius === undefined || !fresh ? [] : [{ label: t('scale.now'), celsius }]}
        />
      )}
      <Notices notices={adviceOn('pit-me', form.settings)} />
    </>
  );
  return (
    <Wizard
      {...wizard}
      steps={[
        formStep('alarms.step', form, /^(alarmMode|setpoint)/, picture),
        { title: 'review.title', write: form.prepare() },
      ]}
    />
  );
}
