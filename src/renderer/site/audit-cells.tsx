import { Button } from '@mui/material';
import type { SiteRow } from '@shared/api/site';
import { deviates, isAsPlanned, isUnread, verdictOf, type Verdict } from '@shared/config-file/outcomes';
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
        <Mark tone={TONES[verdict]}>{t(`row.${verdict}`)}</Mark>
      )}
      {verdict === 'missing' && !isPlanOnly(row.device.type) && (
        <Button onClick={onReplace}>{t('commission.replace')}</Button>
      )}
    </Column>
  );
}

export function RowDetails({ row: { device, review, result, problems, conditions } }: { row: SiteRow }) {
  const t = useT();
  const notices = result
    ? result.notices.map((message) => ({ ...message, level: 'info' }))
    : (review?.notices ?? []);
  return (
    <>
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

export function AuditSummary({ rows, hasExtras }: { rows: SiteRow[]; hasExtras: boolean }) {
  const t = useT();
  const unread = rows.filter(isUnread).length;
  return (
    <Mark tone={hasExtras || rows.some(deviates) ? 'warn' : unread > 0 ? 'plain' : 'good'}>
      {t('commission.summary', { good: rows.filter(isAsPlanned).length, all: rows.length })}
      {unread > 0 && ` · ${t('commission.unread', { unread })}`}
    </Mark>
  );
}
