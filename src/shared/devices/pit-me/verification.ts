import { z } from 'zod';
import { idSchema, nameSchema, settingsSchema, targetSchema } from '../../api/schemas';
import { round, sequence } from '../../numbers';
import { SENSOR_IDS, toSignal, type Curve } from '../../sensors/curves';
import type { PitMeModel } from './live';
import type { Settings } from '../setting';
import type { Scale } from './database';

export const ERROR_LIMIT_PERCENT = 0.25;

/** Section В.2.7.8: this resistance on the cold-junction input stands for 25 °C. */
export const COLD_JUNCTION_CHECK = { ohms: 109.73, celsius: 25, limitPercent: 0.3 } as const;
export const COLD_JUNCTION_OHMS = [100, 138.51] as const;

/** For units made from 12.2018, whatever their range. */
export const CALIBRATION_SIGNALS: Record<PitMeModel, [number, number]> = {
  rtd: [17, 284],
  thermocouple: [-4, 67],
};

const pointSchema = z.object({
  milliamps: z.number(),
  celsius: z.number(),
  signal: z.number(),
  reading: z.number(),
  loopCurrent: z.number().optional(),
});
export type MeasuredPoint = z.infer<typeof pointSchema>;
export type CheckPoint = Pick<MeasuredPoint, 'milliamps' | 'celsius' | 'signal'>;

const passSchema = z.object({
  points: z.array(pointSchema).length(6),
  coldJunction: pointSchema.optional(),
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
  sensor: z.enum(SENSOR_IDS),
  start: z.number(),
  end: z.number(),
  technician: nameSchema,
  referenceInstrument: nameSchema,
  asFound: passSchema,
  /** Present when the unit was adjusted. */
  asLeft: passSchema.optional(),
});
export type VerificationRecord = z.infer<typeof verificationRecordSchema>;

const CALIBRATION_KEYS = [
  'adcStart',
  'adcEnd',
  'coldJunctionAdcStart',
  'coldJunctionAdcEnd',
  'coldJunctionA1',
  'rangeProfile',
];

/** Everything stored in the unit that shapes its reading. */
export const calibrationOf = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => CALIBRATION_KEYS.includes(key)));

/** The unit does not tell its serial number, so its calibration is what shows a swap or a later adjustment. */
export const stillDescribes = ({ calibration }: VerificationRecord, settings: Settings): boolean =>
  CALIBRATION_KEYS.every((key) => calibration[key] === settings[key]);

export const checkPoints = (curve: Curve, { start, end }: Scale, coldJunction?: number): CheckPoint[] =>
  sequence(0, 5).map((step) => {
    const celsius = round(start + ((end - start) * step) / 5, 3);
    return {
      milliamps: round(4 + 3.2 * step, 1),
      celsius,
      signal: round(toSignal(curve, celsius, coldJunction), 3),
    };
  });

/** In per cent of the span. */
export const readingError = ({ reading, celsius }: MeasuredPoint, { start, end }: Scale): number =>
  round(((reading - celsius) / (end - start)) * 100, 3);

export const loopError = ({ loopCurrent, milliamps }: MeasuredPoint): number | undefined =>
  loopCurrent === undefined ? undefined : round(((loopCurrent - milliamps) / 16) * 100, 3);

export const pointPasses = (
  point: MeasuredPoint,
  scale: Scale,
  limit: number = ERROR_LIMIT_PERCENT,
): boolean => Math.abs(readingError(point, scale)) <= limit && Math.abs(loopError(point) ?? 0) <= limit;

export const passes = ({ points, coldJunction }: Pass, scale: Scale): boolean =>
  points.every((point) => pointPasses(point, scale)) &&
  (!coldJunction || pointPasses(coldJunction, scale, COLD_JUNCTION_CHECK.limitPercent));
