import { z } from 'zod';
import { without } from '../../collections';
import type { Message } from '../../i18n/message';
import { LESSONS_FACT, type Bits, type Cells, type Image } from '../image';
import type { Settings } from '../setting';
import { ALL_BYTES, modelOf, PRIVILEGED_BYTES } from './database';
import { existsOn, isTrim, LEARNABLE, LEARNABLE_KEYS, needsJumper } from './learnable';
import { besides, clashOf, lessonSchema, maskOf, spareOf, valuesOf, type Lesson } from './lesson';
import { bitsOf, putSpare, spareIn } from './spare-bits';

let last: { text: string; lessons: Lesson[] } = { text: '[]', lessons: [] };

/** Two programs may have stored lessons that clash, and then neither is believed. */
function parseLessons(text: string): Lesson[] {
  try {
    const all = z.array(lessonSchema).parse(JSON.parse(text));
    return all.filter((lesson) => !clashOf(lesson, all));
  } catch {
    return [];
  }
}

/** The lessons that held for a unit when it was read. They travel with its image, into the screens and the backups. */
export function lessonsIn(image: Image): Lesson[] {
  const text = image.facts[LESSONS_FACT];
  if (typeof text !== 'string') return [];
  if (last.text !== text) last = { text, lessons: parseLessons(text) };
  return last.lessons.filter(({ model }) => model === modelOf(image));
}

export const jointMask = (lessons: Lesson[]): number =>
  lessons.reduce((mask, lesson) => mask | maskOf(lesson), 0);

/**
 * A trim has values that nobody has taught, and those may differ in bits that are not yet known to be its own. So it is
 * read only while all the bits that no lesson explains stand as they once did in its teaching.
 */
function valueIn(cells: Cells, lesson: Lesson, all: Lesson[]) {
  const [spare, mask, samples] = [spareIn(cells), maskOf(lesson), lesson.changes.flat()];
  const unexplained = ~(mask | jointMask(besides(lesson, all)));
  const agreesIn = (bits: number) => samples.find((sample) => ((spareOf(sample) ^ spare) & bits) === 0);
  return isTrim(lesson.key) && !agreesIn(unexplained) ? undefined : agreesIn(mask)?.value;
}

export function learnedValues(image: Image): Settings {
  const lessons = lessonsIn(image);
  return Object.fromEntries(
    lessons.flatMap((lesson) => {
      const value = valueIn(image.cells, lesson, lessons);
      return value === undefined ? [] : [[lesson.key, value]];
    }),
  );
}

export function byLessons(settings: Settings, facts: Image['facts']): Settings {
  const cells = Object.fromEntries(ALL_BYTES.map((byte) => [byte, Number(settings[`byte${byte}`])]));
  const isWhole = Object.values(cells).every(Number.isInteger);
  return { ...without(settings, ...LEARNABLE_KEYS), ...(isWhole && learnedValues({ cells, facts })) };
}

export const learnedBits = (key: string, image: Image): Bits =>
  bitsOf(jointMask(lessonsIn(image).filter((lesson) => lesson.key === key)));

/** Puts the wanted ones into `cells`, and says why any cannot be. */
export function putLearned(before: Image, cells: Cells, wanted: Settings): Message[] {
  const lessons = lessonsIn(before);
  return LEARNABLE_KEYS.filter((key) => key in wanted).flatMap((key): Message[] => {
    const params = { key: LEARNABLE[key].label, name: key };
    if (!existsOn(key, modelOf(before))) return [{ code: 'learn.noWiring', key }];
    const lesson = lessons.find((each) => each.key === key);
    if (!lesson) return [{ code: 'learn.notTaught', key, params }];
    const sample = lesson.changes.flat().find(({ value }) => value === wanted[key]);
    if (!sample) {
      const [value, values] = [String(wanted[key]), valuesOf(lesson).join(', ')];
      return [{ code: 'learn.valueNotTaught', key, params: { ...params, value, values } }];
    }
    if (valueIn(cells, lesson, lessons) === undefined) return [{ code: 'learn.unreadable', key, params }];
    putSpare(cells, maskOf(lesson), spareOf(sample));
    return [];
  });
}

/** The spare bits of the wiring scheme and the trims. */
export const jumperMask = (image: Image): number =>
  jointMask(lessonsIn(image).filter(({ key }) => needsJumper(key)));

/** All that the unit is known to take only while jumper S1 is fitted. */
export const privilegedBits = (image: Image): Bits => [
  ...PRIVILEGED_BYTES.map((byte): Bits[number] => [byte, 0xff]),
  ...bitsOf(jumperMask(image)),
];
