import { Alert, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeChannel, describeLabel } from '@shared/devices/describe';
import { RELAYS } from '@shared/devices/tr100m/registers';
import { refuseIfAny } from '@shared/failure';
import { useEffect } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Lamps } from '../../live/readings';
import { Problems } from '../../parts/feedback';
import { Hint } from '../../parts/layout';
import { SwitchBank } from '../../parts/SwitchBank';
import { inBackground } from '../../state/ui';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { prepareWrite } from '../../write/ReviewPanel';
import { writeNow } from '../../write/write-now';

/** The engine keeps track of the tests that this window began, and ends them itself if the window goes away. */
async function returnToAutomatic(): Promise<void> {
  refuseIfAny((await call('tr100m.endRelayTests', {})).flatMap(({ problems }) => problems));
}

function RelaySwitches({ device: { target, live, problem } }: { device: DeviceView }) {
  const t = useT();
  const { run, busy, problems } = useAction();
  if (live?.type !== 'tr100m') return null;
  const toggle = (index: number, on: boolean) =>
    writeNow(target, { [`${RELAYS[index]}Relay`]: on }, 'relayTest').catch(async (error: unknown) => {
      await returnToAutomatic().catch(() => undefined);
      throw error;
    });
  return (
    <>
      <Typography>{t('relayTest.how')}</Typography>
      <SwitchBank
        enabled={live.remoteControl && !problem}
        switches={RELAYS.map((relay) => ({
          label: describeLabel(t, 'tr100m', `${relay}Relay`),
          on: live.relays[relay],
        }))}
        onSwitch={(index, on) => busy || run(() => toggle(index, on))}
      />
      <Hint>
        {t('relayTest.watch', {
          temperatures: live.channels.map((channel) => describeChannel(t, channel)).join(', '),
        })}
      </Hint>
      <Problems problems={problems} />
      {problems && !live.remoteControl && <Alert severity="info">{t('relayTest.automatic')}</Alert>}
    </>
  );
}

export function RelayTestWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const { target, live } = device;
  useEffect(() => () => inBackground(returnToAutomatic()), []);
  const end = async () => {
    await returnToAutomatic();
    // The unit may have been in remote control before this test began.
    await writeNow(target, { rs485Mode: 'on' }, 'relayTest');
  };
  return (
    <Wizard
      {...wizard}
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
        { title: 'relayTest.takeControl', write: prepareWrite(target, { rs485Mode: 'remote' }, 'relayTest') },
        { title: 'relayTest.switch', content: <RelaySwitches device={device} />, beforeNext: end },
        {
          title: 'verify.result',
          content: (
            <>
              <Alert severity="success">{t('relayTest.automatic')}</Alert>
              {live && <Lamps live={live} />}
            </>
          ),
        },
      ]}
    />
  );
}
