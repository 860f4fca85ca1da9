import { z } from 'zod';
import { LEARNABLE_KEYS, type LearnableKey } from '../../devices/pit-me/learnable';
import type { Lesson } from '../../devices/pit-me/lesson';
import type { Reading } from '../../devices/pit-me/teaching';
import { jobKind } from '../jobs';
import { targetSchema } from '../schemas';

export interface TeachingState {
  key: LearnableKey;
  /** What the next reading is compared with. */
  first: Reading;
  /** The value in `first`, once the user has stated it. */
  from?: string | number;
  /** All that is known of the setting, once the second reading has been accepted. */
  lesson?: Lesson;
  /** The line was being polled until this job paused it. */
  resumesPolling?: boolean;
}

const typed = z.union([z.number(), z.string().max(100)]);

/** It belongs to no unit, since a second unit may take the first one's place, and so its row in the list. */
export const TEACHING = jobKind<TeachingState>()(
  'pit-me-teaching',
  z.object({ key: z.enum(LEARNABLE_KEYS), target: targetSchema }),
  z.discriminatedUnion('do', [
    z.object({ do: z.literal('release') }),
    z.object({
      do: z.literal('compare'),
      from: typed,
      to: typed,
      /** The address of a second unit on the same line. */
      secondUnit: z.int().min(1).max(32).optional(),
    }),
    z.object({ do: z.literal('another') }),
  ]),
);
