import { round } from '../../numbers';
import { CURVES, type SensorId } from '../../sensors/curves';
import type { Notice, Proposal } from '../description';
import type { Settings } from '../setting';
import { modelOf, type Scale } from './database';
import type { PitMeLive, PitMeModel } from './live';
import { labelOf } from './settings';

export const POINT_KEYS = ['adcStart', 'adcEnd', 'coldJunctionAdcStart', 'coldJunctionAdcEnd'] as const;
export type PointKey = (typeof POINT_KEYS)[number];

export type Input = 'main' | 'coldJunction';
export const POINTS_OF: Record<Input, [start: PointKey, end: PointKey]> = {
  main: ['adcStart', 'adcEnd'],
  coldJunction: ['coldJunctionAdcStart', 'coldJunctionAdcEnd'],
};
export const inputOf = (point: PointKey): Input => (POINTS_OF.main.includes(point) ? 'main' : 'coldJunction');
export const endOf = (point: PointKey): 0 | 1 => (point.endsWith('End') ? 1 : 0);

/** Section В.2.7.7: a unit made from 12.2018 is calibrated at fixed signals, an older one at the ends of its range. */
export const AGES = ['newer', 'older'] as const;
export type Age = (typeof AGES)[number];

const NEWER_SIGNALS: Record<PitMeModel, [number, number]> = { rtd: [17, 284], thermocouple: [-4, 67] };
const COLD_JUNCTION_OHMS = [100, 138.51] as const;
/** What the manual's own ПИТ-ТС gives at 17 and 284 Ω. */
const MANUAL_CODES = [-29052, 29356] as const;

/** Our own limits, in per cent of the calibrated span. The narrower a span, the more of it the same drift is. */
const LARGEST_JUMP = { wide: 2, narrow: 4 };
/** With fewer, a single code would be more than the whole error limit. */
const FEWEST_CODES = 400;
/** How far the reported signal may lie from a newer unit's line. A thermocouple's includes the cold junction's voltage. */
const OFF_THE_LINE = { rtd: [-2, 2], thermocouple: [-0.5, 3.5] } as const;

export interface Signal {
  value: number;
  unit: 'ohm' | 'mV';
}

/** Undefined for an older unit whose sensor is not known. */
export function signalFor(
  point: PointKey,
  model: PitMeModel,
  age: Age,
  measuring?: Scale & { sensor: SensorId },
): Signal | undefined {
  const end = endOf(point);
  if (inputOf(point) === 'coldJunction') return { value: COLD_JUNCTION_OHMS[end], unit: 'ohm' };
  const unit = model === 'rtd' ? 'ohm' : 'mV';
  if (age === 'newer') return { value: NEWER_SIGNALS[model][end], unit };
  return (
    measuring && {
      value: round(CURVES[measuring.sensor].signalAt(end ? measuring.end : measuring.start), 3),
      unit,
    }
  );
}

/** A unit does not tell its date, but its ADC code and signal show which signals its calibration stands for. */
export function ageShownBy(
  { adcStart, adcEnd }: Settings,
  { model, adc, signal }: PitMeLive,
): Age | undefined {
  const [low, high] = NEWER_SIGNALS[model];
  const onLine = low + ((adc - Number(adcStart)) / (Number(adcEnd) - Number(adcStart))) * (high - low);
  if (signal === null || !Number.isFinite(onLine)) return undefined;
  const [least, most] = OFF_THE_LINE[model];
  return signal - onLine >= least && signal - onLine <= most ? 'newer' : 'older';
}

export const ageIn = ({ unit }: Proposal): Age | undefined =>
  unit?.live?.type === 'pit-me' ? ageShownBy(unit.before, unit.live) : undefined;

/** A point taken at the wrong signal is as steady as a right one; only its distance from the old one gives it away. */
export function calibrationDangers(proposal: Proposal): Notice[] {
  const { settings, changed, unit } = proposal;
  if (!unit) return [];
  const age = ageIn(proposal);
  const manualSpan = MANUAL_CODES[1] - MANUAL_CODES[0];

  return Object.entries(POINTS_OF).flatMap(([input, points]): Notice[] => {
    const spanIn = (each: Settings) => Number(each[points[1]]) - Number(each[points[0]]);
    const moved = points.filter((key) => settings[key] !== undefined && settings[key] !== unit.before[key]);
    if (moved.length === 0) return [];
    const isLikeManuals = input === 'main' && age === 'newer' && modelOf(unit.image) === 'rtd';
    const least = isLikeManuals ? manualSpan / 2 : FEWEST_CODES;
    const most = input === 'main' && age !== 'older' ? LARGEST_JUMP.wide : LARGEST_JUMP.narrow;

    // Raw bytes come from a backup or an expert, and were not captured.
    const jumps = moved
      .filter((key) => changed.includes(key))
      .flatMap((key): Notice[] => {
        const code = Number(settings[key]);
        const percent = round(
          (Math.abs(code - Number(unit.before[key])) / Math.max(spanIn(unit.before), 1)) * 100,
          1,
        );
        const isRepair =
          isLikeManuals && (Math.abs(code - MANUAL_CODES[endOf(key)]) / manualSpan) * 100 <= most;
        if (percent <= most || isRepair) return [];
        const notice =
          input === 'main' && age === 'older' ? 'pit.olderCalibrationJumps' : 'pit.calibrationJumps';
        return [{ level: 'danger', code: notice, key, params: { key: labelOf(key), percent, most } }];
      });
    const span = spanIn(settings);
    return span < least
      ? [{ level: 'danger', code: 'pit.spanImplausible', key: points[1], params: { span, least } }, ...jumps]
      : jumps;
  });
}
