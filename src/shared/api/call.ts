import { z } from 'zod';
import { idSchema, nameSchema } from './schemas';

/** Declares a call by its input's schema; the result is the engine's own word and needs only a type. */
export const returning =
  <Result>() =>
  <Shape extends z.ZodRawShape>(shape: Shape) =>
    ({ input: z.object(shape) }) as { input: z.ZodObject<Shape>; types?: { result: Result } };
export const command = returning<void>();

/** A large file's `start` has come before, in pieces. */
export const uploadSchema = z.object({
  name: nameSchema,
  base64: z.string(),
  start: z.object({ id: idSchema, size: z.int() }).optional(),
});
export type Upload = z.infer<typeof uploadSchema>;

/** Taking in a whole large file at once would hold up the bus. */
export const UPLOAD_PIECE_BYTES = 1 << 20;
