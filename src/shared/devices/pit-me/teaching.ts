import { refuse, refuseIfAny } from '../../failure';
import type { Cells, Image } from '../image';
import type { Identity } from '../live';
import { asOnScreen, parseValue } from '../parse-value';
import type { Target } from '../target';
import { ALL_BYTES, BYTE, modelOf, POINT_BYTES } from './database';
import { existsOn, isTrim, LEARNABLE, needsJumper, type LearnableKey } from './learnable';
import { jointMask } from './learned';
import { besides, makeOf, sameMake, type Lesson, type Sample } from './lesson';
import { bitsOf, putSpare, ALL_SPARE, spareIn, spareToHex } from './spare-bits';

export interface Reading {
  target: Target;
  identity: Identity;
  image: Image;
}

/** What the user says of two readings. */
export interface Claim {
  key: LearnableKey;
  from: string | number;
  to: string | number;
  isSecondUnit: boolean;
}

/** Addresses end at 32, so the byte's top two bits are no part of one. */
const ADDRESS_BITS = 0x3f;

function changedFields(before: Cells, after: Cells, isSecondUnit: boolean): number[] {
  const cells = { ...after };
  putSpare(cells, ALL_SPARE, spareIn(before));
  const itsOwn = (byte: number) =>
    POINT_BYTES.includes(byte) ? 0xff : byte === BYTE.address ? ADDRESS_BITS : 0;
  return ALL_BYTES.filter(
    (byte) => ((before[byte] ?? 0) ^ (cells[byte] ?? 0)) & ~(isSecondUnit ? itsOwn(byte) : 0),
  );
}

function valueOf(key: LearnableKey, typed: string | number): Sample['value'] {
  const { value, problem } = parseValue(LEARNABLE[key], typed);
  refuseIfAny(problem ? [asOnScreen(problem, LEARNABLE[key])] : []);
  return value as Sample['value'];
}

export function checkTeachable(key: LearnableKey, { image }: Reading): void {
  if (!existsOn(key, modelOf(image))) throw refuse('learn.noWiring');
}

/** What two readings show of one setting. It has yet to be held against what is known; see `joinLesson`. */
export function lessonFrom(claim: Claim, first: Reading, second: Reading, known: Lesson[]): Lesson {
  const { key, isSecondUnit } = claim;
  const [from, to] = [valueOf(key, claim.from), valueOf(key, claim.to)];
  checkTeachable(key, first);
  if (from === to) throw refuse('learn.sameValue');
  const make = makeOf(first.target.port, first.identity);
  const isAlike =
    sameMake(make, makeOf(second.target.port, second.identity)) &&
    first.identity.model === second.identity.model;
  if (!isAlike) throw refuse('learn.otherKind');

  const fields = changedFields(first.image.cells, second.image.cells, isSecondUnit);
  if (fields.length > 0)
    throw refuse(isSecondUnit ? 'learn.unitsDiffer' : 'learn.overlapsKnown', { bytes: fields.join(', ') });

  const kind = { key, model: modelOf(first.image), ...make };
  // Trims are calibration too. Any bit of theirs that is not yet known shows as a second bit, which is refused.
  const ignored =
    isSecondUnit && !isTrim(key) ? jointMask(besides(kind, known).filter((other) => isTrim(other.key))) : 0;
  const before = spareIn(first.image.cells);
  const after = (spareIn(second.image.cells) & ~ignored) | (before & ignored);
  if (before === after)
    throw refuse(
      isSecondUnit ? 'learn.noDifference' : needsJumper(key) ? 'learn.unchangedJumper' : 'learn.unchanged',
    );
  // Two units seldom share either trim, and the two may lie in one byte.
  if (isSecondUnit && isTrim(key) && bitsOf(before ^ after).some(([, mask]) => mask & 0x0f && mask & 0xf0))
    throw refuse('learn.mayBeBothTrims');
  return {
    ...kind,
    changes: [
      [
        { value: from, bytes: spareToHex(before) },
        { value: to, bytes: spareToHex(after) },
      ],
    ],
  };
}
