import { z } from 'zod';
import { round } from '../../numbers';
import { CURVES } from '../../sensors/curves';
import type { Settings } from '../setting';
import { isWithin, readingError, takenSchema, type Measuring, type Result } from './accuracy';
import { AGES, signalFor } from './calibration';
import type { Scale } from './database';

const pointSchema = z.object({
  /** On the cold-junction input. */
  ohms: z.number(),
  celsius: z.number(),
  taken: takenSchema.extend({ coldJunction: z.number() }).optional(),
});
export type ShortedPoint = z.infer<typeof pointSchema>;

/** Section В.2.7.8: with its input shorted, a thermocouple model reads the temperature of its cold junction. */
export const shortedCheckSchema = z.object({
  skipped: z.enum(['rtd', 'noZero', 'typeB']).optional(),
  points: z.array(pointSchema).max(2),
});
export type ShortedCheck = z.infer<typeof shortedCheckSchema>;

const WARMEST_CELSIUS = 50;

/** Our own limit. Two readings that never left room temperature agree too, and prove nothing. */
export const FOLLOWS_WITHIN_CELSIUS = 5;

/** Our own limit: four times what a unit that passes its six points can be out by. */
const SHORTED_WITHIN_OF_SPAN = 0.01;

export function planShorted({ sensor, start, end }: Measuring): ShortedCheck {
  if (CURVES[sensor].unit !== 'mV') return { skipped: 'rtd', points: [] };
  if (start > 0 || end < 0) return { skipped: 'noZero', points: [] };
  if (sensor === 'B') return { skipped: 'typeB', points: [] };
  const temperatures = new Set([0, Math.min(end, WARMEST_CELSIUS)]);
  return {
    points: [...temperatures].map((celsius) => ({
      ohms: round(CURVES.Pt100.signalAt(celsius), 2),
      celsius,
    })),
  };
}

export const shortedError = ({ taken }: ShortedPoint, scale: Scale): number | undefined =>
  taken && readingError({ reading: taken.reading, celsius: taken.coldJunction }, scale);

const followsBox = ({ taken, celsius }: ShortedPoint): boolean =>
  !taken || Math.abs(taken.coldJunction - celsius) <= FOLLOWS_WITHIN_CELSIUS;

export const shortedPasses = (point: ShortedPoint, scale: Scale): boolean =>
  isWithin(shortedError(point, scale)) && followsBox(point);

export function shortedResult({ skipped, points }: ShortedCheck, scale: Scale): Result | 'skipped' {
  if (skipped) return 'skipped';
  if (points.some((point) => point.taken && !shortedPasses(point, scale))) return 'fail';
  return points.every(({ taken }) => taken) ? 'pass' : 'incomplete';
}

/** Judged by the ADC code, since the unit's mV include the very compensation that is being checked. */
export function mayBeShorted(adc: number, { adcStart, adcEnd }: Settings, measuring: Measuring): boolean {
  const curve = CURVES[measuring.sensor];
  const span = curve.signalAt(measuring.end) - curve.signalAt(measuring.start);
  const share = (adc - Number(adcStart)) / (Number(adcEnd) - Number(adcStart));
  return AGES.some((age) => {
    const at = (point: 'adcStart' | 'adcEnd') =>
      Number(signalFor(point, 'thermocouple', age, measuring)?.value);
    return (
      Math.abs(at('adcStart') + share * (at('adcEnd') - at('adcStart'))) <= SHORTED_WITHIN_OF_SPAN * span
    );
  });
}
