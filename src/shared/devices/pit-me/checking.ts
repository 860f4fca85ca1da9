import type { Cells } from '../image';
import type { Settings } from '../setting';
import type { Scale } from './database';
import { resultOf, sameCalibration, type CheckPoint, type MeasuredPoint, type Pass } from './verification';

/** One pass over some points, while it is being taken. */
export interface Checking {
  rows: (CheckPoint & Partial<MeasuredPoint>)[];
  /** What the unit held when the readings were taken. */
  calibration?: Settings;
  cells?: Cells;
}

export const isMeasured = <Row extends Partial<MeasuredPoint>>(row: Row): row is Row & MeasuredPoint =>
  row.reading !== undefined;

export const isComplete = ({ rows }: Checking): boolean => rows.length > 0 && rows.every(isMeasured);

/** Its readings were taken under a calibration that the unit no longer holds. */
export const isOutdated = ({ calibration }: Checking, held: Settings | undefined): boolean =>
  calibration !== undefined && held !== undefined && !sameCalibration(calibration, held);

export const plannedPoints = ({ rows }: Checking): CheckPoint[] =>
  rows.map(({ milliamps, celsius, signal, isColdJunction }) => ({
    milliamps,
    celsius,
    signal,
    ...(isColdJunction && { isColdJunction }),
  }));

export function passOf(checking: Checking): Pass {
  const pass: Pass = { points: [], ...(!isComplete(checking) && { partial: true }) };
  for (const { isColdJunction, ...point } of checking.rows.filter(isMeasured)) {
    if (isColdJunction) pass.coldJunction = point;
    else pass.points.push(point);
  }
  return pass;
}

/** Undefined until a point has failed or all have been taken. */
export function outcomeOf(checking: Checking, scale: Scale): 'pass' | 'fail' | undefined {
  const result = resultOf(passOf(checking), scale);
  return result === 'incomplete' ? undefined : result;
}
