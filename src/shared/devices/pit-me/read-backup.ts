import { without } from '../../collections';
import type { DeviceDescription, Notice } from '../description';
import { changedCells, lessonsOf, LESSONS_FACT } from '../image';
import { pitMeCodec } from './codec';
import { isTrim, LEARNABLE, LEARNABLE_KEYS } from './learnable';
import { jointMask, learnedValues, lessonsIn } from './learned';
import { ALL_SPARE, bitsOf, describeBits, putSpare, spareIn } from './spare-bits';

/** A backup is read by today's lessons, since one that has been forgotten may have been wrong. */
export const readBackup: NonNullable<DeviceDescription['readBackup']> = ({ image, other, present }) => {
  const applies = !other || present.isAlike;
  const facts = { ...without(image.facts, LESSONS_FACT), ...(applies && lessonsOf(present.image)) };
  const today = { cells: image.cells, facts };
  const { settings } = pitMeCodec.decode(today);
  const [held, now] = [learnedValues(today), learnedValues(present.image)];
  const lessons = [image, present.image].flatMap(lessonsIn);
  const differing = spareIn(image.cells) ^ spareIn(present.image.cells);
  const unnamed = LEARNABLE_KEYS.filter(
    (key) => lessons.some((lesson) => lesson.key === key) && !(key in held && key in now),
  );
  const untaught = differing & ~jointMask(lessons);
  const ofUntaught = (code: 'learn.bitsStay' | 'learn.bitsNotCarried'): Notice[] =>
    untaught ? [{ level: 'warning', code, params: { bits: describeBits(bitsOf(untaught)) } }] : [];

  if (other) {
    const mayDiffer = (key: string) =>
      !applies || differing & jointMask(lessons.filter((lesson) => lesson.key === key));
    const notices = unnamed
      .filter((key) => !isTrim(key) && mayDiffer(key))
      .map((key): Notice => {
        return { level: 'warning', code: 'learn.notRestored', key, params: { key: LEARNABLE[key].label } };
      });
    return {
      settings: without(settings, ...unnamed),
      notices: [...notices, ...ofUntaught('learn.bitsNotCarried')],
    };
  }

  // Its own unit once held these very bits, so they go back even where they have no name.
  const own = { ...held };
  const named = jointMask(lessonsIn(today).filter(({ key }) => !unnamed.includes(key)));
  if (unnamed.length === 0 || (differing & ~named) === 0)
    return { settings, notices: ofUntaught('learn.bitsStay'), own };
  const cells = { ...present.image.cells };
  putSpare(cells, ALL_SPARE, spareIn(image.cells));
  for (const byte of changedCells(present.image.cells, cells)) own[`byte${byte}`] = cells[byte] ?? 0;
  return { settings, own, notices: [{ level: 'info', code: 'learn.restoredAsBytes' }] };
};
