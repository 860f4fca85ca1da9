import { AUDIT, type AuditRow, type AuditState, type PlacedRow } from '@shared/api/site';
import { refuse } from '@shared/failure';
import { isNetworkPort, normalPortName } from '@shared/port';
import type { z } from 'zod';
import { now } from '../../time';
import type { Job, Procedure } from '../jobs/job';
import { byPort } from './audit';
import { applyRow, compareRow } from './audit-row';
import { withRowIds } from './old-audit';

/** The whole state is saved, and fetched by the screens, at each change: so a large one changes less often. */
const saveIntervalMs = ({ rows }: AuditState) => Math.max(250, 3 * rows.length);

/** A row keeps its last reading until it has a newer one, so stopping loses nothing. */
async function renew<Row extends PlacedRow>(
  job: Job<AuditState>,
  rows: Row[],
  work: (row: Row) => Promise<AuditRow>,
): Promise<void> {
  const fresh = new Map<string, AuditRow>();
  function save(progress: AuditState['progress']): Promise<void> {
    const all = [...job.state.rows.filter(({ rowId }) => !fresh.has(rowId)), ...fresh.values()];
    fresh.clear();
    return job.save({ rows: all, progress });
  }
  let savedAt = -Infinity;
  function onProgress(done: number, total: number): void {
    if (now() - savedAt < saveIntervalMs(job.state)) return;
    savedAt = now();
    void save({ done, total });
  }
  await byPort(rows, { onProgress }, async (row) => {
    if (!job.signal.aborted) fresh.set(row.rowId, await work(row));
  });
  await save(undefined);
}

function refuseUnshown(rows: PlacedRow[], shownPorts: string[]): void {
  const shown = shownPorts.map(normalPortName);
  const port = rows
    .flatMap(({ target, listedAt = target }) => [target.port, listedAt.port])
    .find((each) => isNetworkPort(each) && !shown.includes(normalPortName(each)));
  if (port) throw refuse('site.networkNotShown', { port });
}

export const audit: Procedure<z.infer<typeof AUDIT.start>, z.infer<typeof AUDIT.intent>, AuditState> = {
  kind: AUDIT,
  begin: () => ({ rows: [] }),
  async act(job, intent) {
    if (intent.do === 'compare') {
      refuseUnshown(intent.rows, intent.shownNetworkPorts);
      return renew(job, intent.rows, (row) => compareRow(job.tools, row));
    }
    const last = new Map(job.state.rows.map((row) => [row.rowId, row]));
    return renew(job, intent.rows, (row) =>
      applyRow(job.tools, row, last.get(row.rowId), intent.acceptDangers),
    );
  },
  revive: (state) => ({
    ...state,
    rows: withRowIds(state).map((row) => ({ ...row, expired: true })),
    progress: undefined,
  }),
};
