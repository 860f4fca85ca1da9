import type { Cells } from '../image';
import type { Settings } from '../setting';
import type { Scale } from './database';
import { planShorted } from './shorted-input';
import { planSwitching, setpointResult, stillHolds } from './switching';
import {
  checkResults,
  COLD_JUNCTION_CHECK,
  resultOf,
  sameCalibration,
  verificationPoints,
  type CheckPoint,
  type MeasuredPoint,
  type Measuring,
  type Pass,
} from './verification';

/** One pass over some points, while it is being taken. */
export interface Checking extends Pick<Pass, 'switching' | 'shorted'> {
  rows: (CheckPoint & Partial<MeasuredPoint>)[];
  /** What the unit held when the readings were taken. */
  calibration?: Settings;
  cells?: Cells;
  /** The alarms at the point that was taken last, unless another wait or another setpoint has come since. */
  alarms?: boolean[];
}

/** What a verification's signals are worked out from. */
interface Plan {
  measuring: Measuring;
  coldJunction?: number;
}

export const planPass = (
  settings: Settings,
  { measuring, coldJunction = COLD_JUNCTION_CHECK.celsius }: Plan,
): Checking => ({
  rows: verificationPoints(measuring, coldJunction),
  switching: planSwitching(settings, measuring, coldJunction),
  shorted: planShorted(measuring),
});

/** A setpoint that has changed is checked anew, unless it failed: moving it must not wipe that out. */
export function withHeldSetpoints(checking: Checking, settings: Settings, plan: Plan): Checking {
  const { measuring } = plan;
  if (checking.switching?.every((check) => stillHolds(check, settings, measuring)) !== false) return checking;
  const switching = checking.switching.map((check, index) =>
    stillHolds(check, settings, measuring) || setpointResult(check, measuring) === 'fail'
      ? check
      : (planPass(settings, plan).switching?.[index] ?? check),
  );
  return { ...checking, switching, alarms: undefined };
}

/** A pass as it goes on, for a unit that now holds these settings. */
export const passFor = (checking: Checking, settings: Settings, plan: Plan): Checking =>
  isOutdated(checking, settings) ? planPass(settings, plan) : withHeldSetpoints(checking, settings, plan);

export const isMeasured = <Row extends Partial<MeasuredPoint>>(row: Row): row is Row & MeasuredPoint =>
  row.reading !== undefined;

export const isComplete = ({ rows }: Checking): boolean => rows.length > 0 && rows.every(isMeasured);

/** A check that has failed needs no more of its points. */
export const isFinished = (checking: Checking, scale: Scale | undefined): boolean =>
  isComplete(checking) && !(scale && checkResults(checking, scale).includes('incomplete'));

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
  const { switching, shorted } = checking;
  return { ...pass, ...(switching && { switching }), ...(shorted && { shorted }) };
}

/** Undefined until a point has failed or all have been taken. */
export function outcomeOf(checking: Checking, scale: Scale): 'pass' | 'fail' | undefined {
  const result = resultOf(passOf(checking), scale);
  return result === 'incomplete' ? undefined : result;
}
