import { fromHex, toHex } from '../../bytes';
import { sequence } from '../../numbers';
import type { Bits, Cells } from '../image';

/** The 22 bits to which the manual gives no meaning are handled as one number, with byte 5 at the top. */
const SPARE_BYTES = [5, 39, 40];
export const ALL_SPARE = 0xfcffff;

const split = (spare: number): number[] => [spare >> 16, (spare >> 8) & 0xff, spare & 0xff];
const joined = (bytes: ArrayLike<number>) => Array.from(bytes).reduce((sum, byte) => (sum << 8) | byte, 0);

export const spareIn = (cells: Cells): number =>
  joined(SPARE_BYTES.map((byte) => cells[byte] ?? 0)) & ALL_SPARE;

export const spareToHex = (spare: number): string => toHex(split(spare));
export const spareFromHex = (hex: string): number => joined(fromHex(hex));

export const bitsOf = (mask: number): Bits =>
  split(mask & ALL_SPARE).flatMap((own, index): Bits => (own ? [[SPARE_BYTES[index] ?? 0, own]] : []));

export function putSpare(cells: Cells, mask: number, spare: number): void {
  for (const [byte, own] of bitsOf(mask))
    cells[byte] = ((cells[byte] ?? 0) & ~own) | ((split(spare)[SPARE_BYTES.indexOf(byte)] ?? 0) & own);
}

/** The mask with its gaps filled. */
export const spanOf = (mask: number): number => 2 ** (32 - Math.clz32(mask)) - (mask & -mask);

/** As byte.bit, such as "5.6, 39.0". */
export const describeBits = (bits: Bits): string =>
  bits
    .flatMap(([byte, mask]) => sequence(0, 7).flatMap((bit) => ((mask >> bit) & 1 ? `${byte}.${bit}` : [])))
    .join(', ');
