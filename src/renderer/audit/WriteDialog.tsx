import { Box, Button } from '@mui/material';
import type { PlanRow } from '@shared/api/desk';
import type { AuditRow, PlacedRow } from '@shared/api/site';
import { checkOffersAmong, hasDanger, type Review } from '@shared/api/writing';
import { groupBy } from '@shared/collections';
import { changesBetween } from '@shared/desk/edits';
import { checkedRow } from '@shared/desk/open-site';
import { describeTarget } from '@shared/devices/describe';
import { toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { useEffect, useState } from 'react';
import { call, useT } from '../engine/engine';
import { Conditions } from '../live/Conditions';
import { Mark, Modal, Problems, Working } from '../parts/feedback';
import { Check } from '../parts/inputs';
import { Hint, Row, Spacer } from '../parts/layout';
import { LongTable } from '../parts/tables';
import { useSite } from '../state/site';
import { ChangeLines } from '../write/ChangeTable';
import { CheckOffer } from '../write/CheckOffer';
import { NoticeLines } from './row-cells';

export interface Ticked {
  row: AuditRow;
  keys: string[];
}

type Reviewed = Ticked & { review?: Review; problems: Message[] };

const reviewOf = (ticked: Ticked): Promise<Reviewed> =>
  call('audit.review', { rowId: ticked.row.rowId, keys: ticked.keys, name: ticked.row.device.name }).then(
    (review) => ({ ...ticked, review, problems: [] }),
    (error: unknown) => ({ ...ticked, problems: toFailure(error).problems }),
  );

/** Units on one port take turns; ports run side by side. */
function useReviews(ticked: Ticked[]): Reviewed[] {
  const [reviewed, setReviewed] = useState<Reviewed[]>([]);
  useEffect(() => {
    let isOpen = true;
    groupBy(ticked, ({ row }) => row.target?.port).forEach(async (group) => {
      for (const each of group) {
        const next = await reviewOf(each);
        if (!isOpen) return;
        setReviewed((before) => [...before, next]);
      }
    });
    return () => void (isOpen = false);
  }, [ticked]);
  return reviewed;
}

/** Another window may edit the plan while this one's review is open. */
function isStillPlanned(plan: PlanRow[], ticked: Ticked[]): boolean {
  const byId = new Map(plan.map((row) => [row.id, row]));
  return ticked.every(({ row: { rowId, device } }) => {
    const now = byId.get(rowId);
    return (
      now !== undefined &&
      now.port === device.port &&
      Object.keys(changesBetween(device.settings, checkedRow(now).device.settings)).length === 0
    );
  });
}

/** In a long list, what must not be overlooked comes first. */
const rankOf = ({ review }: Reviewed) =>
  !review ? 1 : hasDanger(review) ? 0 : review.notices.length > 0 ? 2 : 3;

function Outcome({ row, keys, review, problems }: Reviewed) {
  const t = useT();
  if (!review)
    return (
      <>
        <Mark tone="bad">{t('audit.leftOut')}</Mark>
        {problems.map((problem, index) => (
          <Hint key={index}>{t.message(problem)}</Hint>
        ))}
      </>
    );
  const { type } = row.device;
  const implied = review.changes.filter(({ key }) => !keys.includes(key));
  return (
    <>
      {review.changes.length === 0 && <Hint>{t('audit.holdsAlready')}</Hint>}
      <ChangeLines type={type} changes={review.changes.filter(({ key }) => keys.includes(key))} />
      {implied.length > 0 && <Mark tone="warn">{t('audit.implied')}</Mark>}
      <ChangeLines type={type} changes={implied} />
      <NoticeLines notices={review.notices} />
      <Conditions conditions={review.conditions} />
    </>
  );
}

interface Props {
  ticked: Ticked[];
  onWrite(rows: (PlacedRow & { reviewId: string })[], acceptDangers: boolean): void;
  onClose(): void;
}

/** Fresh reviews of what is ticked. They belong to this window alone, and its button writes these and no others. */
export function WriteDialog({ ticked, onWrite, onClose }: Props) {
  const t = useT();
  const reviewed = useReviews(ticked);
  const [accepted, setAccepted] = useState(false);
  const progress = { done: reviewed.length, total: ticked.length };
  const isReady = progress.done === progress.total;
  const shown = isReady ? reviewed.toSorted((a, b) => rankOf(a) - rankOf(b)) : [];
  const isOvertaken = useSite((site) => !isStillPlanned(site.devices, ticked));
  const dangerous = shown.some(({ review }) => review && hasDanger(review));
  const rows = shown.flatMap(({ row: { rowId, device }, review }) =>
    review ? { rowId, device, target: review.target, reviewId: review.id } : [],
  );

  return (
    <Modal wide title={t('review.title')} onClose={onClose}>
      {isReady ? (
        <Box sx={{ display: 'flex', maxHeight: '60vh', minHeight: 80, '& td': { verticalAlign: 'top' } }}>
          <LongTable
            label={t('review.changes')}
            columns={[[t('report.device'), 260], [t('audit.toBeWritten')]]}
            count={shown.length}
            rowHeight={50}
            cells={(index) => {
              const each = shown[index];
              if (!each) return [];
              const target = each.review?.target ?? each.row.target;
              return [
                <div key="unit">
                  <b>{each.row.device.name}</b>
                  <Hint>{target && describeTarget(t, target)}</Hint>
                </div>,
                <Outcome key="outcome" {...each} />,
              ];
            }}
          />
        </Box>
      ) : (
        <Working label={t('commission.progress', progress)} progress={progress} />
      )}
      {isOvertaken && <Problems severity="warning" problems={[{ code: 'audit.reviewOvertaken' }]} />}
      {checkOffersAmong(shown.flatMap(({ review }) => review ?? [])).map((review) => (
        <CheckOffer key={review.id} review={review} onLeave={onClose} />
      ))}
      <Hint>{t('audit.backupFirst')}</Hint>
      <Row>
        {dangerous && <Check label={t('review.acceptDanger')} checked={accepted} onChange={setAccepted} />}
        <Spacer />
        <Button onClick={onClose}>{t('app.cancel')}</Button>
        <Button
          variant="contained"
          color={dangerous ? 'error' : 'primary'}
          disabled={rows.length === 0 || isOvertaken || (dangerous && !accepted)}
          onClick={() => onWrite(rows, accepted)}
        >
          {t('review.write')}
        </Button>
      </Row>
    </Modal>
  );
}
