import { z } from 'zod';

// Compiling schemas needs eval, which the screens' content security policy forbids. This schema is the first to be made.
z.config({ jitless: true });

/** What the user knows of a unit and the unit cannot tell. */
export const overridesSchema = z.object({
  /** From a transmitter's label. */
  model: z.enum(['rtd', 'thermocouple']).optional(),
  range: z
    .tuple([z.number(), z.number()])
    .refine(([start, end]) => start < end)
    .optional(),
  /** For another maker's device that takes only functions 15 and 16. */
  blockWrites: z.boolean().optional(),
});
export type Overrides = z.infer<typeof overridesSchema>;
