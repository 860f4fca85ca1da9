import type { AuditRow } from '@shared/api/site';
import { countNeedingLook, deviates, isAsPlanned, isUnread, needsLook } from '@shared/config-file/outcomes';
import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';

export function AuditSummary({ rows, hasExtras }: { rows: AuditRow[]; hasExtras: boolean }) {
  const t = useT();
  const unread = rows.filter(isUnread).length;
  const isQualified = hasExtras || rows.some((row) => deviates(row) || needsLook(row));
  return (
    <Mark tone={isQualified ? 'warn' : unread > 0 || rows.some(({ expired }) => expired) ? 'plain' : 'good'}>
      {[
        t('commission.summary', { good: rows.filter(isAsPlanned).length, all: rows.length }),
        ...countNeedingLook(t, rows),
        ...(unread > 0 ? [t('commission.unread', { unread })] : []),
      ].join(' · ')}
    </Mark>
  );
}
