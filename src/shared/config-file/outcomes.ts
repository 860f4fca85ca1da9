import type { SiteRow } from '../api/site';
import type { WriteResult } from '../api/writing';
import type { Target } from '../devices/target';
import type { FailureData } from '../failure';

export const withOutcomes = (
  rows: SiteRow[],
  outcomes: Record<string, WriteResult | FailureData>,
): SiteRow[] =>
  rows.map((row) => {
    const outcome = row.review && outcomes[row.review.id];
    if (!outcome) return row;
    if ('kind' in outcome) return { ...row, status: 'failed', problems: outcome.problems };
    return { ...row, status: outcome.ok ? 'written' : 'failed', result: outcome, problems: outcome.problems };
  });

export const isAsPlanned = ({ status }: SiteRow): boolean =>
  status === 'same' || status === 'planned' || status === 'written';

const placeOf = ({ port, protocol, address }: Target) => `${port}|${protocol === 'ziehl'}|${address}`;

/** Picks out devices that stand where the plan has none. */
export function isNotIn(rows: SiteRow[]): (target: Target) => boolean {
  const planned = new Set(rows.map(({ target }) => target && placeOf(target)));
  return (target) => !planned.has(placeOf(target));
}
