import { Alert, Button, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { Settings } from '@shared/devices/setting';
import { DEMO_PORT } from '@shared/port';
import { Undo2 } from 'lucide-react';
import { useState } from 'react';
import { sensorName } from '@shared/sensors/name';
import { call, useT } from '../../engine/engine';
import { useAction, useLoad, useQuery } from '../../engine/hooks';
import { Problems, Working } from '../../parts/feedback';
import { Check, TextInput } from '../../parts/inputs';
import { Facts, Hint, Row } from '../../parts/layout';
import { resolveDraft } from '../../settings/draft';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { prepareWrite } from '../../write/ReviewPanel';
import { commitNow } from '../../write/write-now';
import { jumperStep, remindOfJumper } from './calibration-steps';
import { ProfileLibrary } from './ProfileLibrary';
import { useSensorChoice, type Measuring } from './SensorChoice';
import { describeScale, describeSensors, pitFacts } from './unit';

/** Names the sensor again from a fresh reading, which is the only proof that the new bytes mean what was intended. */
function CurveCheck({
  device,
  measuring,
  historyId,
}: {
  device: DeviceView;
  measuring: Measuring;
  historyId?: string;
}) {
  const t = useT();
  const { target } = device;
  const [undone, setUndone] = useState(false);
  const { run, busy, problems } = useAction();
  const { data: live } = useLoad('live', () => call('device.readLive', { target }), 1500);
  const { sensors, celsius } = pitFacts({ ...device, live });
  const fits = sensors.includes(measuring.curve);
  const undo = async (id: string) =>
    setUndone(
      Boolean(
        await commitNow(() => call('history.restore', { id, target, sameUnit: true, withLine: false })),
      ),
    );
  if (undone) return <Alert severity="success">{t('range.undone')}</Alert>;
  if (!live) return <Working label={t('app.reading')} />;
  const verdict =
    celsius === undefined
      ? 'range.checkNoReading'
      : !fits
        ? 'range.checkFails'
        : sensors.length > 1
          ? 'range.checkAmbiguous'
          : 'range.checkPasses';
  return (
    <>
      <Alert
        severity={
          verdict === 'range.checkPasses' ? 'success' : verdict === 'range.checkFails' ? 'error' : 'warning'
        }
      >
        {t(verdict, { sensor: sensorName(t, measuring.curve), seen: describeSensors(t, sensors) })}
      </Alert>
      <Hint>{t('range.checkMore')}</Hint>
      {historyId && (
        <Row>
          <Button startIcon={<Undo2 />} loading={busy} onClick={() => run(() => undo(historyId))}>
            {t('range.undo')}
          </Button>
        </Row>
      )}
      <Problems problems={problems} />
    </>
  );
}

export function RangeWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const { target, settings = {} } = device;
  const { sensors, scale } = pitFacts(device);
  const library = useQuery('profiles.list', {});
  const { measuring, inputs } = useSensorChoice(device);
  const [expert, setExpert] = useState(false);
  const [codes, setCodes] = useState({ sensorCode: '', rangeCode: '' });
  const [historyId, setHistoryId] = useState<string>();

  const profile = library.data?.find(
    ({ sensor, start, end, virtual }) =>
      sensor === measuring?.curve.id &&
      start === measuring.start &&
      end === measuring.end &&
      (!virtual || target.port === DEMO_PORT),
  );
  const byHand = resolveDraft('pit-me', {
    ...codes,
    rangeStart: measuring?.start ?? '',
    rangeEnd: measuring?.end ?? '',
  });
  const wanted: Settings | undefined = profile
    ? { rangeProfile: profile.bytes }
    : expert && byHand.problems.length === 0
      ? byHand.changes
      : undefined;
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
      <Typography>{t('range.intro')}</Typography>
      <Row>
        <Facts
          facts={[
            [t('range.sensorNow'), describeSensors(t, sensors)],
            [t('range.range'), describeScale(t, scale)],
          ]}
        />
      </Row>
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
    <Wizard
      {...wizard}
      onCancel={(step) => step >= 2 && remindOfJumper()}
      steps={[
        { title: 'range.present', content: present },
        { title: 'range.choose', ready: wanted !== undefined, content: choice },
        jumperStep(true),
        {
          title: 'review.title',
          write: prepareWrite(target, wanted ?? {}, 'range'),
          onWritten: (result) => setHistoryId(result.historyId),
        },
        {
          title: 'calibration.check',
          content: measuring && <CurveCheck {...{ device, measuring, historyId }} />,
        },
        jumperStep(false),
      ]}
    />
  );
}
