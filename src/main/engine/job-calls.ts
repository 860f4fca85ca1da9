import type { EngineParts, Handlers } from './handlers';

/** Procedures, and what their tests have left behind. */
export function jobCalls({ clients, services: { jobs, waysBack } }: EngineParts) {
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
    'wayBack.review': ({ id }) => waysBack.review(id),
    'wayBack.dismiss': ({ id }) => waysBack.dismiss(id),
  } satisfies Partial<Handlers>;
}
