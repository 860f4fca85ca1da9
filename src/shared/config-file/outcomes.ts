import type { SiteRow } from '../api/site';
import type { WriteResult } from '../api/writing';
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
