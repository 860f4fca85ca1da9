import { z } from 'zod';
import type { Message } from '../../i18n/message';
import { DEMO_PORT } from '../../port';
import { overlap, type Bits } from '../image';
import type { Identity } from '../live';
import { parseValue } from '../parse-value';
import { existsOn, isTrim, LEARNABLE, LEARNABLE_KEYS } from './learnable';
import { bitsOf, describeBits, spanOf, spareFromHex } from './spare-bits';

/** The virtual units say this of themselves, so that they are known behind a socket or a pseudo-terminal too. */
const BENCH_MODIFICATION = 0xbe;

const MOST_CHANGES = 200;

/** Bytes 5, 39 and 40, less the alarm mode. No other bit can be named, so no lesson can lie over a documented field. */
const sampleSchema = z.strictObject({
  value: z.union([z.number(), z.string().max(40)]),
  bytes: z.string().regex(/^[0-9A-F][048C]( [0-9A-F]{2}){2}$/),
});
export type Sample = z.infer<typeof sampleSchema>;

/** What was seen of one setting on one kind of unit. Its place is worked out from that each time, and never stored. */
export const lessonShape = z.object({
  key: z.enum(LEARNABLE_KEYS),
  model: z.enum(['rtd', 'thermocouple']),
  modificationCode: z.int().min(0).max(255),
  /** Taught on the virtual bench, whose places mean nothing to a real unit. */
  virtual: z.boolean(),
  changes: z
    .array(z.tuple([sampleSchema, sampleSchema]))
    .min(1)
    .max(MOST_CHANGES),
});
export type Lesson = z.infer<typeof lessonShape>;

export const lessonSchema = lessonShape.refine((lesson) => flawIn(lesson) === undefined);

type Make = Pick<Lesson, 'modificationCode' | 'virtual'>;

export const makeOf = (port: string, { modificationCode = 0 }: Identity): Make => ({
  modificationCode,
  virtual: port === DEMO_PORT || modificationCode === BENCH_MODIFICATION,
});

export const sameMake = (a: Make, b: Make): boolean =>
  a.modificationCode === b.modificationCode && a.virtual === b.virtual;

export const lessonId = ({ virtual, model, modificationCode, key }: Omit<Lesson, 'changes'>): string =>
  [virtual ? 'bench' : 'real', model, modificationCode, key].join('-');

export const spareOf = ({ bytes }: Sample): number => spareFromHex(bytes);

export const maskOf = ({ changes }: Lesson): number =>
  changes.reduce((mask, [from, to]) => mask | (spareOf(from) ^ spareOf(to)), 0);

export const valuesOf = ({ changes }: Lesson): Sample['value'][] =>
  [...new Set(changes.flat().map(({ value }) => value))].sort((a, b) => (a < b ? -1 : 1));

export const describePlace = (lesson: Lesson): string => describeBits(bitsOf(maskOf(lesson)));

/** The lessons of other settings on the same kind of unit. */
export const besides = (lesson: Omit<Lesson, 'changes'>, all: Lesson[]): Lesson[] =>
  all.filter((other) => sameMake(other, lesson) && other.model === lesson.model && other.key !== lesson.key);

/** Why a lesson cannot be believed, taken by itself. */
export function flawIn(lesson: Lesson): Message | undefined {
  const { key, changes } = lesson;
  const params = { key: LEARNABLE[key].label, bits: describePlace(lesson) };
  const [samples, mask] = [changes.flat(), maskOf(lesson)];
  if (!existsOn(key, lesson.model)) return { code: 'learn.noWiring', key };
  if (
    (lesson.modificationCode === BENCH_MODIFICATION && !lesson.virtual) ||
    samples.some(({ value }) => parseValue(LEARNABLE[key], value).value !== value)
  )
    return { code: 'learn.unsound', params };
  if (changes.some(([from, to]) => from.value === to.value)) return { code: 'learn.sameValue' };

  // Two values need one bit, and a second cannot be told from another setting that was changed along with it.
  const isOnePlace = (bits: number) => (isTrim(key) ? bitsOf(bits).length <= 1 : (bits & (bits - 1)) === 0);
  const scattered = changes
    .map(([from, to]) => spareOf(from) ^ spareOf(to))
    .find((bits) => !isOnePlace(bits));
  if (scattered)
    return { code: 'learn.ambiguous', params: { ...params, bits: describeBits(bitsOf(scattered)) } };

  // Only a chain of changes shows every bit in which any two of the values differ.
  const reached = new Set([samples[0]?.value]);
  for (const known of reached)
    for (const [from, to] of changes)
      if (from.value === known || to.value === known) reached.add(from.value).add(to.value);
  if (samples.some(({ value }) => !reached.has(value)))
    return { code: 'learn.startFromTaught', params: { ...params, values: [...reached].join(', ') } };
  const agree = (a: Sample, b: Sample) =>
    (a.value === b.value) === (((spareOf(a) ^ spareOf(b)) & mask) === 0);
  if (!isOnePlace(mask) || !samples.every((a) => samples.every((b) => agree(a, b))))
    return { code: 'learn.contradicts', params };
  return undefined;
}

/** A setting that lies between another's bits counts too: one of the two has taken in a stranger's. */
export function clashOf(lesson: Lesson, all: Lesson[]): Message | undefined {
  const spans = (each: Lesson) =>
    bitsOf(maskOf(each)).map(([byte, mask]): Bits[number] => [byte, spanOf(mask)]);
  const other = besides(lesson, all).find((each) => overlap(spans(each), spans(lesson)));
  return (
    other && {
      code: 'learn.overlapsLearned',
      params: { key: LEARNABLE[lesson.key].label, other: LEARNABLE[other.key].label },
    }
  );
}

/** What is known of a setting once `fresh` is added to it, or why it cannot be. */
export function joinLesson(
  fresh: Lesson,
  all: Lesson[],
): { lesson: Lesson; problem?: Message; isNew: boolean } {
  const { changes: held = [] } = all.find((each) => lessonId(each) === lessonId(fresh)) ?? {};
  const textOf = (change: Sample[]) =>
    change
      .map(({ value, bytes }) => `${value}=${bytes}`)
      .sort()
      .join();
  const known = new Set(held.map(textOf));
  const added = fresh.changes.filter((change) => !known.has(textOf(change)));
  const lesson = { ...fresh, changes: [...held, ...added] };
  const problem: Message | undefined =
    lesson.changes.length > MOST_CHANGES
      ? { code: 'learn.tooMany', params: { key: LEARNABLE[fresh.key].label } }
      : (clashOf(lesson, all) ?? flawIn(lesson));
  return { lesson, problem, isNew: added.length > 0 };
}
