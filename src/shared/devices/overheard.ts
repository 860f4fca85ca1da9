import type { Live } from './live';
import { DEVICES } from './registry';

/** The type at an address may not be known yet, so every type's are hidden at every address. */
export const secretRegisters = (): number[] =>
  Object.values(DEVICES).flatMap((device) => device.secretRegisters ?? []);

/** The reading in a telegram, by whichever type knows it. */
export const readingInTelegram = (text: string): Live | undefined =>
  Object.values(DEVICES)
    .map((device) => device.parseTelegram?.(text))
    .find((live) => live !== undefined);
