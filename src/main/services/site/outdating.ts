import type { SiteRow } from '@shared/api/site';
import type { WriteResult } from '@shared/api/writing';
import type { JobTools } from '../jobs/job';
import type { Unit } from '../store/store';

/**
 * Marks a row as out of date when its unit is written to by other work, is changed by other means, or gives its place
 * to another. It goes on until the function that it returns is called.
 */
export function watchRows({ writer, units }: JobTools, rows: SiteRow[], changed: () => void): () => void {
  function outdate(unitId: string, applies: (row: SiteRow) => boolean): void {
    const overtaken = rows.filter((row) => row.unitId === unitId && !row.outdated && applies(row));
    for (const row of overtaken) row.outdated = true;
    if (overtaken.length > 0) changed();
  }
  const afterWrite = (reviewId: string, { unitId }: { unitId: string }, result: WriteResult | undefined) => {
    if (result?.results.length) outdate(unitId, ({ review }) => review?.id !== reviewId);
  };
  const afterChange = ({ id, away, doubtedAt }: Unit) => {
    if (away) outdate(id, () => true);
    else if (doubtedAt) outdate(id, ({ readAt = Infinity }) => Date.parse(doubtedAt) > readAt);
  };
  writer.on('ended', afterWrite);
  units.events.on('changed', afterChange);
  return () => {
    writer.off('ended', afterWrite);
    units.events.off('changed', afterChange);
  };
}
