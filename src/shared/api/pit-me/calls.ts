import type { Lesson } from '../../devices/pit-me/lesson';
import { rangeProfileSchema, type RangeProfile } from '../../devices/pit-me/profile';
import type { VerificationRecord } from '../../devices/pit-me/verification';
import type { Message } from '../../i18n/message';
import { command, returning, uploadSchema } from '../call';
import { idSchema } from '../schemas';
import type { SavedFile } from '../site';

/** How many of each a library file has added, and the lessons that disagree with those here. */
export interface Imported {
  profiles: number;
  lessons: number;
  leftOut: Message[];
}

export const PIT_ME_CALLS = {
  'profiles.list': returning<RangeProfile[]>()({}),
  'profiles.save': command({ profile: rangeProfileSchema }),
  'profiles.remove': command({ id: idSchema }),
  'profiles.export': returning<SavedFile | undefined>()({}),
  'profiles.import': returning<Imported | undefined>()({ upload: uploadSchema.optional() }),
  'lessons.list': returning<Lesson[]>()({}),
  'lessons.forget': command({ id: idSchema }),
  /** Newest first: those of one unit, or all. */
  'records.list': returning<VerificationRecord[]>()({ unitId: idSchema.optional() }),
};
