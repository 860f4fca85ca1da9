import type { Adjusting, Adjustment } from '@shared/api/pit-me/jobs';
import type { Examination } from '@shared/api/writing';
import {
  ageShownBy,
  inputOf,
  POINT_KEYS,
  POINTS_OF,
  type Input,
  type PointKey,
} from '@shared/devices/pit-me/calibration';
import { modelOf } from '@shared/devices/pit-me/database';
import type { PitMeLive } from '@shared/devices/pit-me/live';
import { labelOf } from '@shared/devices/pit-me/settings';
import type { Settings } from '@shared/devices/setting';
import { refuse } from '@shared/failure';
import type { Station } from '../../../bus/station';
import { readMeasurement } from '../../../drivers/pit-me/functions';
import { sleep } from '../../../time';
import type { JobUnit } from '../job';
import { refuseUnless } from './stages';
import { refuseToLose } from './taken-points';

const SAMPLES = 8;
const SAMPLE_INTERVAL_MS = 80;
const CONVERTER_END = 32767;

/** Our own limit, since the manual gives none: about 0.02 % of the converter's calibrated span. */
const STEADY_WITHIN_CODES = 12;

export function planAdjusting(
  { image, settings, live }: Examination,
  { age, points }: Adjustment,
): Adjusting {
  const model = modelOf(image);
  const key = points.find((point) => inputOf(point) === 'coldJunction');
  if (key && model === 'rtd') throw refuse('pit.noColdJunction', { key: labelOf(key) });
  return {
    model,
    age: age ?? ageShownBy(settings, live as PitMeLive) ?? 'newer',
    points: POINT_KEYS.filter((point) => points.includes(point)),
    codes: {},
  };
}

async function readAdc(station: Station, input: Input): Promise<number> {
  const { open, quality, adc, coldJunctionAdc } = await readMeasurement(station);
  if (input === 'main' && (open || quality.adcLow)) throw refuse('pit.inputOpen');
  // The line-break flags are raised by either input (В.2.7.8), so the cold junction is judged by its own code.
  if (input === 'coldJunction' && Math.abs(coldJunctionAdc) >= CONVERTER_END)
    throw refuse('pit.coldJunctionOpen');
  return input === 'main' ? adc : coldJunctionAdc;
}

/** The mean ADC code of a steady input. */
async function steadyCode(station: Station, input: Input): Promise<number> {
  const codes: number[] = [];
  while (codes.length < SAMPLES) {
    if (codes.length > 0) await sleep(SAMPLE_INTERVAL_MS);
    codes.push(await readAdc(station, input));
  }
  const spread = Math.max(...codes) - Math.min(...codes);
  if (spread > STEADY_WITHIN_CODES) throw refuse('pit.unsteady', { spread, most: STEADY_WITHIN_CODES });
  return Math.round(codes.reduce((sum, code) => sum + code) / codes.length);
}

export async function capturePoint(
  unit: JobUnit,
  adjusting: Adjusting | undefined,
  { point, discard }: { point: PointKey; discard?: boolean },
  save: (adjusting: Adjusting) => Promise<void>,
): Promise<void> {
  refuseUnless(adjusting && !adjusting.written && adjusting.points.includes(point));
  const input = inputOf(point);
  const [startKey, endKey] = POINTS_OF[input];
  refuseToLose(point === startKey && adjusting.codes[endKey] !== undefined ? 1 : 0, discard);
  // A new start makes the old end meaningless, and a failed capture must not leave the last one standing.
  const codes = { ...adjusting.codes, [point]: undefined, [endKey]: undefined };
  await save({ ...adjusting, codes });
  const code = await unit.use((_, station) => steadyCode(station, input));
  const start = codes[startKey];
  if (start !== undefined && start >= code) throw refuse('pit.startNotBelowEnd', { start, end: code });
  await save({ ...adjusting, codes: { ...codes, [point]: code } });
}

export function capturedCodes({ points, codes, written }: Adjusting): Settings {
  refuseUnless(!written && points.every((point) => codes[point] !== undefined));
  return Object.fromEntries(points.map((point) => [point, Number(codes[point])]));
}
