import { foldName } from '../devices/spelling';
import { refuse } from '../failure';
import { round } from '../numbers';
import coefficients from './coefficients.json' with { type: 'json' };

interface Segment {
  from: number;
  to: number;
  /** Coefficients of t⁰, t¹, t² and so on. */
  polynomial: number[];
  /** Type K adds a0·exp(a1·(t − a2)²). */
  exponential?: number[];
}

export interface Curve {
  id: SensorId;
  /** The name on Russian and Ukrainian labels. */
  gostName: string;
  unit: 'ohm' | 'mV';
  min: number;
  max: number;
  /** No table was available to check the curve against. */
  approximate: boolean;
  signalAt(celsius: number): number;
}

export const SENSOR_IDS = [
  'Pt50',
  'Pt100',
  '50P',
  '100P',
  '50M',
  '100M',
  '100N',
  'Gr21',
  'Gr23',
  'B',
  'E',
  'J',
  'K',
  'L',
  'R',
  'S',
  'T',
] as const;
export type SensorId = (typeof SENSOR_IDS)[number];

function curve(id: SensorId, gostName: string, segments: Segment[], ohmsAtZero?: number): Curve {
  return {
    id,
    gostName,
    unit: ohmsAtZero === undefined ? 'mV' : 'ohm',
    min: segments[0]?.from ?? 0,
    max: segments.at(-1)?.to ?? 0,
    approximate: id.startsWith('Gr'),
    signalAt(celsius) {
      const segment = segments.find(({ to }) => celsius <= to) ?? segments.at(-1);
      const [a0 = 0, a1 = 0, a2 = 0] = segment?.exponential ?? [];
      const sum = (segment?.polynomial ?? []).reduceRight((total, factor) => total * celsius + factor, 0);
      return (ohmsAtZero ?? 1) * sum + a0 * Math.exp(a1 * (celsius - a2) ** 2);
    },
  };
}

export const CURVES: Record<SensorId, Curve> = {
  Pt50: curve('Pt50', 'Pt50', coefficients.Pt385, 50),
  Pt100: curve('Pt100', 'Pt100', coefficients.Pt385, 100),
  '50P': curve('50P', '50П', coefficients.P391, 50),
  '100P': curve('100P', '100П', coefficients.P391, 100),
  '50M': curve('50M', '50М', coefficients.M428, 50),
  '100M': curve('100M', '100М', coefficients.M428, 100),
  '100N': curve('100N', '100Н', coefficients.N617, 100),
  Gr21: curve('Gr21', 'Гр.21', coefficients.Gr21, 46),
  Gr23: curve('Gr23', 'Гр.23', coefficients.Gr23, 53),
  B: curve('B', 'ТПР (B)', coefficients.B),
  E: curve('E', 'ТХКн (E)', coefficients.E),
  J: curve('J', 'ТЖК (J)', coefficients.J),
  K: curve('K', 'ТХА (K)', coefficients.K),
  L: curve('L', 'ТХК (L)', coefficients.L),
  R: curve('R', 'ТПП (R)', coefficients.R),
  S: curve('S', 'ТПП (S)', coefficients.S),
  T: curve('T', 'ТМК (T)', coefficients.T),
};

/** "ТПП" alone is left out: it names both R and S. */
const OTHER_NAMES: Partial<Record<SensorId, string[]>> = {
  Pt50: ['Пт50'],
  Pt100: ['Пт100'],
  B: ['ТПР'],
  E: ['ТХКн'],
  J: ['ТЖК'],
  K: ['ТХА', 'ХА'],
  L: ['ТХК', 'ХК'],
  T: ['ТМК'],
};

export function findCurve(name: string): Curve {
  const found = Object.values(CURVES).find(({ id, gostName }) =>
    [id, gostName, ...(OTHER_NAMES[id] ?? [])].some((each) => foldName(each) === foldName(name)),
  );
  if (!found) throw refuse('sensor.unknown', { sensor: name, sensors: SENSOR_IDS.join(', ') });
  return found;
}

function checkTemperature({ id, min, max }: Curve, celsius: number): void {
  if (!(celsius >= min && celsius <= max))
    throw refuse('sensor.temperatureOutside', { sensor: id, value: celsius, min, max });
}

function coldJunctionSignal(sensor: Curve, coldJunction: number | undefined): number {
  if (coldJunction === undefined) return 0;
  if (sensor.unit === 'ohm') throw refuse('sensor.noColdJunction', { sensor: sensor.id });
  checkTemperature(sensor, coldJunction);
  return sensor.signalAt(coldJunction);
}

/** The signal at the sensor's terminals; for a thermocouple, with its cold junction at the given temperature. */
export function toSignal(sensor: Curve, celsius: number, coldJunction?: number): number {
  checkTemperature(sensor, celsius);
  return sensor.signalAt(celsius) - coldJunctionSignal(sensor, coldJunction);
}

/** Type B's voltage dips before it rises, so below this one voltage has two temperatures. */
const TYPE_B_UNAMBIGUOUS_FROM = 50;

/** Tables print three decimals, so their end values can lie a rounding outside the curve. */
const TABLE_ROUNDING = 0.0005;

export function toCelsius(sensor: Curve, signal: number, coldJunction?: number): number {
  const offset = coldJunctionSignal(sensor, coldJunction);
  let low = sensor.id === 'B' ? TYPE_B_UNAMBIGUOUS_FROM : sensor.min;
  let high = sensor.max;
  const [min, max] = [sensor.signalAt(low) - offset, sensor.signalAt(high) - offset];
  if (!(signal >= min - TABLE_ROUNDING && signal <= max + TABLE_ROUNDING)) {
    throw refuse('sensor.signalOutside', {
      sensor: sensor.id,
      value: signal,
      min: round(min, 3),
      max: round(max, 3),
    });
  }
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (sensor.signalAt(middle) < signal + offset) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
