import { Alert, Typography } from '@mui/material';
import { endingOf, RELAY_TEST, type RelayTestState } from '@shared/api/tr100m/relay-test';
import type { DeviceView } from '@shared/api/workspace';
import { isLostContact } from '@shared/contact';
import { describeLabel } from '@shared/devices/describe';
import { RELAYS, type Relay } from '@shared/devices/tr100m/registers';
import type { Message } from '@shared/i18n/message';
import { useEngine, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Reading } from '../../live/Aged';
import { Lamps } from '../../live/readings';
import { useAge } from '../../live/use-age';
import { Problems, Working } from '../../parts/feedback';
import { Hint } from '../../parts/layout';
import { SwitchBank } from '../../parts/SwitchBank';
import { ask } from '../../state/ui';
import { LiveChannels } from '../../wizard/Now';
import { useTestJob } from '../../wizard/use-test-job';
import { Wizard, type WizardProps } from '../../wizard/Wizard';

/** The first step only explains, and has no job yet. */
const STEPS = [undefined, 'control', 'switch', 'result'] as const;

const agreesToTrip = () =>
  ask({
    title: 'level.danger',
    messages: [{ code: 'tr100m.tripDisconnects' }],
    yes: 'review.goAhead',
    dangerous: true,
  });

function RelaySwitches({
  device,
  onSwitch,
}: {
  device: DeviceView;
  onSwitch(relay: Relay, on: boolean): Promise<void>;
}) {
  const t = useT();
  const { fresh } = useAge(device);
  const { run, busy, problems } = useAction();
  return (
    <>
      <Typography sx={{ fontSize: 15, fontWeight: 600 }}>{t('relayTest.how')}</Typography>
      <Reading device={device} type="tr100m">
        {({ remoteControl, relays }) => (
          <SwitchBank
            enabled={remoteControl && fresh}
            switches={RELAYS.map((relay) => ({
              label: describeLabel(t, 'tr100m', `${relay}Relay`),
              on: relays[relay],
            }))}
            onSwitch={(index, on) => busy || run(() => onSwitch(RELAYS[index] as Relay, on))}
          />
        )}
      </Reading>
      <LiveChannels device={device} unlabelled />
      <Hint>{t('relayTest.endsAtTrip')}</Hint>
      <Problems problems={problems} />
    </>
  );
}

function Outcome({ device, state }: { device: DeviceView; state: RelayTestState }) {
  const t = useT();
  const { fresh } = useAge(device);
  const isLeft = useEngine(({ leftInTest }) => leftInTest.some(({ unitId }) => unitId === device.id));
  const ending = endingOf(state, isLeft, fresh ? device.live : undefined);
  // The unit may be back on another port than the one that was lost.
  const isContactBack = ending === 'automatic' && state.problems?.every(isLostContact);
  const problems: Message[] | undefined = isContactBack ? [{ code: 'remedy.interrupted' }] : state.problems;
  // A test that had to be ended is no success, however well it was ended.
  const whenBack = state.problems ? 'info' : 'success';
  return (
    <>
      <Problems problems={problems} />
      {ending && (
        <Alert severity={ending === 'automatic' ? whenBack : 'error'}>{t(`relayTest.${ending}`)}</Alert>
      )}
      <Reading device={device} type="tr100m">
        {(live) => <Lamps live={live} />}
      </Reading>
    </>
  );
}

export function RelayTestWizard({ device, title, onExit }: WizardProps) {
  const t = useT();
  const job = useTestJob(RELAY_TEST, device.id);
  const { state } = job;
  if (job.loading) return <Working label={t('app.reading')} />;

  function move(index: number) {
    const step = STEPS[index];
    if (step === 'control') return job.start({});
    if (step === 'switch') return job.act({ do: 'proceed' });
    return step === 'result' ? job.stop() : job.end();
  }
  async function switchRelay(relay: Relay, on: boolean) {
    const trips = relay === 'trip' && on;
    if (!trips || (await agreesToTrip())) await job.act({ do: 'switch', relay, on, acceptDangers: trips });
  }
  const hasBegun = state !== undefined && (state.inControl || state.step === 'result');
  return (
    <Wizard
      title={title}
      at={STEPS.indexOf(state?.step)}
      onMove={move}
      onExit={() => job.end().then(onExit)}
      steps={[
        {
          title: 'calibration.prepare',
          content: (
            <>
              <Problems
                problems={[{ code: 'tr100m.suspendsProtection' }, { code: 'tr100m.tripDisconnects' }]}
              />
              <Typography>{t('relayTest.intro')}</Typography>
            </>
          ),
        },
        { title: 'relayTest.takeControl', write: job.review({ do: 'takeControl' }), written: hasBegun },
        {
          title: 'relayTest.switch',
          content: <RelaySwitches device={device} onSwitch={switchRelay} />,
          written: state?.step === 'result',
        },
        { title: 'verify.result', content: state && <Outcome device={device} state={state} /> },
      ]}
    />
  );
}
