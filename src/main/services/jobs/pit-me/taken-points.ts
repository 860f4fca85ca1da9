import type { Adjusting } from '@shared/api/pit-me/jobs';
import { isFinished, isMeasured, type Checking } from '@shared/devices/pit-me/checking';
import type { Scale } from '@shared/devices/pit-me/database';
import { refuse } from '@shared/failure';

export const takenIn = ({ rows, switching = [], shorted }: Checking): number =>
  rows.filter((row) => row.loopCurrent !== undefined || isMeasured(row)).length +
  [...switching.flatMap(({ points }) => points), ...(shorted?.points ?? [])].filter(({ taken }) => taken)
    .length;

/** A complete pass has left its outcome on record. */
export const unfinishedIn = (checking: Checking, scale?: Scale): number =>
  isFinished(checking, scale) ? 0 : takenIn(checking);

/** The calibration points that are captured and not written. */
export const capturedIn = (adjusting: Adjusting | undefined): number =>
  !adjusting || adjusting.written
    ? 0
    : Object.values(adjusting.codes).filter((code) => code !== undefined).length;

/** A new plan keeps the codes of the points that it takes at the same signals. */
export function withCodesOf(before: Adjusting | undefined, planned: Adjusting): Adjusting {
  if (before?.age !== planned.age) return planned;
  return {
    ...planned,
    codes: Object.fromEntries(planned.points.map((point) => [point, before.codes[point]])),
  };
}

export function refuseToLose(points: number, discard = false): void {
  if (points > 0 && !discard) throw refuse('job.wouldDiscard', { points });
}
