import { Alert, Button, Typography } from '@mui/material';
import {
  countsOf,
  resultFile,
  UNIT_CHECK,
  type CheckIntent,
  type CheckRow,
  type UnitCheckState,
} from '@shared/api/unit-check';
import { isPlanOnly } from '@shared/devices/registry';
import type { MessageCode } from '@shared/i18n/message';
import { Save } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { call, useT } from '../engine/engine';
import { handOver } from '../engine/files';
import { useAction } from '../engine/hooks';
import { Problems, Working } from '../parts/feedback';
import { Check } from '../parts/inputs';
import { Row, Spacer } from '../parts/layout';
import { ask, inBackground } from '../state/ui';
import { CheckTable } from './CheckTable';
import { agreesToDiscard } from './discarding';
import { useTestJob } from './use-test-job';
import { Wizard, type Step, type WizardProps } from './Wizard';

const ORDER = ['fails', 'holds', 'not-tried'];

const saveResult = async (state: UnitCheckState) =>
  handOver(await call('file.save', { name: `unit-check-${state.unit.type}.json`, text: resultFile(state) }));

const agreesToForget = () =>
  ask({
    title: 'check.forget',
    messages: [{ code: 'check.forgetting' }],
    yes: 'check.forget',
    dangerous: true,
  });

function Summary({ state }: { state: UnitCheckState }) {
  const t = useT();
  const counts = countsOf(state);
  return (
    <Alert severity={counts.fails > 0 ? 'warning' : 'info'}>
      {t('check.counts', counts)} {t('check.pleaseSend')}
    </Alert>
  );
}

export function CheckWizard({ device, title, onExit }: WizardProps) {
  const t = useT();
  const job = useTestJob(UNIT_CHECK, device.id);
  const { run, busy, problems } = useAction();
  // Never kept: by the next visit the unit may be in service.
  const [isSpare, setIsSpare] = useState(false);
  const [savedResult, setSavedResult] = useState('');
  if (job.loading) return <Working label={t('app.reading')} />;

  const { state } = job;
  const { rows = [], trying, hands, restored } = state ?? {};
  const isAtWork = busy || job.busy || hands !== undefined;
  const button = (label: MessageCode, intent: CheckIntent, enabled = true, isMain = false) => (
    <Button
      variant={isMain ? 'contained' : 'outlined'}
      disabled={!enabled || isAtWork}
      onClick={() => run(async () => job.act(intent, state ? undefined : await job.start({})))}
    >
      {t(label)}
    </Button>
  );
  const stop = (
    <Button color="inherit" onClick={() => inBackground(job.stop())}>
      {t('check.stop')}
    </Button>
  );
  const consent = (
    <Check label={t('check.isSpare')} checked={isSpare} disabled={isAtWork} onChange={setIsSpare} />
  );

  function controls({ id, by, isMoot }: CheckRow) {
    if (isMoot) return undefined;
    if (by !== 'word') return button('check.start', { do: by === 'write' ? 'write' : 'watch', id }, isSpare);
    return (
      <Row sx={{ flexWrap: 'nowrap' }}>
        {button('check.isSo', { do: 'answer', id, holds: true })}
        {button('check.isNotSo', { do: 'answer', id, holds: false })}
      </Row>
    );
  }

  const step = (name: MessageCode, head: ReactNode, table: ReactNode): Step => ({
    title: name,
    atWork: isAtWork,
    ready: !isAtWork && Boolean(state?.stages.length),
    content: (
      <>
        {head}
        <Problems problems={problems ?? state?.failure?.problems} />
        {restored !== undefined && !isAtWork && name !== 'check.reads' && (
          <Alert severity={restored ? 'success' : 'error'}>
            {t(restored ? 'check.restored' : 'check.notRestored')}
          </Alert>
        )}
        {state && table}
      </>
    ),
  });
  const writes = rows.filter(({ by, isGuided }) => by === 'write' && !isGuided);
  const watched = hands && rows.find(({ id }) => id === trying)?.how;
  const isRead = state?.unit.identity !== undefined || !state?.stages.length;

  const reading = step(
    'check.reads',
    <Row>
      <Typography>{t('check.readIntro')}</Typography>
      <Spacer />
      {button('check.read', { do: 'read' }, true, !state)}
    </Row>,
    <CheckTable rows={rows.filter(({ by }) => by === 'read')} trying={trying} />,
  );
  const writing = step(
    'check.writes',
    <>
      <Typography>{t('check.writeIntro')}</Typography>
      <Row>
        {consent}
        <Spacer />
        {job.busy && stop}
        {button('check.write', { do: 'write' }, isSpare)}
      </Row>
    </>,
    <CheckTable rows={writes} trying={trying} withHow />,
  );
  const byHand = step(
    'check.byHand',
    watched ? (
      <Alert
        severity="info"
        sx={{ position: 'sticky', top: 0, zIndex: 1 }}
        action={
          <>
            <Button
              color="inherit"
              disabled={hands === 'done'}
              onClick={() => inBackground(job.act({ do: 'done' }))}
            >
              {t('check.done')}
            </Button>
            {stop}
          </>
        }
      >
        <b>{t.text(watched)}</b> {t(hands === 'done' ? 'check.waitingForUnit' : 'check.doItNow')}
      </Alert>
    ) : (
      <Row>
        <Typography>{t('check.handsIntro')}</Typography>
        <Spacer />
        {consent}
      </Row>
    ),
    <CheckTable
      rows={rows.filter(({ by, isGuided }) => isGuided || by === 'word')}
      trying={trying}
      withHow
      controls={controls}
    />,
  );
  const result = step(
    'verify.result',
    state && (
      <>
        <Summary state={state} />
        <Row>
          <Button
            variant="contained"
            startIcon={<Save />}
            onClick={() => run(async () => (await saveResult(state)) && setSavedResult(resultFile(state)))}
          >
            {t('check.save')}
          </Button>
          <Spacer />
          <Button
            variant="text"
            onClick={() => run(async () => (await agreesToForget()) && job.act({ do: 'forget' }))}
          >
            {t('check.forget')}
          </Button>
        </Row>
      </>
    ),
    <CheckTable rows={rows.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status))} />,
  );

  async function exit() {
    const isWorthSending = state && countsOf(state).fails > 0 && resultFile(state) !== savedResult;
    if (isWorthSending && !(await agreesToDiscard([{ code: 'check.unsaved' }]))) return false;
    return job.end().then(onExit);
  }

  const hasWrites = !isPlanOnly(device.target.type);
  return (
    <Wizard
      title={title}
      onExit={exit}
      steps={[
        reading,
        ...(isRead && hasWrites ? [writing] : []),
        ...(isRead ? [byHand] : []),
        { ...result, ready: !isAtWork },
      ]}
    />
  );
}
