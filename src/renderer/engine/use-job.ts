import type { JobKind, JobSummary, JobView } from '@shared/api/jobs';
import type { Review } from '@shared/api/writing';
import { useEffect, useEffectEvent, useState } from 'react';
import { inBackground } from '../state/ui';
import { call, useEngine } from './engine';

export const findJob = (jobs: JobSummary[], kind: JobKind, unitId?: string): JobSummary | undefined =>
  jobs.find((job) => job.kind === kind.name && job.unitId === unitId);

/** The engine's job of this kind for a unit, or for the site. The screen keeps none of its state. */
export function useJob<Start, Intent, State>(kind: JobKind<Start, Intent, State>, unitId?: string) {
  const summary = useEngine(({ jobs }) => findJob(jobs, kind, unitId));
  // Only the engine's answers are believed. Its view comes a moment later, and just says when to ask again.
  const [answer, setAnswer] = useState<{ id: string; view?: JobView }>();
  const job = answer?.view as JobView<State> | undefined;

  const refresh = (id: string): Promise<void> =>
    call('job.get', { id }).then((view) =>
      setAnswer((last) => {
        const isOvertaken = view
          ? view.revision < (last?.view?.revision ?? 0)
          : last?.view !== undefined && last.id !== id;
        return isOvertaken ? last : { id, view };
      }),
    );
  const follow = useEffectEvent(() => {
    const id = summary?.id ?? job?.id;
    if (id) inBackground(refresh(id));
  });
  useEffect(() => follow(), [summary?.id, summary?.revision, summary?.busy]);

  async function act(intent: Intent, id = job?.id ?? ''): Promise<Review | undefined> {
    return call('job.act', { id, intent }).finally(() => refresh(id));
  }

  return {
    /** Undefined while there is no job, and for the moment that `loading` lasts. */
    state: job?.state,
    loading: summary !== undefined && !job && summary.id !== answer?.id,
    busy: job?.busy ?? false,
    /** Resolves with the job's id, for an intention that follows at once. */
    async start(input: Start): Promise<string> {
      const view = await call('job.start', { kind: kind.name, unitId, input });
      setAnswer({ id: view.id, view });
      return view.id;
    },
    act,
    /** For a review panel: the review that this intention answers with. */
    review: (intent: Intent) => async () => (await act(intent)) as Review,
    async stop(): Promise<void> {
      if (job) await call('job.stop', { id: job.id }).finally(() => refresh(job.id));
    },
    /** The engine refuses to throw away taken points without `discard`. */
    async end(discard = false): Promise<void> {
      if (job) await call('job.end', { id: job.id, discard }).finally(() => refresh(job.id));
    },
  };
}
