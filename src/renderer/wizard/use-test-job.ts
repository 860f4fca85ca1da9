import type { JobKind } from '@shared/api/jobs';
import { useEffect, useEffectEvent } from 'react';
import { useJob } from '../engine/use-job';
import { inBackground } from '../state/ui';

/** A test does not go on unwatched: leaving its screen stops it, and the job keeps what happened. */
export function useTestJob<Start, Intent, State>(kind: JobKind<Start, Intent, State>, unitId: string) {
  const job = useJob(kind, unitId);
  const stop = useEffectEvent(() => inBackground(job.stop()));
  useEffect(() => () => stop(), []);
  return job;
}
