import { now, sleep } from '../time';

/** How long after a write we go on reading, while another value still shows. */
export const LONGEST_CACHE_MS = 10_000;
/** Few transparent converters have a cache, so until one shows, a device that ignores a write is the likelier. */
const UNLIKELY_CACHE_MS = 5000;
const PAUSE_MS = 400;

/** A run of coils (function 1) or of holding registers (function 3) of one unit. */
export interface Span {
  address: number;
  fn: number;
  first: number;
}

interface Written {
  value: number;
  at: number;
  showedNew?: true;
  showedOther?: true;
}

const keyOf = ({ address, fn, first }: Span, index: number) => `${address} ${fn} ${first + index}`;

/** Notices a converter that answers reads from its cache: a write goes on showing another value. */
export class CacheWatch {
  /** One register has shown both its written value and another. */
  hasBeenSeen = false;
  /** When a read was last given up with another value in it. */
  gaveUpAt = -Infinity;
  /** When a write last went unanswered whose value showed already, so that no read can prove it. */
  unprovableAt = -Infinity;
  private readonly lastRead = new Map<string, number>();
  private readonly written = new Map<string, Written>();

  constructor(private readonly isGateway: () => boolean) {}

  get isLikely(): boolean {
    return this.isGateway() || this.hasBeenSeen;
  }

  get patienceMs(): number {
    return this.isLikely ? LONGEST_CACHE_MS : UNLIKELY_CACHE_MS;
  }

  showsAlready(span: Span, values: number[]): boolean {
    return values.every((value, index) => this.lastRead.get(keyOf(span, index)) === value);
  }

  /** Without `mustShow`, the register may rightly go on showing something else. */
  wrote(span: Span, values: number[], mustShow: boolean): void {
    for (const [index, value] of values.entries())
      if (mustShow) this.written.set(keyOf(span, index), { value, at: now() });
      else this.written.delete(keyOf(span, index));
  }

  /** Reads again for as long as a value may be from before a write. */
  async readFresh(span: Span, read: () => Promise<number[]>): Promise<number[]> {
    for (; ; await sleep(PAUSE_MS)) {
      const values = await read();
      if (!values.map((value, index) => this.mayBeStale(keyOf(span, index), value)).includes(true))
        return values;
    }
  }

  /** The same for a device's own functions, which only a gateway would cache. `first` is the reading so far. */
  async readUntil<T>(first: T, read: () => Promise<T>, showsWrite: (reading: T) => boolean): Promise<T> {
    if (!this.isGateway() || showsWrite(first)) return first;
    for (const until = now() + LONGEST_CACHE_MS; ;) {
      const reading = await sleep(PAUSE_MS).then(read);
      if (showsWrite(reading)) this.hasBeenSeen = true;
      else if (now() < until) continue;
      else this.gaveUpAt = now();
      return reading;
    }
  }

  private mayBeStale(key: string, value: number): boolean {
    this.lastRead.set(key, value);
    const write = this.written.get(key);
    if (!write) return false;
    // Each request has its own place in a cache, so one fresh reply says nothing of the others.
    const isRecent = () => now() - write.at < this.patienceMs;
    if (value === write.value) write.showedNew = true;
    else if (isRecent()) write.showedOther = true;
    if (write.showedNew && write.showedOther) this.hasBeenSeen = true;
    if (isRecent()) return value !== write.value;
    if (value !== write.value && write.showedOther) this.gaveUpAt = now();
    this.written.delete(key);
    return false;
  }
}
