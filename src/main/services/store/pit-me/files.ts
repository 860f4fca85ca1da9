import { lessonSchema, lessonShape } from '@shared/devices/pit-me/lesson';
import { rangeProfileSchema } from '@shared/devices/pit-me/profile';
import { verificationRecordSchema } from '@shared/devices/pit-me/verification';
import { z } from 'zod';
import { fileKind } from '../home';

export const PROFILE = fileKind('profile', rangeProfileSchema);
export const LESSON = fileKind('lesson', lessonSchema);
/** Version 2 adds the lessons. */
export const PROFILE_LIBRARY = fileKind(
  'profiles',
  z.object({ profiles: z.array(rangeProfileSchema), lessons: z.array(lessonShape).max(500).optional() }),
  2,
);
export const VERIFICATION = fileKind('verification', verificationRecordSchema, 3);
