import { z } from 'zod';
import { idSchema, nameSchema, settingsSchema, targetSchema } from '../../api/schemas';
import { round, sequence } from '../../numbers';
import { CURVES, toSignal } from '../../sensors/curves';

import type { Settings } from '../setting';
import {
  ERROR_LIMIT_PERCENT,
  isWithin,
  measuringSchema,
  readingError,
  takenSchema,
  type Measuring,
  type Result,
} from './accuracy';
import { POINT_KEYS } from './calibration';
import type { Scale } from './database';
import { LEARNABLE_KEYS, needsJumper } from './learnable';
import { shortedCheckSchema, shortedResult } from './shorted-input';
import { setpointCheckSchema, setpointResult, stillHolds } from './switching';

export { ERROR_LIMIT_PERCENT, measuringSchema, readingError, type Measuring };

/** Section В.2.7.8: this resistance on the cold-junction input stands for 25 °C. */
export const COLD_JUNCTION_CHECK = { ohms: 109.73, celsius: 25, limitPercent: 0.3 } as const;

const pointSchema = z.object({
  milliamps: z.number(),
  celsius: z.number(),
  signal: z.number(),
  ...takenSchema.shape,
  loopCurrent: z.number().optional(),
});
export type MeasuredPoint = z.infer<typeof pointSchema>;
export type CheckPoint = Pick<MeasuredPoint, 'milliamps' | 'celsius' | 'signal'> & { isColdJunction?: true };

const passSchema = z.object({
  points: z.array(pointSchema).max(6),
  coldJunction: pointSchema.optional(),
  /** Versions 1 and 2 lack these two checks, and so does a verification that was begun with them. */
  switching: z.array(setpointCheckSchema).max(2).optional(),
  shorted: shortedCheckSchema.optional(),
  /** Not every point was taken. */
  partial: z.literal(true).optional(),
});
export type Pass = z.infer<typeof passSchema>;

export const verificationRecordSchema = z.object({
  id: idSchema,
  time: z.iso.datetime(),
  unitId: idSchema.optional(),
  target: targetSchema,
  name: nameSchema.optional(),
  serialNumber: nameSchema,
  /** The unit's `calibrationOf` as it was left. */
  calibration: settingsSchema,
  /** Present when the unit was adjusted; version 1 lacks it. */
  calibrationAsFound: settingsSchema.optional(),
  ...measuringSchema.shape,
  technician: nameSchema,
  referenceInstrument: nameSchema,
  asFound: passSchema,
  /** Present when the unit was checked again. */
  asLeft: passSchema.optional(),
  /** It passed, but the unit's calibration was changed before the verification ended. */
  withdrawn: z.literal(true).optional(),
  /** The unit was last seen with other setpoints, or another alarm mode, than were checked. */
  setpointsChanged: z.literal(true).optional(),
});
export type VerificationRecord = z.infer<typeof verificationRecordSchema>;

const CALIBRATION_KEYS: string[] = [...POINT_KEYS, 'coldJunctionA1', 'rangeProfile'];

/** The wiring scheme and the trims. They are known only while they are taught. */
const LEARNED_KEYS: string[] = LEARNABLE_KEYS.filter(needsJumper);

/** Everything stored in the unit that shapes its reading or its loop current. */
export const calibrationOf = (settings: Settings): Settings =>
  Object.fromEntries(
    Object.entries(settings).filter(([key]) => CALIBRATION_KEYS.includes(key) || LEARNED_KEYS.includes(key)),
  );

export const sameCalibration = (a: Settings, b: Settings): boolean =>
  CALIBRATION_KEYS.every((key) => a[key] === b[key]) &&
  LEARNED_KEYS.every((key) => (a[key] ?? b[key]) === (b[key] ?? a[key]));

export const samePoints = (a: Settings, b: Settings): boolean => POINT_KEYS.every((key) => a[key] === b[key]);

