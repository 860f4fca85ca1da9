import type { RowStatus, SiteRow } from '../api/site';
import type { Target } from '../devices/target';
import { isUnfit } from '../devices/unit';

export type Verdict = RowStatus | 'unfit';

const hasPlannedSettings = ({ status }: SiteRow) => status === 'same' || status === 'written';

/** The one word for a row, which no screen or report works out for itself. */
export const verdictOf = (row: SiteRow): Verdict =>
  isUnfit(row.conditions) && (hasPlannedSettings(row) || row.status === 'planned') ? 'unfit' : row.status;

/** Its settings were read and are the plan's, and it is fit. */
export const isAsPlanned = (row: SiteRow): boolean => hasPlannedSettings(row) && !isUnfit(row.conditions);

/** Nothing is known against it, but its settings cannot be read: it neither matches nor deviates. */
export const isUnread = (row: SiteRow): boolean => verdictOf(row) === 'planned';

export const deviates = (row: SiteRow): boolean => !isAsPlanned(row) && !isUnread(row);

const placeOf = ({ port, protocol, address }: Target) => `${port}|${protocol === 'ziehl'}|${address}`;

/** Picks out devices that stand where the plan has none. */
export function isNotIn(rows: SiteRow[]): (target: Target) => boolean {
  const planned = new Set(rows.map(({ target }) => target && placeOf(target)));
  return (target) => !planned.has(placeOf(target));
}
