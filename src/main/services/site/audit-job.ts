import { AUDIT, type AuditState } from '@shared/api/site';
import { refuse } from '@shared/failure';
import { isNetworkPort, normalPortName } from '@shared/port';
import type { z } from 'zod';
import { now } from '../../time';
import type { Job, JobTools, Procedure } from '../jobs/job';
import { applySite, compareSite, placeDevices } from './audit';
import { watchRows } from './outdating';

/** A screen fetches the whole state at each change, and a site may have thousands of rows. */
const PROGRESS_INTERVAL_MS = 250;

/** What ends the watch over the rows. A set of services has one audit at most. */
const watches = new WeakMap<JobTools, () => void>();

async function compare(job: Job<AuditState>): Promise<void> {
  const { state, tools, signal } = job;
  const rows = placeDevices(state.devices, state.port);
  for (const row of rows) {
    const { timeoutMs, pauseMs } = (row.target && tools.units.at(row.target)?.target) ?? {};
    if (row.target) row.target = { ...row.target, timeoutMs, pauseMs };
  }
  watches.get(tools)?.();
  watches.set(
    tools,
    watchRows(tools, rows, () => void job.save({})),
  );
  let shownAt = -Infinity;
  const onProgress = (done: number, total: number) => {
    if (now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = now();
    void job.save({ rows: [], time: undefined, expired: undefined, progress: { done, total } });
  };
  await compareSite(tools, rows, { signal, onProgress });
  await job.save({ rows, time: new Date().toISOString(), progress: undefined });
}

async function apply(job: Job<AuditState>, acceptDangers: boolean): Promise<void> {
  const { state, tools, signal } = job;
  if (state.expired) throw refuse('write.reviewExpired');
  const onProgress = (done: number, total: number) => void job.save({ progress: { done, total } });
  await job.save({
    rows: await applySite(tools, state.rows, acceptDangers, { signal, onProgress }),
    progress: undefined,
  });
}

function outdate(job: Job<AuditState>, readings: { index: number; readAt?: number }[]): Promise<void> {
  for (const { index, readAt } of readings) {
    const row = job.state.rows[index];
    if (row && row.readAt === readAt) row.outdated = true;
  }
  return job.save({});
}

export const audit: Procedure<z.infer<typeof AUDIT.start>, z.infer<typeof AUDIT.intent>, AuditState> = {
  kind: AUDIT,
  begin({ devices, port, title, shownNetworkPorts }) {
    const shown = [...shownNetworkPorts, port ?? ''].map(normalPortName);
    const unseen = placeDevices(devices, port).find(
      ({ target }) => target && isNetworkPort(target.port) && !shown.includes(target.port),
    )?.target;
    if (unseen) throw refuse('site.networkNotShown', { port: unseen.port });
    return { devices, port, title, rows: [] };
  },
  act(job, intent) {
    if (intent.do === 'compare') return compare(job);
    return intent.do === 'apply' ? apply(job, intent.acceptDangers) : outdate(job, intent.readings);
  },
  ended: async ({ tools }) => watches.get(tools)?.(),
  revive: (state) => ({ ...state, progress: undefined, expired: true }),
};