export const sixPoints = ({ sensor, start, end }: Measuring, coldJunction?: number): CheckPoint[] =>
  sequence(0, 5).map((step) => {
    const curve = CURVES[sensor];
    const celsius = round(start + ((end - start) * step) / 5, 3);
    return {
      milliamps: round(4 + 3.2 * step, 1),
      celsius,
      signal: round(toSignal(curve, celsius, curve.unit === 'mV' ? coldJunction : undefined), 3),
    };
  });

/** Section В.2.7.8: with 25 °C on the cold-junction input, the signal of the range's start must read as that start. */
const coldJunctionPoint = (measuring: Measuring): CheckPoint[] =>
  sixPoints(measuring, COLD_JUNCTION_CHECK.celsius)
    .slice(0, CURVES[measuring.sensor].unit === 'mV' ? 1 : 0)
    .map((point) => ({ ...point, isColdJunction: true }));

export const verificationPoints = (
  measuring: Measuring,
  coldJunction: number = COLD_JUNCTION_CHECK.celsius,
): CheckPoint[] => [...sixPoints(measuring, coldJunction), ...coldJunctionPoint(measuring)];

/** The short check after a change: two points far apart, neither of which a calibration is taken at. */
export const spotCheckPoints = (measuring: Measuring): CheckPoint[] =>
  verificationPoints(measuring).filter(
    ({ isColdJunction }, index) => index === 1 || index === 4 || isColdJunction,
  );

export const loopError = ({ loopCurrent, milliamps }: MeasuredPoint): number | undefined =>
  loopCurrent === undefined ? undefined : round(((loopCurrent - milliamps) / 16) * 100, 3);

export function pointPasses(point: MeasuredPoint, scale: Scale, isColdJunction = false): boolean {
  const limit = isColdJunction ? COLD_JUNCTION_CHECK.limitPercent : ERROR_LIMIT_PERCENT;
  return isWithin(readingError(point, scale), limit) && isWithin(loopError(point) ?? 0, limit);
}

/** Of the checks that follow the points. */
export const checkResults = (
  { switching = [], shorted }: Pick<Pass, 'switching' | 'shorted'>,
  scale: Scale,
) => [
  ...switching.map((check) => setpointResult(check, scale)),
  ...(shorted ? [shortedResult(shorted, scale)] : []),
];

/** One point out of tolerance fails a pass, whether or not the rest were taken. */
export function resultOf(pass: Pass, scale: Scale): Result {
  const { points, coldJunction, partial } = pass;
  const checks = checkResults(pass, scale);
  const isAccurate =
    points.every((point) => pointPasses(point, scale)) &&
    (!coldJunction || pointPasses(coldJunction, scale, true));
  if (!isAccurate || checks.includes('fail')) return 'fail';
  return partial || checks.includes('incomplete') ? 'incomplete' : 'pass';
}

/** `unchecked`: adjusted, and not checked afterwards. */
export type Verdict = Result | 'unchecked' | 'withdrawn';

export function verdictOf(record: VerificationRecord): Verdict {
  if (record.calibrationAsFound && !record.asLeft) return 'unchecked';
  return record.withdrawn ? 'withdrawn' : resultOf(record.asLeft ?? record.asFound, record);
}

/** The unit does not tell its serial number, so its calibration is what shows a swap or a later adjustment. */
export const stillDescribes = ({ calibration }: VerificationRecord, settings: Settings): boolean =>
  sameCalibration(calibration, settings);

/** The verdict stays, since a setpoint may be set without a signal (section 6.2.4). */
export function withSetpointsOf(record: VerificationRecord, held: Settings | undefined): VerificationRecord {
  const { switching = [] } = record.asLeft ?? record.asFound;
  if (!held) return record;
  const isChanged = switching.some((check) => !stillHolds(check, held, record));
  return { ...record, setpointsChanged: isChanged || undefined };
}

/** A record of a verification that is still open, for a unit that now holds these settings. */
export const asItStands = (record: VerificationRecord, held: Settings | undefined): VerificationRecord =>
  held && verdictOf(record) === 'pass' && !stillDescribes(record, held)
    ? { ...record, withdrawn: true }
    : record;
