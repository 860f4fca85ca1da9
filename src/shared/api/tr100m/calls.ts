import { z } from 'zod';
import { returning } from '../call';
import { targetSchema } from '../schemas';

export const TR100M_CALLS = {
  'tr100m.link': returning<{ elapsedMs: number }>()({
    target: targetSchema,
    action: z.enum(['test', 'listenOnly', 'restart']),
    acceptDangers: z.boolean(),
  }),
};
