import type { JobKind, JobView } from '@shared/api/jobs';
import type { Review } from '@shared/api/writing';
import { useState } from 'react';
import { call, useEngine } from './engine';
import { useLoad } from './hooks';

/** The engine's job of this kind for a unit, or for the site. The screen keeps none of its state. */
export function useJob<Start, Intent, State>(kind: JobKind<Start, Intent, State>, unitId?: string) {
  const summary = useEngine(({ jobs }) =>
    jobs.find((job) => job.kind === kind.name && job.unitId === unitId),
  );
  // The view comes a moment after a call's answer, and the screen should not wait for it.
  const [own, setOwn] = useState<{ id: string; view?: JobView }>();
  const pushed = useLoad(
    `${summary?.id} ${summary?.revision}`,
    async () => summary && call('job.get', { id: summary.id }),
  );

  const [latest] = [own?.view, pushed.data]
    .filter((view) => view !== undefined)
    .filter(({ id }) => id !== own?.id || own.view)
    .sort((a, b) => b.revision - a.revision);
  const job = latest as JobView<State> | undefined;

  async function refresh(id: string): Promise<void> {
    setOwn({ id, view: await call('job.get', { id }) });
  }

  async function act(intent: Intent, id = job?.id ?? ''): Promise<Review | undefined> {
    return call('job.act', { id, intent }).finally(() => refresh(id));
  }

  return {
    /** Undefined while there is no job, and for the moment that `loading` lasts. */
    state: job?.state,
    loading: summary !== undefined && !job && summary.id !== own?.id,
    busy: job?.busy ?? false,
    /** Resolves with the job's id, for an intention that follows at once. */
    async start(input: Start): Promise<string> {
      const view = await call('job.start', { kind: kind.name, unitId, input });
      setOwn({ id: view.id, view });
      return view.id;
    },
    act,
    /** For a review panel: the review that this intention answers with. */
    review: (intent: Intent) => async () => (await act(intent)) as Review,
    async stop(): Promise<void> {
      if (job) await call('job.stop', { id: job.id }).finally(() => refresh(job.id));
    },
    async end(): Promise<void> {
      if (job) await call('job.end', { id: job.id }).finally(() => refresh(job.id));
    },
  };
}
