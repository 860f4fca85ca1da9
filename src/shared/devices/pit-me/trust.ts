import { fromHex } from '../../bytes';
import type { DeviceDescription } from '../description';
import type { Cells, Image } from '../image';
import { ageShownBy } from './calibration';
import { BYTE, hexOf, POINT_BYTES, PRIVILEGED_BYTES, wordIn } from './database';
import { jumperMask } from './learned';
import type { PitMeLive } from './live';
import { rangeBytesOf } from './range';
import { spareIn } from './spare-bits';

/**
 * Each entry holds the bytes that shape a reading, as they once were:
 * - `trustedBytes`: when they last passed a check, or else before they were first changed
 * - `failedBytes`: at each check that failed, with commas between
 * - `olderBytes`: before the range of a unit from before 12.2018 was changed
 *
 * `adjustedSpare` is a mask of the learned wiring and trim bits written since, and `trustedSpare` is what they were.
 */
type Memory = Image['facts'];

const SHAPING_BYTES = [...PRIVILEGED_BYTES, BYTE.coldJunctionA1, BYTE.coldJunctionA1 + 1];

const shapeOf = (cells: Cells): string => hexOf(cells, SHAPING_BYTES);

function cellsIn(shape: string): Cells {
  const values = fromHex(shape);
  return Object.fromEntries(SHAPING_BYTES.map((byte, index) => [byte, values[index] ?? 0]));
}

const hasPointsOf = (shape: string, cells: Cells): boolean =>
  hexOf(cellsIn(shape), POINT_BYTES) === hexOf(cells, POINT_BYTES);

const failuresIn = ({ failedBytes = '' }: Memory): string[] => String(failedBytes).split(',').filter(Boolean);

/** Section В.2.7.7: such a unit's points stand for the ends of its range, so an end that moves needs a new point. */
function lacksCalibration({ olderBytes }: Memory, cells: Cells): boolean {
  if (!olderBytes) return false;
  const old = cellsIn(String(olderBytes));
  const kept = (word: number) => wordIn(old, word) === wordIn(cells, word);
  return (
    (kept(BYTE.adcStart) && !kept(BYTE.rangeStart)) ||
    (kept(BYTE.adcEnd) && !kept(BYTE.rangeEnd)) ||
    (kept(BYTE.adcStart) && kept(BYTE.adcEnd) && rangeBytesOf(old) !== rangeBytesOf(cells))
  );
}

export function checkOf(memory: Memory, cells: Cells): 'failed' | 'uncalibrated' | 'missing' | undefined {
  const now = shapeOf(cells);
  const failures = failuresIn(memory);
  if (failures.includes(now)) return 'failed';
  const { trustedBytes = now, trustedSpare = 0, adjustedSpare = 0 } = memory;
  if (trustedBytes === now)
    return (spareIn(cells) ^ Number(trustedSpare)) & Number(adjustedSpare) ? 'missing' : undefined;
  if (failures.some((shape) => hasPointsOf(shape, cells))) return 'failed';
  return lacksCalibration(memory, cells) ? 'uncalibrated' : 'missing';
}

export const withFailedCheck = (memory: Memory, cells: Cells): Memory => ({
  ...memory,
  failedBytes: [...new Set([...failuresIn(memory), shapeOf(cells)])].join(),
});

export const withTrustIn = (memory: Memory, cells: Cells): Memory => ({
  ...memory,
  trustedBytes: shapeOf(cells),
  adjustedSpare: 0,
  failedBytes: failuresIn(memory)
    .filter((shape) => !hasPointsOf(shape, cells))
    .join(),
  ...(lacksCalibration(memory, cells) && { olderBytes: '' }),
});

export const trustIn = (memory: Memory): Memory =>
  Object.fromEntries(
    Object.entries(memory).filter(
      ([key, bytes]) =>
        bytes && ['trustedBytes', 'failedBytes', 'olderBytes', 'trustedSpare', 'adjustedSpare'].includes(key),
    ),
  );

function withSpareNoted(memory: Memory, cells: Cells, after: Image): Memory {
  const [spare, adjusted] = [spareIn(cells), Number(memory.adjustedSpare ?? 0)];
  const fresh = (spare ^ spareIn(after.cells)) & jumperMask(after) & ~adjusted;
  if (!fresh) return memory;
  const trustedSpare = (Number(memory.trustedSpare ?? 0) & adjusted) | (spare & fresh);
  return { ...memory, trustedSpare, adjustedSpare: adjusted | fresh };
}

/** What is noted here counts only once the unit's bytes differ from it, so a write that fails leaves no doubt. */
export const beforeWrite: NonNullable<DeviceDescription['beforeWrite']> = (
  memory,
  { image: { cells }, settings, live },
  after,
) => {
  if (shapeOf(cells) === shapeOf(after.cells)) return withSpareNoted(memory, cells, after);
  const noted = checkOf(memory, cells)
    ? { trustedBytes: shapeOf(cells), ...memory }
    : withTrustIn(memory, cells);
  const leavesItsRange =
    rangeBytesOf(cells) !== rangeBytesOf(after.cells) &&
    !lacksCalibration(noted, cells) &&
    ageShownBy(settings, live as PitMeLive) === 'older';
  return withSpareNoted(leavesItsRange ? { ...noted, olderBytes: shapeOf(cells) } : noted, cells, after);
};
