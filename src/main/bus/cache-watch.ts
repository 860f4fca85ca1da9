import { now } from '../time';

/** How long after a write we go on reading, while the old value still shows. */
export const LONGEST_CACHE_MS = 10_000;

/** A run of coils (function 1) or of holding registers (function 3) of one unit. */
export interface Span {
  address: number;
  fn: number;
  first: number;
}

const keyOf = ({ address, fn, first }: Span, index: number) => `${address} ${fn} ${first + index}`;

/** Notices a gateway that answers reads from its cache: an acknowledged write goes on showing its old value. */
export class CacheWatch {
  /** An old value has been seen to give way to the written one. */
  hasBeenSeen = false;
  /** When a read last had to be given up with an old value in it. */
  gaveUpAt = -Infinity;
  private readonly lastRead = new Map<string, number>();
  private readonly written = new Map<string, { old: number; at: number; showedOld?: true }>();

  wrote(span: Span, values: number[]): void {
    for (const [index, value] of values.entries()) {
      const key = keyOf(span, index);
      const old = this.lastRead.get(key);
      if (old === undefined || old === value) this.written.delete(key);
      else this.written.set(key, { old, at: now() });
    }
  }

  /** Whether these values may be from before a write, and there is still time to read again. */
  mustReadAgain(span: Span, values: number[]): boolean {
    let again = false;
    for (const [index, value] of values.entries()) {
      const key = keyOf(span, index);
      this.lastRead.set(key, value);
      const write = this.written.get(key);
      if (!write) continue;
      // Each request has its own place in a cache, so one fresh reply says nothing of the others.
      const isRecent = now() - write.at < LONGEST_CACHE_MS;
      if (value !== write.old) this.hasBeenSeen ||= write.showedOld ?? false;
      else if (isRecent) again = write.showedOld = true;
      else if (write.showedOld) this.gaveUpAt = now();
      if (!isRecent) this.written.delete(key);
    }
    return again;
  }
}
