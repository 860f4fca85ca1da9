import { rangeProfileSchema, type RangeProfile } from '../../devices/pit-me/profile';
import type { VerificationRecord } from '../../devices/pit-me/verification';
import { command, returning, uploadSchema } from '../call';
import { idSchema } from '../schemas';
import type { SavedFile } from '../site';

export const PIT_ME_CALLS = {
  'profiles.list': returning<RangeProfile[]>()({}),
  'profiles.save': command({ profile: rangeProfileSchema }),
  'profiles.remove': command({ id: idSchema }),
  'profiles.export': returning<SavedFile | undefined>()({}),
  'profiles.import': returning<number | undefined>()({ upload: uploadSchema.optional() }),
  /** Newest first: those of one unit, or all. */
  'records.list': returning<VerificationRecord[]>()({ unitId: idSchema.optional() }),
};
