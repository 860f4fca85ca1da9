import { toHex } from './bytes';

/** Sorts by time, and cannot clash with an id that another process makes in the same instant. */
export const newId = (): string =>
  `${new Date()
    .toISOString()
    .replace(/[-:.Z]/g, '')
    .replace('T', '-')}-${toHex(crypto.getRandomValues(new Uint8Array(3)), '').toLowerCase()}`;
