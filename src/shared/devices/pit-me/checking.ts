import type { Settings } from '../setting';
import type { Scale } from './database';
import { passes, type CheckPoint, type MeasuredPoint, type Pass } from './verification';

/** One pass over some points, while it is being taken. */
export interface Checking {
  rows: (CheckPoint & Partial<MeasuredPoint>)[];
  /** What the unit held when the readings were taken. */
  calibration?: Settings;
}

export const isMeasured = <Row extends Partial<MeasuredPoint>>(row: Row): row is Row & MeasuredPoint =>
  row.reading !== undefined;

export const isComplete = ({ rows }: Checking): boolean => rows.length > 0 && rows.every(isMeasured);

export const plannedPoints = ({ rows }: Checking): CheckPoint[] =>
  rows.map(({ milliamps, celsius, signal, isColdJunction }) => ({
    milliamps,
    celsius,
    signal,
    ...(isColdJunction && { isColdJunction }),
  }));

export function passOf(checking: Checking): Pass | undefined {
  if (!isComplete(checking)) return undefined;
  const pass: Pass = { points: [] };
  for (const { isColdJunction, ...point } of checking.rows.filter(isMeasured)) {
    if (isColdJunction) pass.coldJunction = point;
    else pass.points.push(point);
  }
  return pass;
}

/** Undefined until every point has been taken. */
export function outcomeOf(checking: Checking, scale: Scale): 'pass' | 'fail' | undefined {
  const pass = passOf(checking);
  return pass && (passes(pass, scale) ? 'pass' : 'fail');
}
