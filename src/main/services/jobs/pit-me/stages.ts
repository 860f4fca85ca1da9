import type { Stage, StepName } from '@shared/api/pit-me/jobs';
import { refuse } from '@shared/failure';

export function refuseUnless(isInTurn: unknown): asserts isInTurn {
  if (!isInTurn) throw refuse('pit.outOfTurn');
}

/** The next step once this one is done, or the one before unless that would go back past the write. */
export function stepAfter(
  stages: Stage[],
  step: StepName,
  { by, from = step }: { by: 1 | -1; from?: string },
): StepName {
  if (from !== step) return step;
  const index = stages.findIndex(([name]) => name === step);
  const writtenAt = stages.findIndex(([name, isDone]) => name === 'review' && isDone);
  const [next] = stages[index + by] ?? [];
  refuseUnless(next && (by === 1 ? stages[index]?.[1] : index + by > writtenAt));
  return next;
}
