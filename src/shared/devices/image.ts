import type { Message } from '../i18n/message';
import type { Settings } from './setting';

/** Raw registers or bytes, by the number that the manual gives them. */
export type Cells = Record<number, number>;

/** A device's memory exactly as read. Settings are a view of it, so bits that no setting owns survive a write. */
export interface Image {
  cells: Cells;
  /** What the driver had to find out in order to make sense of the cells. */
  facts: Record<string, number | string | boolean>;
}

/** The fact that holds what users have taught of such a unit, in a form that only its type understands. */
export const LESSONS_FACT = 'lessons';

export const lessonsOf = ({ facts: { [LESSONS_FACT]: lessons } }: Image): Image['facts'] =>
  lessons === undefined ? {} : { [LESSONS_FACT]: lessons };

export interface Decoded {
  settings: Settings;
  /** Raw values that the manual does not allow, by setting. */
  odd: Record<string, string>;
}

/** The bits that a setting owns: a mask for each cell. */
export type Bits = [cell: number, mask: number][];

export interface Encoded {
  image: Image;
  /** Settings that were not asked for but have to be rewritten with those that were. */
  implied?: string[];
  notices?: Message[];
  /** Cells that are written whatever they show, as a command is. */
  regardless?: number[];
}

export interface Codec {
  decode(image: Image): Decoded;
  /** Takes values already checked against the table; refuses those that this particular unit cannot hold. */
  encode(image: Image, wanted: Settings): Encoded;
  bits(key: string, image: Image): Bits;
  /** Cells that change by themselves. */
  volatile?: readonly number[];
}

export const sameBits = (bits: Bits, a: Cells, b: Cells): boolean =>
  bits.every(([cell, mask]) => {
    const [first, second] = [a[cell], b[cell]];
    return first === undefined || second === undefined ? first === second : ((first ^ second) & mask) === 0;
  });

export const overlap = (a: Bits, b: Bits): boolean =>
  a.some(([cell, mask]) => b.some(([other, its]) => cell === other && (mask & its) !== 0));

export const changedCells = (before: Cells, after: Cells): number[] =>
  Object.keys(after)
    .map(Number)
    .filter((cell) => before[cell] !== after[cell]);

export const cellsFrom = (first: number, values: ArrayLike<number>): Cells =>
  Object.fromEntries(Array.from(values, (value, index) => [first + index, value]));
