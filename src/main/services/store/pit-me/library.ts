import type { Imported } from '@shared/api/pit-me/calls';
import { parseJson } from '@shared/config-file/json';
import { LESSONS_FACT, type Image } from '@shared/devices/image';
import { LEARNABLE } from '@shared/devices/pit-me/learnable';
import {
  clashOf,
  flawIn,
  joinLesson,
  lessonId,
  makeOf,
  sameMake,
  type Lesson,
} from '@shared/devices/pit-me/lesson';
import type { RangeProfile } from '@shared/devices/pit-me/profile';
import { lessonFrom, type Claim, type Reading } from '@shared/devices/pit-me/teaching';
import { refuse, refuseIfAny } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { decodeText } from '../../files/decode-text';
import type { StoredFolder } from '../folder';
import { unwrap, wrap } from '../home';
import { PROFILE_LIBRARY } from './files';

interface Library {
  profiles: StoredFolder<RangeProfile>;
  lessons: StoredFolder<Lesson>;
}

/** Room for thousands of profiles. It is parsed in this process, which a larger file would hold up. */
const LARGEST_LIBRARY_BYTES = 1 << 21;

/** The facts that tell the codec what has been learned of such a unit. */
export async function taughtFacts(
  { lessons }: Library,
  { target, identity }: Reading,
): Promise<Image['facts']> {
  if (target.type !== 'pit-me') return {};
  const make = makeOf(target.port, identity);
  const suited = (await lessons.all()).filter((lesson) => sameMake(lesson, make));
  return suited.length > 0 ? { [LESSONS_FACT]: JSON.stringify(suited) } : {};
}

/** Stores what two readings show, or refuses. It gives all that is then known of the setting. */
export async function learn(
  { lessons }: Library,
  claim: Claim,
  first: Reading,
  second: Reading,
): Promise<Lesson> {
  const known = await lessons.list({ whole: true });
  const { lesson, problem } = joinLesson(lessonFrom(claim, first, second, known), known);
  refuseIfAny(problem ? [problem] : []);
  await lessons.put(lessonId(lesson), lesson);
  return lesson;
}

/** Without lessons it is written in version 1, which earlier releases read. */
export async function exportLibrary(library: Library): Promise<string> {
  const profiles = await library.profiles.list({ whole: true });
  const lessons = await library.lessons.list({ whole: true });
  return lessons.length > 0
    ? wrap(PROFILE_LIBRARY, { profiles, lessons })
    : wrap({ ...PROFILE_LIBRARY, version: 1 }, { profiles });
}

function readLibrary(bytes: Buffer, name: string) {
  if (bytes.length > LARGEST_LIBRARY_BYTES) throw refuse('store.unreadable', { path: name });
  const { profiles, lessons = [] } = unwrap(PROFILE_LIBRARY, parseJson(decodeText(bytes).text), name);
  const isTwice = (lesson: Lesson) =>
    lessons.some((other) => other !== lesson && lessonId(other) === lessonId(lesson));
  const unsound = lessons.find((lesson) => isTwice(lesson) || flawIn(lesson) || clashOf(lesson, lessons));
  if (unsound) throw refuse('learn.unsoundFile', { path: name, key: unsound.key });
  return { profiles, lessons };
}

/** Nothing that is here already is replaced. A lesson that agrees with ours adds its values, and any other is left out. */
export async function importLibrary(library: Library, bytes: Buffer, name: string): Promise<Imported> {
  const { profiles, lessons } = readLibrary(bytes, name);
  const held = await library.profiles.list({ whole: true });
  const fresh = profiles.filter(
    (profile) =>
      !held.some(
        ({ id, bytes, virtual }) =>
          id === profile.id || (bytes === profile.bytes && virtual === profile.virtual),
      ),
  );
  for (const profile of fresh) await library.profiles.file(profile.id).write(profile);

  const leftOut: Message[] = [];
  let learned = 0;
  for (const given of lessons) {
    const { lesson, problem, isNew } = joinLesson(given, await library.lessons.all({ whole: true }));
    if (problem) leftOut.push({ code: 'learn.notImported', params: { key: LEARNABLE[given.key].label } });
    else if (isNew) {
      await library.lessons.put(lessonId(lesson), lesson);
      learned++;
    }
  }
  return { profiles: fresh.length, lessons: learned, leftOut };
}
