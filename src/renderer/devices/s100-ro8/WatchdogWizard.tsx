import { Alert, Button, Typography } from '@mui/material';
import { WATCHDOG_TEST } from '@shared/api/s100-ro8/watchdog-test';
import type { DeviceView } from '@shared/api/workspace';
import { fallbackRegister } from '@shared/devices/s100-ro8/codec';
import { FALLBACK_CANDIDATES } from '@shared/devices/s100-ro8/settings';
import {
  bystanderMessages,
  isOutdated,
  registerMessages,
  runFacts,
  verdictMessage,
  type WatchdogRun,
} from '@shared/devices/s100-ro8/watchdog';
import { awaitsRestart } from '@shared/devices/s100-ro8/status';
import { useEffect, useEffectEvent, useState } from 'react';
import { useEngine, useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Aged } from '../../live/Aged';
import { useAge } from '../../live/use-age';
import { Illustrated, TerminalsDrawing } from '../../parts/drawings';
import { Mark, Problems, Working } from '../../parts/feedback';
import { Check } from '../../parts/inputs';
import { Facts, Hint, Row, Steps } from '../../parts/layout';
import { isLostContact } from '@shared/contact';
import { useDeviceForm } from '../../settings/use-form';
import { inBackground } from '../../state/ui';
import { useWizardPlace } from '../../wizard/entries';
import { formStep } from '../../wizard/form-step';
import { useTestJob } from '../../wizard/use-test-job';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import { ReviewDialog, type Prepare } from '../../write/ReviewPanel';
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
  unread: 'error',
} as const;

function Verdict({ device: { id, settings }, run }: { device: DeviceView; run: WatchdogRun }) {
  const t = useT();
  const isLeft = useEngine(({ leftInTest }) => leftInTest.some((each) => each.unitId === id));
  const { verdict, problems, restored } = run;
  if (!verdict) return null;
  return (
    <>
      {settings && isOutdated(run, settings) ? (
        <Alert severity="warning">{t('watchdog.outdated')}</Alert>
      ) : (
        <Alert severity={run.doubt ? 'warning' : SEVERITIES[verdict]}>{t.message(verdictMessage(run))}</Alert>
      )}
      <Problems severity="info" problems={registerMessages(run)} />
      <Problems severity="warning" problems={bystanderMessages(t, run)} />
      <Problems problems={problems?.filter((problem) => !isLostContact(problem))} />
      <Row sx={{ gap: 4 }}>
        <Facts facts={runFacts(t, run)} />
        {restored && (
          <Mark tone="good">{t(run.onTrial ? 'watchdog.restoredSinceCycle' : 'watchdog.restored')}</Mark>
        )}
        {isLeft && !restored && <Mark tone="warn">{t('watchdog.notRestored')}</Mark>}
      </Row>
    </>
  );
}

interface TestProps {
  device: DeviceView;
  last?: WatchdogRun;
  trial?: number;
  running: boolean;
  reviewTrial(register: number): Prepare;
  onRun(): unknown;
  onStop(): void;
}

function WatchdogTest({ device, last, trial, running, reviewTrial, onRun, onStop }: TestProps) {
  const t = useT();
  const [agreed, setAgreed] = useState(false);
  const { run, busy: asked, problems } = useAction();
  const [prepare, setPrepare] = useState<Prepare>();
  const busy = asked || (running && !prepare);
  const needsCycle = trial !== undefined && (!device.live || awaitsRestart(device.live));
  return (
    <>
      {trial !== undefined && (
        <Problems
          severity="info"
          problems={[{ code: 'watchdog.onTrial', params: { register: trial } }]}
          action={
            <Button color="inherit" onClick={onStop}>
              {t('watchdog.giveUp')}
            </Button>
          }
        />
      )}
      {needsCycle ? <PowerCycleHelp /> : <Typography>{t('watchdog.testIntro')}</Typography>}
      {!busy && !needsCycle && (
        <Aged device={device}>
          <OutputPanel device={device} />
        </Aged>
      )}
      <Row>
        <Check label={t('watchdog.agree')} checked={agreed} disabled={busy} onChange={setAgreed} />
        {busy ? (
          <Button onClick={onStop}>{t('app.stop')}</Button>
        ) : (
          <Button variant="contained" disabled={!agreed || needsCycle} onClick={() => run(onRun)}>
            {t('watchdog.run')}
          </Button>
        )}
      </Row>
      {busy && (
        <Working
          label={
            last && !last.verdict ? t('watchdog.silent', { seconds: last.silentSeconds }) : t('app.reading')
          }
        />
      )}
      <Problems problems={problems} />
      {last && !trial && <Verdict device={device} run={last} />}
      {!trial && !busy && last?.untried && (
        <Row>
          {last.untried.map((register) => (
            <Button key={register} onClick={() => setPrepare(() => reviewTrial(register))}>
              {t('watchdog.tryRegister', { register })}
            </Button>
          ))}
        </Row>
      )}
      {prepare && <ReviewDialog prepare={prepare} onClose={() => setPrepare(undefined)} />}
    </>
  );
}

/** The job begins once the settings are written, at the power cycle. */
const STEP_OF = { powerCycle: 2, test: 3 };

export function WatchdogWizard({ device, title, onExit }: WizardProps) {
  const t = useT();
  const form = useDeviceForm(device);
  const job = useTestJob(WATCHDOG_TEST, device.id);
  const { state } = job;
  // The unit's other tabs would show a trial's values as its settings.
  const isTrialUnwatched = useWizardPlace().hidden && state?.trial !== undefined && !job.busy;
  const giveUp = useEffectEvent(() => inBackground(job.stop()));
  useEffect(() => void (isTrialUnwatched && giveUp()), [isTrialUnwatched]);
  const { fresh } = useAge(device);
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
  const test = (
    <WatchdogTest
      device={device}
      last={state?.run}
      trial={state?.trial}
      running={job.busy}
      reviewTrial={(other) => job.review({ do: 'try', register: other })}
      onRun={() => job.act({ do: 'run' })}
      onStop={() => inBackground(job.stop())}
    />
  );
  async function move(index: number) {
    await job.stop();
    await job.act({ do: 'move', step: index === STEP_OF.test ? 'test' : 'powerCycle' });
  }
  if (job.loading) return <Working label={t('app.reading')} />;
  return (
    <Wizard
      title={title}
      at={state && STEP_OF[state.step]}
      onMove={state && move}
      onExit={() => job.end().then(onExit)}
      steps={[
        formStep('tab.settings', form, /^(watchdog|fallback|preset)/, registers),
        {
          title: 'review.title',
          write: form.prepare(),
          written: state && true,
          beforeNext: () => job.start({}),
        },
        { title: 'powerCycle.title', content: powerCycle, ready: cycled && fresh },
        { title: 'watchdog.test', content: test },
      ]}
    />
  );
}
