import { Alert, Button } from '@mui/material';
import { isBeingWritten, type WriteNote } from '@shared/desk/write-note';
import { useRef, useState } from 'react';
import { useEngine, useT } from '../engine/engine';
import { Problems, Working } from '../parts/feedback';
import { useDesk } from '../state/desk';
import { keep, useKept } from '../state/kept';
import { madeForAnother } from '../state/owner';
import { ReviewPanel, type Prepare } from '../write/ReviewPanel';
import { useStrangeEntries, useWizardPlace } from './entries';

export const noteKey = (prefix: string): string => `${prefix}write`;

export const useWriteNote = () => useKept<WriteNote | undefined>(noteKey(useWizardPlace().prefix), undefined);

interface Props {
  step: number;
  written: boolean;
  prepare: Prepare;
  onBusy(busy: boolean): void;
}

/**
 * The window that writes keeps the results on screen. Any other, and one that comes back, is told how the write stands,
 * and gets a review only from a new reading and while nothing is written.
 */
export function WriteStep({ step, written, prepare, onBusy }: Props) {
  const t = useT();
  const key = noteKey(useWizardPlace().prefix);
  const [note] = useWriteNote();
  const state = note?.step === step ? note.state : undefined;
  const progress = useEngine((view) => note && view.progress[note.reviewId]);
  const strange = useStrangeEntries();
  const reviewId = useRef('');
  const [writesHere, setWritesHere] = useState(false);

  const noteAs = (state: WriteNote['state']) => keep(key, { step, reviewId: reviewId.current, state });
  function noteBusy(busy: boolean) {
    const present: unknown = useDesk.getState().kept[key];
    setWritesHere(true);
    onBusy(busy);
    if (busy) noteAs('writing');
    else if (isBeingWritten(present) && present.reviewId === reviewId.current) noteAs('failed');
  }
  async function review() {
    const prepared = await prepare();
    reviewId.current = prepared.id;
    return prepared;
  }

  if (!writesHere && (written || state === 'written'))
    return <Alert severity="success">{t('wizard.alreadyWritten')}</Alert>;
  if (!writesHere && state === 'writing') return <Working label={t('review.writing')} progress={progress} />;
  if (!writesHere && strange) {
    return (
      <Problems
        severity="warning"
        problems={[madeForAnother(t, strange, strange.device.target)]}
        action={
          <Button color="inherit" onClick={strange.accept}>
            {t('draft.keep')}
          </Button>
        }
      />
    );
  }
  return (
    <>
      {!writesHere && state === 'failed' && <Alert severity="warning">{t('wizard.writeFailed')}</Alert>}
      <ReviewPanel
        prepare={review}
        onBusy={noteBusy}
        // With no note, the wizard has been ended meanwhile.
        onResult={({ ok }) => ok && key in useDesk.getState().kept && noteAs('written')}
      />
    </>
  );
}
