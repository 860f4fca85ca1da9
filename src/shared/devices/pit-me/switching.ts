import { z } from 'zod';
import { clamp, round } from '../../numbers';
import { CURVES, toSignal } from '../../sensors/curves';
import type { Settings } from '../setting';
import {
  ERROR_LIMIT_PERCENT,
  isWithin,
  readingError,
  takenSchema,
  type Measuring,
  type Result,
} from './accuracy';
import { operatesOnRise } from './advice';
import { codeOf, type Scale } from './database';

/**
 * - `short`: one limit before the setpoint, where the alarm must be off
 * - `past`: one limit beyond it, where the alarm must be on
 * - `release`: far before it. Taken only where a hysteresis could be holding the alarm on
 */
export const SIDES = ['release', 'short', 'past'] as const;

const pointSchema = z.object({
  side: z.enum(SIDES),
  celsius: z.number(),
  signal: z.number(),
  taken: takenSchema.extend({ alarm: z.boolean() }).optional(),
});
export type SwitchingPoint = z.infer<typeof pointSchema>;

/** Sections 2.5 and 6.2.3, for one setpoint as the unit held it. */
export const setpointCheckSchema = z.object({
  number: z.literal([1, 2]),
  setting: z.object({ celsius: z.number(), rising: z.boolean() }).optional(),
  skipped: z.enum(['invalid', 'beyondCurve']).optional(),
  points: z.array(pointSchema).max(SIDES.length),
  releaseDue: z.literal(true).optional(),
});
export type SetpointCheck = z.infer<typeof setpointCheckSchema>;

/** The reading goes no further than this past either end of the range. */
const OVERRUN_PERCENT = 1;

const ALARM_KEYS = ['alarmMode', 'setpoint1', 'setpoint2', 'setpoint1Percent', 'setpoint2Percent'];

export const alarmSettingsOf = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => ALARM_KEYS.includes(key)));

function settingOf(number: number, settings: Settings, { start, end }: Scale): SetpointCheck['setting'] {
  // While the stored range is in doubt a setpoint is known only in per cent, of the range that is being verified.
  const percent = settings[`setpoint${number}Percent`];
  const celsius =
    typeof percent === 'number'
      ? round(start + ((end - start) * percent) / 100, 3)
      : settings[`setpoint${number}`];
  if (typeof celsius !== 'number' || settings.alarmMode === undefined) return undefined;
  return { celsius, rising: operatesOnRise(number, settings) };
}

function planSetpoint(
  number: 1 | 2,
  settings: Settings,
  measuring: Measuring,
  coldJunction: number,
): SetpointCheck {
  const setting = settingOf(number, settings, measuring);
  if (!setting) return { number, skipped: 'invalid', points: [] };
  const { sensor, start, end } = measuring;
  const curve = CURVES[sensor];
  const beyond = (percent: number) =>
    round(setting.celsius + ((setting.rising ? percent : -percent) * (end - start)) / 100, 3);
  const overrun = beyond(-OVERRUN_PERCENT);
  const at = {
    release: clamp(setting.rising ? Math.min(start, overrun) : Math.max(end, overrun), curve.min, curve.max),
    short: beyond(-ERROR_LIMIT_PERCENT),
    past: beyond(ERROR_LIMIT_PERCENT),
  };
  if (Object.values(at).some((celsius) => celsius < curve.min || celsius > curve.max))
    return { number, setting, skipped: 'beyondCurve', points: [] };
  const points = SIDES.map((side) => ({
    side,
    celsius: at[side],
    signal: round(toSignal(curve, at[side], curve.unit === 'mV' ? coldJunction : undefined), 3),
  }));
  return { number, setting, points };
}

export const planSwitching = (settings: Settings, measuring: Measuring, coldJunction: number) =>
  ([1, 2] as const).map((number) => planSetpoint(number, settings, measuring, coldJunction));

/** The unit still holds the setpoint and the direction that this check is of. */
export function stillHolds({ number, setting }: SetpointCheck, settings: Settings, scale: Scale): boolean {
  const held = settingOf(number, settings, scale);
  if (!held || !setting) return held === setting;
  return held.rising === setting.rising && codeOf(held.celsius, scale) === codeOf(setting.celsius, scale);
}

const hasWrongAlarm = ({ side, taken }: SwitchingPoint): boolean =>
  taken !== undefined && taken.alarm !== (side === 'past');

/** Otherwise the unit is inaccurate there, or another signal was applied, and the alarm's state proves nothing. */
function readsRightly({ side, celsius, taken }: SwitchingPoint, scale: Scale): boolean {
  if (!taken || side === 'release') return true;
  // The manual promises no accuracy outside the range, where the °C may stop at its end.
  const limit = ERROR_LIMIT_PERCENT * (celsius < scale.start || celsius > scale.end ? 2 : 1);
  return isWithin(readingError({ ...taken, celsius }, scale), limit);
}

export const switchesRightly = (point: SwitchingPoint, scale: Scale): boolean =>
  !hasWrongAlarm(point) && readsRightly(point, scale);

/** The alarm was wrong where the reading was right, which a calibration cannot be trusted to mend. */
export const hasAlarmFault = ({ points }: SetpointCheck, scale: Scale): boolean =>
  points.some((point) => hasWrongAlarm(point) && readsRightly(point, scale));

export const neededPoints = ({ points, releaseDue }: SetpointCheck): SwitchingPoint[] =>
  points.filter(({ side, taken }) => side !== 'release' || taken || releaseDue);

export function setpointResult(check: SetpointCheck, scale: Scale): Result | 'skipped' {
  if (check.skipped) return 'skipped';
  if (!check.points.every((point) => switchesRightly(point, scale))) return 'fail';
  return check.releaseDue || neededPoints(check).some(({ taken }) => !taken) ? 'incomplete' : 'pass';
}

/** Our own limit, well above the reading's noise. */
const OVERSHOOT_PERCENT = 0.1;

/** Whether an alarm came on at the signal that the looks end with, and not before them or further on. */
export function roseAtLast(
  { number, setting }: SetpointCheck,
  looks: { percent: number; alarms: boolean[] }[],
  wasOff: boolean,
): boolean {
  const lastOff = looks.findLastIndex(({ alarms }) => !alarms[number - 1]);
  const beyondLast = (percent: number) =>
    (percent - (looks.at(-1)?.percent ?? 0)) * (setting?.rising ? 1 : -1);
  return (
    (wasOff || lastOff >= 0) &&
    looks.slice(lastOff + 1).every(({ percent }) => beyondLast(percent) <= OVERSHOOT_PERCENT)
  );
}

/**
 * The manual names no hysteresis, but a unit may have one. An alarm that came on at another signal may then be
 * held on, which would fail a good unit at `short` and pass a late one at `past`.
 */
export function withSwitchingPoint(
  check: SetpointCheck,
  point: SwitchingPoint,
  roseHere: boolean,
  scale: Scale,
): SetpointCheck {
  const put = (next: SwitchingPoint) => check.points.map((each) => (each.side === next.side ? next : each));
  const mayBeHeld = point.side !== 'release' && point.taken?.alarm && !roseHere && readsRightly(point, scale);
  if (!mayBeHeld) return { ...check, points: put(point), releaseDue: undefined };
  const before = check.points.find(({ side }) => side === point.side) ?? point;
  if (before.taken && switchesRightly(before, scale) && switchesRightly(point, scale)) return check;
  // A failure stands until a point that counts replaces it.
  const points = switchesRightly(before, scale) ? put({ ...point, taken: undefined }) : check.points;
  return { ...check, points, releaseDue: true };
}
