import { z } from 'zod';
import { idSchema, nameSchema } from '../../api/schemas';

import { DEMO_PORT } from '../../port';
import { CURVES, SENSOR_IDS, type Curve, type SensorId } from '../../sensors/curves';
import type { Image } from '../image';
import type { PitMeModel } from './live';
import { hexOf, PROFILE_BYTES, sameScale, type Scale } from './database';
import type { Measuring } from './verification';
import standardRanges from './standard-ranges.json' with { type: 'json' };

/** The bytes that make a unit measure one sensor over one range, copied from a unit that does. */
export const rangeProfileSchema = z.object({
  id: idSchema,
  sensor: z.enum(SENSOR_IDS),
  start: z.number(),
  end: z.number(),
  bytes: z.string().regex(new RegExp(`^([0-9A-F]{2} ){${PROFILE_BYTES.length - 1}}[0-9A-F]{2}$`)),
  source: nameSchema,
  /** Captured on the virtual bench, whose codes mean nothing to a real unit. */
  virtual: z.boolean(),
});
export type RangeProfile = z.infer<typeof rangeProfileSchema>;

export const profileBytesOf = ({ cells }: Image): string => hexOf(cells, PROFILE_BYTES);

export const suits = (profile: RangeProfile, measuring: Measuring, port: string): boolean =>
  profile.sensor === measuring.sensor &&
  sameScale(profile, measuring) &&
  (!profile.virtual || port === DEMO_PORT);

export const standardRangesOf = (sensor: SensorId): Scale[] =>
  ((standardRanges as Partial<Record<SensorId, number[][]>>)[sensor] ?? []).map(([start = 0, end = 0]) => ({
    start,
    end,
  }));

export const modelFor = (sensor: SensorId): PitMeModel =>
  CURVES[sensor].unit === 'ohm' ? 'rtd' : 'thermocouple';

export const sensorsFor = (model: PitMeModel): Curve[] =>
  Object.values(CURVES).filter(({ id }) => modelFor(id) === model);

/** The unit linearises in its own way, so its °C may stray this far from the reference curve. */
const toleranceAt = (celsius: number) => 0.3 + 0.002 * Math.abs(celsius);

/** The sensors whose curve passes through the live reading. Several fit near 0 °C. */
export function sensorsMatching(model: PitMeModel, celsius: number, signal: number): Curve[] {
  const tolerance = toleranceAt(celsius);
  return sensorsFor(model).filter(
    (curve) =>
      celsius >= curve.min - tolerance &&
      celsius <= curve.max + tolerance &&
      signal >= curve.signalAt(celsius - tolerance) &&
      signal <= curve.signalAt(celsius + tolerance),
  );
}
