import type { AuditRow } from '@shared/api/site';
import { verdictOf, type Verdict } from '@shared/config-file/outcomes';
import type { MessageCode } from '@shared/i18n/message';

/** In the order of their buttons. */
export const FILTERS = {
  all: 'audit.filter.all',
  differs: 'row.differs',
  missing: 'row.missing',
  failed: 'audit.filter.failed',
  unfit: 'row.unfit',
  stale: 'audit.filter.stale',
  extra: 'row.extra',
  planned: 'audit.filter.planned',
  same: 'row.same',
} satisfies Record<string, MessageCode>;
export type Filter = keyof typeof FILTERS;

const FILTER_OF: Record<Verdict, Filter> = {
  same: 'same',
  written: 'same',
  planned: 'planned',
  differs: 'differs',
  outdated: 'stale',
  uncompared: 'stale',
  unfit: 'unfit',
  missing: 'missing',
  wrongType: 'failed',
  error: 'failed',
  failed: 'failed',
};

export const filterOf = (row: AuditRow): Filter => FILTER_OF[verdictOf(row)];
