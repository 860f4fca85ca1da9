import { toHex, toSigned } from '../../bytes';
import { round, sequence } from '../../numbers';
import type { Cells, Image } from '../image';
import type { PitMeModel } from './live';

export const DATABASE_LENGTH = 40;
export const ALL_BYTES = sequence(1, DATABASE_LENGTH);

/** Bytes are numbered from 1, as in the manual. A word's number is that of its low byte, which comes first. */
export const BYTE = {
  adcStart: 1,
  adcEnd: 3,
  alarmMode: 5,
  setpoint2: 6,
  setpoint1: 8,
  sensorCode: 10,
  rangeCode: 11,
  address: 12,
  coldJunctionAdcStart: 13,
  coldJunctionAdcEnd: 15,
  coldJunctionA1: 17,
  rangeStart: 19,
  rangeEnd: 21,
  linearisation: 23,
} as const;

/** The manual does not explain these bytes, so they travel together, as captured from a working unit. */
export const PROFILE_BYTES = [10, 11, ...sequence(17, 38)];

/** The calibration points of the input and the cold junction. */
export const POINT_BYTES = [BYTE.adcStart, BYTE.coldJunctionAdcStart].flatMap((first) =>
  sequence(first, first + 3),
);

/** The unit takes these only while jumper S1 is fitted. */
export const PRIVILEGED_BYTES = [...sequence(1, 4), 10, 11, ...sequence(13, 16), ...sequence(19, 38)];

export const FULL_SCALE = 8191;

/** No supported sensor reaches past these. */
export const CELSIUS_LIMITS = { min: -270, max: 2500 } as const;

/** Section В.2.8.2: coefficient A1 is a whole number of four digits. */
export const LARGEST_A1 = 9999;

export interface Scale {
  start: number;
  end: number;
}

export const wordIn = (cells: Cells, lowByte: number): number =>
  toSigned((cells[lowByte] ?? 0) | ((cells[lowByte + 1] ?? 0) << 8));

export function putWord(cells: Cells, lowByte: number, value: number): void {
  cells[lowByte] = value & 0xff;
  cells[lowByte + 1] = (value >> 8) & 0xff;
}

export const storedScale = (cells: Cells): Scale => ({
  start: wordIn(cells, BYTE.rangeStart),
  end: wordIn(cells, BYTE.rangeEnd),
});

export const isPossibleScale = ({ start, end }: Scale): boolean =>
  start >= CELSIUS_LIMITS.min && start < end && end <= CELSIUS_LIMITS.max;

export const sameScale = (a: Scale, b: Scale): boolean => a.start === b.start && a.end === b.end;

export const scaleText = ({ start, end }: Scale): string => `${start}..${end}`;

/** The range on the label where that was believed, else the stored one unless it is in doubt. */
export function scaleFrom(stored: Scale, facts: Image['facts']): Scale | undefined {
  if (typeof facts.labelStart === 'number' && typeof facts.labelEnd === 'number') {
    return { start: facts.labelStart, end: facts.labelEnd };
  }
  return facts.rangeDoubted === true || !isPossibleScale(stored) ? undefined : stored;
}

export const scaleOf = ({ cells, facts }: Image): Scale | undefined => scaleFrom(storedScale(cells), facts);

export const hexOf = (cells: Cells, bytes: number[]): string => toHex(bytes.map((byte) => cells[byte] ?? 0));

export function modelOf({ cells, facts }: Image): PitMeModel {
  if (facts.model === 'rtd' || facts.model === 'thermocouple') return facts.model;
  return sequence(13, 18).every((byte) => cells[byte] === 0) ? 'rtd' : 'thermocouple';
}

export const PERCENT_SCALE: Scale = { start: 0, end: 100 };

export const codeOf = (value: number, { start, end }: Scale): number =>
  Math.round(((value - start) / (end - start)) * FULL_SCALE);

export const valueAt = (code: number, { start, end }: Scale): number =>
  start + (code / FULL_SCALE) * (end - start);

/** The shortest decimal that encodes to this code, so that 82.5 reads back as 82.5 and not 82.505. */
export function roundValueAt(code: number, scale: Scale): number {
  const exact = valueAt(code, scale);
  const digits = sequence(0, 5).find((count) => codeOf(round(exact, count), scale) === code);
  return round(exact, digits ?? 6);
}
