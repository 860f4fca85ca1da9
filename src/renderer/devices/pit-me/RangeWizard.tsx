import { Alert, Button } from '@mui/material';
import { RANGE_CHANGE, rangeStages, type RangeSetUp, type RangeState } from '@shared/api/pit-me/jobs';
import type { DeviceView } from '@shared/api/workspace';
import { suits } from '@shared/devices/pit-me/profile';
import { Undo2 } from 'lucide-react';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { useQuery } from '../../engine/hooks';

import { Problems } from '../../parts/feedback';
import { Check, TextInput } from '../../parts/inputs';
import { Hint, Row } from '../../parts/layout';
import { resolveDraft } from '../../settings/draft';
import { useEntry } from '../../wizard/entries';
import { Figure, Now } from '../../wizard/Now';
import type { WizardProps } from '../../wizard/Wizard';
import { ReviewDialog } from '../../write/ReviewPanel';
import { JobWizard, withJob, type JobProps } from './JobWizard';
import { ProfileLibrary } from './ProfileLibrary';
import { useSensorChoice } from './SensorChoice';
import { SpotCheck } from './SpotCheck';
import { describeScale, describeSensors, pitFacts } from './unit';

type WithJob = JobProps<typeof RANGE_CHANGE>;

function RangeCheck({ device, job, state }: WithJob & { device: DeviceView; state: RangeState }) {
  const t = useT();
  const [isUndoing, setIsUndoing] = useState(false);
  const remedy =
    state.age === 'newer' ? t('range.remedy') : `${t('pit.olderNeedsCalibration')} ${t('range.olderRemedy')}`;
  const check = (
    <>
      <SpotCheck
        device={device}
        measuring={state.setUp.measuring}
        checking={state.check}
        remedy={remedy}
        job={job}
      />
      <Row>
        <Button startIcon={<Undo2 />} onClick={() => setIsUndoing(true)}>
          {t('range.undo')}
        </Button>
      </Row>
    </>
  );
  return (
    <>
      {state.undone ? <Alert severity="success">{t('range.undone')}</Alert> : check}
      {isUndoing && <ReviewDialog prepare={job.review({ do: 'undo' })} onClose={() => setIsUndoing(false)} />}
    </>
  );
}

function RangeChange({ device, job, ...wizard }: WizardProps & WithJob) {
  const t = useT();
  const { state } = job;
  const { target, settings = {} } = device;
  const { sensors, scale } = pitFacts(device);
  const library = useQuery('profiles.list', {});
  const { measuring, inputs } = useSensorChoice(device, state?.setUp.measuring);
  const { sensorCode = '', rangeCode = '' } = state?.wanted ?? {};
  const [expert, setExpert] = useEntry('expert', sensorCode !== '');
  const [codes, setCodes] = useEntry('codes', {
    sensorCode: String(sensorCode),
    rangeCode: String(rangeCode),
  });

  const profile = measuring && library.data?.find((each) => suits(each, measuring, target.port));
  const byHand = resolveDraft('pit-me', {
    ...codes,
    rangeStart: measuring?.start ?? '',
    rangeEnd: measuring?.end ?? '',
  });
  const typedCodes =
    expert && byHand.problems.length === 0
      ? { sensorCode: Number(byHand.changes.sensorCode), rangeCode: Number(byHand.changes.rangeCode) }
      : undefined;
  const from = profile ? { profileId: profile.id } : typedCodes;
  const setUp: RangeSetUp | undefined = measuring && from && { measuring, from };
  const codeInput = (key: keyof typeof codes) => (
    <TextInput
      label={t(`range.code.${key}`, { now: String(settings[key]) })}
      width={240}
      value={codes[key]}
      onChange={(text) => setCodes({ ...codes, [key]: text })}
    />
  );

  const present = (
    <>
      <Now device={device}>
        <Figure label={t('range.sensorNow')}>{describeSensors(t, sensors)}</Figure>
        <Figure label={t('range.range')}>{describeScale(t, scale)}</Figure>
      </Now>
      <Hint>{t('range.intro')}</Hint>
      <ProfileLibrary device={device} library={library} />
    </>
  );
  const choice = (
    <>
      {inputs}
      {profile && <Alert severity="success">{t('range.profileKnown', { source: profile.source })}</Alert>}
      {measuring && !profile && (
        <>
          <Alert severity="warning">{t('range.noProfile')}</Alert>
          <Check label={t('range.expert')} checked={expert} onChange={setExpert} />
          {expert && (
            <Row>
              {codeInput('sensorCode')}
              {codeInput('rangeCode')}
            </Row>
          )}
          {expert && <Hint>{t('range.expertHint')}</Hint>}
          {expert && codes.sensorCode && codes.rangeCode && <Problems problems={byHand.problems} />}
        </>
      )}
    </>
  );
  return (
    <JobWizard
      {...wizard}
      job={job}
      stages={rangeStages(state ?? { check: { rows: [] } })}
      opening={{ title: 'range.present', content: present }}
      setUp={async () => setUp && (state ? job.act({ do: 'setUp', setUp }) : job.start(setUp))}
      steps={{
        setUp: { title: 'range.choose', ready: setUp !== undefined, content: choice },
        check: { title: 'calibration.check', content: state && <RangeCheck {...{ device, job, state }} /> },
      }}
    />
  );
}

export const RangeWizard = withJob(RANGE_CHANGE, RangeChange);
