import type { PointIntent } from '@shared/api/pit-me/jobs';
import type { Measuring } from '@shared/devices/pit-me/accuracy';
import { outcomeOf, type Checking } from '@shared/devices/pit-me/checking';
import { mayBeShorted } from '@shared/devices/pit-me/shorted-input';
import { roseAtLast, stillHolds, withSwitchingPoint } from '@shared/devices/pit-me/switching';
import type { Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import { withReading } from './checking';
import type { Settled } from './settling';
import { refuseUnless } from './stages';

/** How one point of a verification is taken. */
interface Taking {
  celsius: number;
  put(fresh: Settled): Checking;
}

function ofSetpoint(
  checking: Checking,
  { number, side, signal }: Extract<PointIntent, { do: 'switching' }>,
  measuring: Measuring,
  settings: Settings,
): Taking {
  const index = number - 1;
  const { switching, alarms } = checking;
  const check = switching?.[index];
  refuseUnless(switching && check);
  if (!stillHolds(check, settings, measuring)) throw refuse('pit.failedSetpointChanged', { number });
  const point = check.points.find((each) => each.side === side);
  if (point?.signal !== signal) throw refuse('pit.setpointChanged', { number });
  return {
    celsius: point.celsius,
    put({ taken, live, looks }) {
      const read = { ...point, taken: { ...taken, alarm: live.alarms?.[index] === true } };
      const roseHere = roseAtLast(check, looks, alarms?.[index] === false);
      const next = withSwitchingPoint(check, read, roseHere, measuring);
      return { ...checking, switching: switching.with(index, next) };
    },
  };
}

function ofShorted(checking: Checking, row: number, measuring: Measuring): Taking {
  const { points = [] } = checking.shorted ?? {};
  const point = points[row];
  refuseUnless(point);
  return {
    celsius: point.celsius,
    put({ taken, live, settings }) {
      // A unit that has failed may be too far out to recognise a short, and must still get to its calibration.
      const hasFailed = outcomeOf({ rows: checking.rows }, measuring) === 'fail';
      if (!hasFailed && !mayBeShorted(live.adc, settings, measuring)) throw refuse('pit.notShorted');
      refuseUnless(live.coldJunction);
      const read = { ...point, taken: { ...taken, coldJunction: live.coldJunction.temperature } };
      return { ...checking, shorted: { points: points.with(row, read) } };
    },
  };
}

export function takingOf(
  checking: Checking,
  intent: PointIntent,
  measuring: Measuring,
  settings: Settings,
): Taking {
  if (intent.do === 'switching') return ofSetpoint(checking, intent, measuring, settings);
  if (intent.do === 'shorted') return ofShorted(checking, intent.row, measuring);
  const point = checking.rows[intent.row];
  refuseUnless(point);
  return { celsius: point.celsius, put: ({ taken }) => withReading(checking, intent.row, taken) };
}
