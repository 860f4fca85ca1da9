import { AUDIT } from '@shared/api/site';
import { reviewRow } from '../services/site/audit-row';
import type { EngineParts, Handlers } from './handlers';

/** Procedures, and what their tests have left behind. */
export function jobCalls({ clients, services }: EngineParts) {
  const { jobs, waysBack } = services;
  return {
    'job.start': ({ kind, unitId, input }) => jobs.start({ name: kind }, { unitId }, input),
    'job.get': ({ id }) => jobs.get(id),
    'job.act': ({ id, intent }, client) => {
      for (const { tests } of clients) tests.delete(id);
      if (jobs.isTest(id)) client.tests.add(id);
      return jobs.act(id, intent);
    },
    'job.stop': ({ id }) => jobs.stop(id),
    'job.end': ({ id, discard = false }) => jobs.end(id, { discard }),
    'audit.review': ({ rowId, keys, name }) =>
      reviewRow(
        services,
        jobs.stateOf(AUDIT)?.rows.find((row) => row.rowId === rowId),
        keys,
        name,
      ),
    'wayBack.review': ({ id }) => waysBack.review(id),
    'wayBack.dismiss': ({ id }) => waysBack.dismiss(id),
  } satisfies Partial<Handlers>;
}
