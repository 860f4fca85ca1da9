import { Alert, Button } from '@mui/material';
import { hasDanger, type Purpose, type Review, type WriteResult } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import type { Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { isUnfit } from '@shared/devices/unit';
import { refuse } from '@shared/failure';
import { useEffect, useEffectEvent, useState } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { useAction, useLoad } from '../engine/hooks';
import { Conditions } from '../live/Conditions';
import { Modal, Notices, Problems, Working } from '../parts/feedback';
import { Check } from '../parts/inputs';
import { Column, Hint, Row, Spacer } from '../parts/layout';
import { ChangeTable } from './ChangeTable';
import { CheckOffer } from './CheckOffer';
import { commit } from './commit';

export type Prepare = () => Promise<Review>;

export const prepareWrite =
  (target: Target, settings: Settings, purpose: Purpose): Prepare =>
  () =>
    call('write.prepare', { target, settings, purpose });

/** What was entered for one unit is not offered to another that has taken its place meanwhile. */
export const onlyFor =
  (unitId: string, prepare: Prepare): Prepare =>
  async () => {
    const review = await prepare();
    if (review.unitId !== unitId) throw refuse('review.anotherUnit');
    return review;
  };

interface Props {
  prepare: Prepare;
  onResult?(result: WriteResult): void;
  onBusy?(busy: boolean): void;
  onClose?(): void;
}

function Reviewed({
  review,
  again,
  onResult,
  onBusy,
  onClose,
}: Omit<Props, 'prepare'> & { review: Review; again(): void }) {
  const t = useT();
  const { id, target, changes, notices } = review;
  const [accepted, setAccepted] = useState(false);
  const [result, setResult] = useState<WriteResult>();
  const { run, busy, problems } = useAction();
  const progress = useEngine((view) => view.progress[id]);
  const dangerous = hasDanger(review);
  const nothingToWrite = changes.length === 0;
  const waiting = !nothingToWrite && !result && !problems;
  const cautions = notices.filter(({ level }) => level !== 'info');
  const conditions = result && !nothingToWrite ? result.conditions : review.conditions;

  async function write() {
    onBusy?.(true);
    const written = await commit(review, accepted).finally(() => onBusy?.(false));
    setResult(written);
    onResult?.(written);
  }
  // Committing a review with no changes sends no write; it lets the engine close an interrupted one that turns out complete.
  // Under a danger it may be another unit that holds these values, which settles nothing; a dialog can just be closed.
  const settle = useEffectEvent(() => (dangerous && onClose ? undefined : run(write)));
  useEffect(() => {
    if (nothingToWrite) settle();
  }, [nothingToWrite]);

  return (
    <>
      <Hint>{describeTarget(t, result?.target ?? target)}</Hint>
      <Conditions conditions={conditions} />
      {nothingToWrite ? (
        <Alert severity={cautions.length > 0 || isUnfit(conditions) ? 'info' : 'success'}>
          {t('write.nothingToWrite')}
        </Alert>
      ) : (
        <ChangeTable type={target.type} changes={result?.results.length ? result.results : changes} />
      )}
      <Notices notices={waiting ? notices : nothingToWrite ? cautions : []} />
      {waiting && !busy && review.offersCheck && <CheckOffer review={review} onLeave={onClose} />}
      {waiting && dangerous && (
        <Check label={t('review.acceptDanger')} checked={accepted} disabled={busy} onChange={setAccepted} />
      )}
      {busy && !nothingToWrite && <Working label={t('review.writing')} progress={progress} />}
      {!nothingToWrite && result?.ok && result.results.every(({ status }) => status === 'verified') && (
        <Alert severity="success">{t('review.allVerified')}</Alert>
      )}
      <Problems problems={problems ?? result?.problems} />
      <Problems severity="info" problems={result?.notices} />
      <Row>
        {waiting && <Hint>{t('review.backupFirst')}</Hint>}
        <Spacer />
        {(problems || result?.ok === false) && <Button onClick={again}>{t('app.tryAgain')}</Button>}
        {onClose && (
          <Button
            key={String(waiting)}
            autoFocus={!waiting || dangerous}
            disabled={busy && waiting}
            variant={waiting ? 'outlined' : 'contained'}
            onClick={onClose}
          >
            {t(waiting ? 'app.cancel' : 'app.close')}
          </Button>
        )}
        {waiting && (
          <Button
            variant="contained"
            autoFocus={!dangerous && onClose !== undefined}
            color={dangerous ? 'error' : 'primary'}
            disabled={busy || (dangerous && !accepted)}
            onClick={() => run(write)}
          >
            {t('review.write')}
          </Button>
        )}
      </Row>
    </>
  );
}

/** Old beside new from a fresh read, the hazards, then progress and a result on every row. */
export function ReviewPanel({ prepare, ...rest }: Props) {
  const t = useT();
  const { data: review, problems, loading, reload } = useLoad('review', prepare);
  if (review && !loading && !problems)
    return (
      <Column>
        <Reviewed key={review.id} review={review} again={reload} {...rest} />
      </Column>
    );
  return (
    <Column>
      {loading ? <Working label={t('app.reading')} /> : <Problems problems={problems} />}
      <Row>
        <Spacer />
        {problems && <Button onClick={reload}>{t('app.tryAgain')}</Button>}
        {rest.onClose && <Button onClick={rest.onClose}>{t('app.cancel')}</Button>}
      </Row>
    </Column>
  );
}

export function ReviewDialog(props: Props & { onClose(): void }) {
  const t = useT();
  const [busy, setBusy] = useState(false);
  return (
    <Modal wide title={t('review.title')} onClose={busy ? undefined : props.onClose}>
      <ReviewPanel {...props} onBusy={setBusy} />
    </Modal>
  );
}
