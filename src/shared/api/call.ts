import { z } from 'zod';
import { nameSchema } from './schemas';

/** Declares a call by its input's schema; the result is the engine's own word and needs only a type. */
export const returning =
  <Result>() =>
  <Shape extends z.ZodRawShape>(shape: Shape) =>
    ({ input: z.object(shape) }) as { input: z.ZodObject<Shape>; types?: { result: Result } };
export const command = returning<void>();

export const uploadSchema = z.object({ name: nameSchema, base64: z.string() });
