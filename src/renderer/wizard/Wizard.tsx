import { Alert, Box, Button, Paper, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { WriteResult } from '@shared/api/writing';
import type { MessageCode } from '@shared/i18n/message';
import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems } from '../parts/feedback';
import { Column, Hint, Row, Spacer } from '../parts/layout';

import { ReviewPanel, type Prepare } from '../write/ReviewPanel';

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
  /** Runs before going on; if it fails, the step stays and shows why. */
  beforeNext?(): unknown;
  /** Makes this a review-and-write step. There is no way back past it once it has written. */
  write?: Prepare;
  onWritten?(result: WriteResult): void;
  /** Its job says that this step is done for good: it is not written again, and there is no way back to it. */
  written?: boolean;
}

interface Props {
  title: string;
  steps: Step[];
  /** The step that its job is at. Such a wizard moves only when `at` does, and leaving it loses nothing. */
  at?: number;
  onMove?(stepIndex: number): unknown;
  onExit(): unknown;
  onCancel?(stepIndex: number): unknown;
}

/** A step that writes while it is on screen keeps its results there. */
function WriteStep({ written, ...review }: ComponentProps<typeof ReviewPanel> & { written: boolean }) {
  const t = useT();
  const [wasWritten] = useState(written);
  return wasWritten && written ? (
    <Alert severity="success">{t('wizard.alreadyWritten')}</Alert>
  ) : (
    <ReviewPanel {...review} />
  );
}

export function Wizard({ title, steps, at, onMove, onExit, onCancel }: Props) {
  const t = useT();
  const [ownIndex, setOwnIndex] = useState(0);
  const index = at ?? ownIndex;
  const move = onMove ?? setOwnIndex;
  const [wroteAt, setWroteAt] = useState(-1);
  const isWritten = ({ written }: Step, each: number) => written ?? each === wroteAt;
  const writtenAt = steps.findLastIndex(isWritten);
  const [writing, setWriting] = useState(false);
  const { run, busy, problems } = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [index]);

  const step = steps[Math.min(index, steps.length - 1)];
  if (!step) return null;
  const isLast = index >= steps.length - 1;
  const ready = step.write ? isWritten(step, index) && !writing : step.ready !== false;
  const next = () =>
    run(async () => {
      await step.beforeNext?.();
      await (isLast ? onExit() : move(index + 1));
    });
  const cancel = () =>
    run(async () => {
      await onCancel?.(index);
      await onExit();
    });
  const written = (result: WriteResult) => {
    if (result.ok) setWroteAt(index);
    if (result.ok) step.onWritten?.(result);
  };

  return (
    <Paper
      component="section"
      aria-label={title}
      variant="outlined"
      sx={{ m: 2, mt: 1.5, display: 'flex', flexDirection: 'column', minHeight: 0, maxWidth: 1000 }}
    >
      <Row sx={{ px: 2, py: 1, borderBottom: 1, borderColor: 'divider', flexWrap: 'nowrap' }}>
        <Typography ref={heading} tabIndex={-1} variant="h2">
          {title}
          {steps.length > 1 && `: ${t(step.title)}`}
        </Typography>
        <Spacer />
        {steps.length > 1 && (
          <>
            <Hint sx={{ whiteSpace: 'nowrap' }}>
              {t('wizard.step', { step: index + 1, steps: steps.length })}
            </Hint>
            <Row aria-hidden sx={{ gap: '3px', flexWrap: 'nowrap' }}>
              {steps.map((_, each) => (
                <Box
                  key={each}
                  sx={{
                    width: 14,
                    height: 4,
                    borderRadius: 1,
                    bgcolor: each <= index ? 'primary.main' : 'divider',
                  }}
                />
              ))}
            </Row>
          </>
        )}
      </Row>
      <Column
        key={index}
        tabIndex={0}
        sx={{ p: 2, overflow: 'auto', outlineOffset: -2, '& > *': { flexShrink: 0 } }}
      >
        {step.content}
        {step.write && (
          <WriteStep
            written={step.written ?? false}
            prepare={step.write}
            onResult={written}
            onBusy={setWriting}
          />
        )}
        <Problems problems={problems} />
      </Column>
      <Row sx={{ px: 2, py: 1, borderTop: 1, borderColor: 'divider' }}>
        {!(isLast && ready) && (
          <Button variant="text" disabled={writing} onClick={cancel}>
            {t(writtenAt < 0 ? 'app.cancel' : 'app.close')}
          </Button>
        )}
        <Spacer />
        {index > writtenAt + 1 && (
          <Button disabled={writing || busy} onClick={() => run(() => move(index - 1))}>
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
