import { z } from 'zod';
import { round } from '../../numbers';
import { SENSOR_IDS } from '../../sensors/curves';
import type { Scale } from './database';

export const ERROR_LIMIT_PERCENT = 0.25;

/** Section 2.11. */
export const SETTLING_SECONDS = 15;

/** A sensor and the range that it is measured over. */
export const measuringSchema = z.object({ sensor: z.enum(SENSOR_IDS), start: z.number(), end: z.number() });
export type Measuring = z.infer<typeof measuringSchema>;

export const takenSchema = z.object({
  /** Null where the unit was past this end of its range. */
  reading: z.number().nullable(),
  outOfRange: z.enum(['over', 'under']).optional(),
  /** Absent where the point was taken without a wait. */
  settledSeconds: z.number().optional(),
});
export type Taken = z.infer<typeof takenSchema>;

export type Result = 'pass' | 'fail' | 'incomplete';

/** In per cent of the span. */
export const readingError = (
  { reading, celsius }: { reading: number | null; celsius: number },
  { start, end }: Scale,
): number | undefined =>
  reading === null ? undefined : round(((reading - celsius) / (end - start)) * 100, 3);

export const isWithin = (error: number | undefined, limit = ERROR_LIMIT_PERCENT): boolean =>
  error !== undefined && Math.abs(error) <= limit;
