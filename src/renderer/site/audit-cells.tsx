import { Button } from '@mui/material';
import type { SiteRow } from '@shared/api/site';
import {
  countNeedingLook,
  describeVerdict,
  deviates,
  isAsPlanned,
  isUnread,
  needsLook,
  verdictOf,
  type Verdict,
} from '@shared/config-file/outcomes';
import { isPlanOnly } from '@shared/devices/registry';
import { useT } from '../engine/engine';
import { Conditions } from '../live/Conditions';
import { Mark, type Tone } from '../parts/feedback';
import { Column, Hint } from '../parts/layout';
import { ChangeLines, isOnlyUnconfirmed } from '../write/ChangeTable';

const TONES: Record<Verdict, Tone> = {
  same: 'good',
  written: 'good',
  planned: 'plain',
  differs: 'warn',
  outdated: 'warn',
  unfit: 'bad',
  missing: 'bad',
  wrongType: 'bad',
  error: 'bad',
  failed: 'bad',
};

export function RowVerdict({ row, onReplace }: { row: SiteRow; onReplace(): void }) {
  const t = useT();
  const verdict = verdictOf(row);
  return (
    <Column sx={{ gap: 0.5, alignItems: 'start' }}>
      {isOnlyUnconfirmed(row.result?.results ?? []) ? (
        <Mark tone="warn">{t('status.unconfirmed')}</Mark>
      ) : (
        <Mark tone={needsLook(row) ? 'warn' : TONES[verdict]}>{describeVerdict(t, row)}</Mark>
      )}
      {verdict === 'missing' && !isPlanOnly(row.device.type) && (
        <Button onClick={onReplace}>{t('commission.replace')}</Button>
      )}
    </Column>
  );
}

export function RowDetails({
  row: { device, review, result, problems, conditions, outdated },
}: {
  row: SiteRow;
}) {
  const t = useT();
  const notices = result
    ? result.notices.map((message) => ({ ...message, level: 'info' }))
    : (review?.notices ?? []);
  return (
    <>
      {outdated && <div>{t('commission.rowOutdated')}</div>}
      <Conditions conditions={conditions} />
      <ChangeLines type={device.type} changes={result?.results ?? review?.changes ?? []} />
      {notices.map((notice, index) => (
        <Hint key={index}>
          <Mark tone={notice.level === 'danger' ? 'bad' : notice.level === 'warning' ? 'warn' : 'plain'}>
            {t.message(notice)}
          </Mark>
        </Hint>
      ))}
      {problems.map((problem, index) => (
        <Hint key={index}>{t.message(problem)}</Hint>
      ))}
    </>
  );
}

export function AuditSummary({
  rows,
  hasExtras,
  expired,
}: {
  rows: SiteRow[];
  hasExtras: boolean;
  expired: boolean;
}) {
  const t = useT();
  const unread = rows.filter(isUnread).length;
  const outdated = rows.filter((row) => verdictOf(row) === 'outdated').length;
  const isQualified = hasExtras || rows.some((row) => deviates(row) || needsLook(row));
  return (
    <Mark tone={isQualified ? 'warn' : unread > 0 || expired ? 'plain' : 'good'}>
      {[
        t('commission.summary', { good: rows.filter(isAsPlanned).length, all: rows.length }),
        ...countNeedingLook(t, rows),
        ...(outdated > 0 ? [t('commission.outdated', { devices: outdated })] : []),
        ...(unread > 0 ? [t('commission.unread', { unread })] : []),
      ].join(' · ')}
    </Mark>
  );
}
