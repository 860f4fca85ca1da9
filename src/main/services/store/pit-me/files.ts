import { rangeProfileSchema } from '@shared/devices/pit-me/profile';
import { verificationRecordSchema } from '@shared/devices/pit-me/verification';
import { z } from 'zod';
import { fileKind } from '../home';

export const PROFILE = fileKind('profile', rangeProfileSchema);
export const PROFILE_LIBRARY = fileKind('profiles', z.object({ profiles: z.array(rangeProfileSchema) }));
export const VERIFICATION = fileKind('verification', verificationRecordSchema, 3);
