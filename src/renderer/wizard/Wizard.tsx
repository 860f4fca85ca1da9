import { Box, Button, Paper, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { MessageCode } from '@shared/i18n/message';
import { LayoutGrid } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { Column, Hint, Row, Spacer } from '../parts/layout';
import { keep, useKept } from '../state/kept';
import type { Prepare } from '../write/ReviewPanel';
import { agreesToDiscard } from './discarding';
import { entryKey, useKeepsAny, useWizardPlace } from './entries';
import { StepRail } from './StepRail';
import { useWriteNote, WriteStep } from './WriteStep';

export interface WizardProps {
  device: DeviceView;
  title: string;
  onExit(): void;
}

export interface Step {
  title: MessageCode;
  content?: ReactNode;
  /** False until the user may go on. */
  ready?: boolean;
  /** Its work is under way, and only this step can stop it. */
  atWork?: boolean;
  /** It takes a word that is never kept: until something is written, each visit and each window must pass it anew. */
  askedAgain?: boolean;
  /** Runs before going on. The step stays if it fails, and shows why, or if it gives false. */
  beforeNext?(): unknown;
  /** Makes this a review-and-write step. There is no way back past it once it has written. */
  write?: Prepare;
  /** Its job says that this step is done for good: it is not written again, and there is no way back to it. */
  written?: boolean;
}

interface Props {
  title: string;
  steps: Step[];
  /** The step that its job is at. Such a wizard moves only when `at` does. */
  at?: number;
  onMove?(stepIndex: number): unknown;
  /** Gives false if the wizard stays after all. */
  onExit(): unknown;
  onCancelled?(stepIndex: number): void;
  /** Its entries are no loss, or `onExit` does the asking. */
  cancelsUnasked?: boolean;
}

/** The kept step, which all windows share, unless this one has yet to pass a step that is asked again. */
function useOwnStep(steps: Step[], hasWritten: boolean): [number, (index: number) => void] {
  const key = `${useWizardPlace().prefix}step`;
  const [kept] = useKept(key, 0);
  const [reachedHere, setReachedHere] = useState(0);
  if (kept < reachedHere) setReachedHere(kept);
  const unpassed = steps.findIndex(({ askedAgain }, index) => askedAgain && index >= reachedHere);
  return [
    hasWritten || unpassed < 0 ? kept : Math.min(kept, unpassed),
    (index) => {
      keep(key, index || undefined);
      setReachedHere(index);
    },
  ];
}

export function Wizard({ title, steps, at, onMove, onExit, onCancelled, cancelsUnasked }: Props) {
  const t = useT();
  const { prefix, hidden, putAside } = useWizardPlace();
  const hasEntries = useKeepsAny(entryKey(prefix));
  const [note, setNote] = useWriteNote();
  const [ownIndex, setOwnIndex] = useOwnStep(steps, note !== undefined && note.state !== 'failed');
  const index = Math.min(at ?? ownIndex, steps.length - 1);
  const isWritten = ({ written }: Step, each: number) =>
    written ?? (note?.step === each && note.state === 'written');
  const writtenAt = steps.findLastIndex(isWritten);
  const [writesHere, setWritesHere] = useState(false);
  const writing = writesHere || note?.state === 'writing';
  const { run, busy, problems } = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [index]);

  const step = steps[index];
  // A review and an armed switch do not wait behind another tab.
  if (!step || hidden) return null;
  const isLast = index === steps.length - 1;
  const ready = step.write ? isWritten(step, index) && !writing : step.ready !== false;
  async function move(to: number) {
    await (onMove ?? setOwnIndex)(to);
    // A job knows by itself what it has written.
    if (onMove || note?.state === 'failed') setNote(undefined);
  }
  const next = () =>
    run(async () => {
      if ((await step.beforeNext?.()) !== false) await (isLast ? onExit() : move(index + 1));
    });
  const cancel = () =>
    run(async () => {
      const losesEntries = hasEntries && writtenAt < 0 && !cancelsUnasked;
      if (losesEntries && !(await agreesToDiscard([{ code: 'wizard.losesEntries' }]))) return;
      if ((await onExit()) !== false) onCancelled?.(index);
    });
  const hasSteps = steps.length > 1;
  const position = t('wizard.step', { step: index + 1, steps: steps.length });

  return (
    <Paper
      component="section"
      aria-label={title}
      variant="outlined"
      sx={{ m: 2, my: 1.5, display: 'flex', flexDirection: 'column', minHeight: 0, maxWidth: 1200 }}
    >
      <Row sx={{ px: 2, py: 0.75, borderBottom: 1, borderColor: 'divider', flexWrap: 'nowrap' }}>
        <Typography ref={heading} tabIndex={-1} variant="h2" sx={{ fontSize: 18 }}>
          {hasSteps && (
            <Box component="span" sx={{ fontSize: 13, fontWeight: 500, color: 'text.secondary' }}>
              {title}:{' '}
            </Box>
          )}
          {hasSteps ? t(step.title) : title}
        </Typography>
        <Spacer />
        {hasSteps && <Hint sx={{ whiteSpace: 'nowrap' }}>{position}</Hint>}
        {putAside && (
          <Button variant="text" startIcon={<LayoutGrid />} onClick={putAside}>
            {t('wizard.putAside')}
          </Button>
        )}
      </Row>
      <Box sx={{ display: 'flex', minHeight: 0 }}>
        {hasSteps && <StepRail label={position} names={steps.map((each) => t(each.title))} index={index} />}
        <Column
          key={index}
          tabIndex={0}
          sx={{ flex: 1, px: 2, py: 1.5, overflow: 'auto', outlineOffset: -2, '& > *': { flexShrink: 0 } }}
        >
          {step.content}
          {step.write && (
            <WriteStep
              step={index}
              written={isWritten(step, index)}
              prepare={step.write}
              onBusy={setWritesHere}
            />
          )}
          <Problems problems={problems} />
        </Column>
      </Box>
      <Row sx={{ px: 2, py: 1, borderTop: 1, borderColor: 'divider' }}>
        {!(isLast && ready) && (
          <Button variant="text" disabled={writesHere} onClick={cancel}>
            {t(writtenAt < 0 && !writing ? 'app.cancel' : 'app.close')}
          </Button>
        )}
        <Spacer />
        {index > writtenAt + 1 && (
          <Button disabled={writing || busy || step.atWork} onClick={() => run(() => move(index - 1))}>
            {t('wizard.back')}
          </Button>
        )}
        <Button variant="contained" disabled={!ready || busy} onClick={next}>
          {t(isLast ? 'wizard.finish' : 'wizard.next')}
        </Button>
      </Row>
    </Paper>
  );
}
