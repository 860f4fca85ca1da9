import { Alert, Button, Typography } from '@mui/material';
import type { WatchdogVerdict } from '@shared/api/contract';
import type { DeviceView } from '@shared/api/workspace';
import { describeValue } from '@shared/devices/describe';
import { fallbackRegister } from '@shared/devices/s100-ro8/codec';
import { FALLBACK_CANDIDATES } from '@shared/devices/s100-ro8/settings';
import { useEffect, useEffectEvent, useState } from 'react';
import { call, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Illustrated, TerminalsDrawing } from '../../parts/drawings';
import { Mark, Problems, Working } from '../../parts/feedback';
import { Check } from '../../parts/inputs';
import { Facts, Hint, Row, Steps } from '../../parts/layout';
import { useDeviceForm } from '../../settings/use-form';
import { inBackground } from '../../state/ui';
import { formStep } from '../../wizard/form-step';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { OutputPanel } from './OutputPanel';

export function PowerCycleHelp() {
  const t = useT();
  return (
    <Illustrated
      drawing={<TerminalsDrawing names={['+24', '−24', 'A', 'B']} label={t('powerCycle.terminals')} />}
    >
      <Steps items={[t('powerCycle.off'), t('powerCycle.on')]} />
      <Hint>{t('powerCycle.outputsDrop')}</Hint>
    </Illustrated>
  );
}

const SEVERITIES = {
  passed: 'success',
  failed: 'error',
  inconclusive: 'warning',
  cancelled: 'info',
} as const;

function WatchdogTest({ device }: { device: DeviceView }) {
  const t = useT();
  const { target, settings = {} } = device;
  const [agreed, setAgreed] = useState(false);
  const [result, setResult] = useState<WatchdogVerdict>();
  const { run, busy, problems } = useAction();
  const stop = () => inBackground(call('s100.cancelTest', { target }));
  const stopOnLeaving = useEffectEvent(stop);
  useEffect(() => () => stopOnLeaving(), []);
  const outputs = (list: number[]) => describeValue(t, 's100-ro8', 'fallbackOutputs', list);
  const start = () => {
    setResult(undefined);
    run(async () => setResult(await call('s100.testWatchdog', { target })));
  };
  return (
    <>
      <Typography>{t('watchdog.testIntro')}</Typography>
      {!busy && <OutputPanel device={device} />}
      <Row>
        <Check label={t('watchdog.agree')} checked={agreed} disabled={busy} onChange={setAgreed} />
        {busy ? (
          <Button onClick={stop}>{t('app.stop')}</Button>
        ) : (
          <Button variant="contained" disabled={!agreed} onClick={start}>
            {t('watchdog.run')}
          </Button>
        )}
      </Row>
      {busy && <Working label={t('watchdog.silent', { seconds: Number(settings.watchdogSeconds) + 1 })} />}
      <Problems problems={problems ?? result?.restored.problems} />
      {result && (
        <>
          <Alert severity={SEVERITIES[result.verdict]}>{t(`watchdog.verdict.${result.verdict}`)}</Alert>
          <Row sx={{ gap: 4 }}>
            <Facts
              facts={[
                [t('watchdog.before'), outputs(result.before)],
                [t('watchdog.expected'), outputs(result.expected)],
                [t('watchdog.after'), outputs(result.after)],
              ]}
            />
            {result.restored.ok && <Mark tone="good">{t('watchdog.restored')}</Mark>}
          </Row>
        </>
      )}
    </>
  );
}

export function WatchdogWizard({ device, ...wizard }: WizardProps) {
  const t = useT();
  const form = useDeviceForm(device);
  const [cycled, setCycled] = useState(false);
  const image = form.snapshot?.image;
  const register = image && fallbackRegister(image);
  const registers = image && (
    <Alert severity={register ? 'info' : 'warning'}>
      {t(register ? 'watchdog.register' : 'watchdog.noRegister', {
        register: register ?? '',
        present: FALLBACK_CANDIDATES.filter((each) => each in image.cells).join(', '),
      })}
    </Alert>
  );
  const powerCycle = (
    <>
      <PowerCycleHelp />
      <Check label={t('powerCycle.done')} checked={cycled} onChange={setCycled} />
    </>
  );
  return (
    <Wizard
      {...wizard}
      steps={[
        formStep('tab.settings', form, /^(watchdog|fallback|preset)/, registers),
        { title: 'review.title', write: form.prepare() },
        { title: 'powerCycle.title', content: powerCycle, ready: cycled && !device.problem },
        { title: 'watchdog.test', content: <WatchdogTest device={device} /> },
      ]}
    />
  );
}
