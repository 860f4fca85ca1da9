import { toSigned } from '../../bytes';
import { sequence } from '../../numbers';
import type { Cells, Image } from '../image';
import {
  BYTE,
  FULL_SCALE,
  hexOf,
  isPossibleScale,
  sameScale,
  scaleText,
  storedScale,
  valueAt,
  type Scale,
} from './database';

type Facts = Image['facts'];

/** The scaled code and the °C of one moment, inside the range. It is the only witness of what the range is. */
export interface Probe {
  code: number;
  celsius: number;
}

const AGREEMENT_OF_SPAN = 0.02;
const RANGE_BYTES = [BYTE.sensorCode, BYTE.rangeCode, ...sequence(BYTE.rangeStart, BYTE.rangeEnd + 1)];

export const agrees = (scale: Scale, { code, celsius }: Probe): boolean =>
  Math.abs(valueAt(code, scale) - celsius) <= AGREEMENT_OF_SPAN * (scale.end - scale.start);

export const probeIn = ({ probeCode: code, probeCelsius: celsius }: Facts): Probe | undefined =>
  typeof code === 'number' && typeof celsius === 'number' ? { code, celsius } : undefined;

export const rangeBytesOf = (cells: Cells): string => hexOf(cells, RANGE_BYTES);

export function inOtherByteOrder(cells: Cells): Scale {
  const word = (first: number) => toSigned(((cells[first] ?? 0) << 8) | (cells[first + 1] ?? 0));
  return { start: word(BYTE.rangeStart), end: word(BYTE.rangeEnd) };
}

const confirmedIn = ({ confirmedStart: start, confirmedEnd: end }: Facts): Scale | undefined =>
  typeof start === 'number' && typeof end === 'number' ? { start, end } : undefined;

/**
 * Weighs the stored range, the label and the reading. `learned` is what earlier readings showed of these very range
 * bytes, and stands in while there is no reading.
 */
export function judgeRange(
  { cells, facts }: Image,
  learned: Facts,
  label: Scale | undefined,
): { facts: Facts; learned: Facts } {
  const probe = probeIn(facts);
  const mayBe = (scale: Scale) => isPossibleScale(scale) && (!probe || agrees(scale, probe));
  // Near one end, a reading agrees with every range that shares that end.
  const isTelling = probe !== undefined && Math.abs(probe.code / FULL_SCALE - 0.5) <= 0.4;

  const stored = storedScale(cells);
  const rangeDoubted = !mayBe(stored) || (learned.rangeDoubted === true && !isTelling);
  const inBytes = [...(rangeDoubted ? [] : [stored]), ...[inOtherByteOrder(cells)].filter(mayBe)];
  const earlier = confirmedIn(learned);
  const remembered = earlier && mayBe(earlier) ? earlier : undefined;

  const rivals = remembered && !isTelling ? [remembered] : inBytes;
  const isBelieved =
    label !== undefined &&
    mayBe(label) &&
    (rivals.length === 0 || rivals.some((rival) => sameScale(rival, label)));
  const scale = isBelieved ? label : (remembered ?? (rangeDoubted ? undefined : stored));
  const isShown = (each: Scale) =>
    probe !== undefined &&
    (inBytes.length > 0 ? inBytes.every((other) => sameScale(other, each)) : isTelling);
  const confirmed = scale && isShown(scale) ? scale : remembered;

  return {
    facts: {
      rangeDoubted,
      ...(scale &&
        (rangeDoubted || !sameScale(scale, stored)) && { labelStart: scale.start, labelEnd: scale.end }),
      ...(scale && !(confirmed && sameScale(scale, confirmed)) && { rangeUnconfirmed: true }),
      ...(label && !isBelieved && { refusedLabel: scaleText(label) }),
    },
    learned: {
      rangeDoubted,
      ...(confirmed && { confirmedStart: confirmed.start, confirmedEnd: confirmed.end }),
    },
  };
}
