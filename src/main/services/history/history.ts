import { unitKeyOf } from '@shared/api/history';
import { isOfTest, type HistoryEntry } from '@shared/api/writing';
import { uniqueBy } from '@shared/collections';

import { refuse } from '@shared/failure';
import type { Reading } from '../store/folder';
import type { SearchOptions } from '../store/history-folder';
import { outlineOf, type Outline } from '../store/history-index';
import { isAlive } from '../store/process';
import { isOutOfReach, throwIfOutOfReach } from '../store/home';
import type { Store, Unit } from '../store/store';
import { isStill } from '../units/evidence';
import type { Units } from '../units/units';

/** No write lasts this long, so an older one is dead even if its process id has been given to another program. */
const LONGEST_WRITE_MS = 10 * 60_000;

const stored = (entry: HistoryEntry) => ({ ...entry, identity: { ...entry.identity } });

/** A write's record, backup included, lies in `unfinished` from before its first byte until it has ended. */
export class History {
  private readonly writing = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly units: Units,
  ) {}

  async begin(entry: HistoryEntry): Promise<void> {
    this.writing.add(entry.id);
    await this.store.unfinished.file(entry.id).write({ ...stored(entry), pid: process.pid });
  }

  async end(entry: HistoryEntry): Promise<void> {
    try {
      await this.store.history.file(entry.id).write(stored(entry));
      await this.store.unfinished.file(entry.id).remove();
    } finally {
      this.writing.delete(entry.id);
    }
  }

  /** Writes whose process ended before they did, and that nobody has dealt with yet. */
  async interrupted(reading?: Reading): Promise<HistoryEntry[]> {
    await this.units.load();
    const entries: HistoryEntry[] = [];
    for (const { pid = 0, ...entry } of await this.store.unfinished.list(reading)) {
      const running =
        pid === process.pid
          ? this.writing.has(entry.id)
          : isAlive(pid) && Date.now() - Date.parse(entry.time) < LONGEST_WRITE_MS;
      if (running) continue;
      const ended = await this.store.history
        .file(entry.id)
        .read()
        .catch((error: unknown) => (isOutOfReach(error) ? 'unknown' : undefined));
      if (ended === 'unknown') continue;
      if (ended)
        await this.store.unfinished
          .file(entry.id)
          .remove()
          .catch(() => undefined);
      // A test's way back speaks for its writes. Version 1, whose entries name no unit, had none.
      else if (entry.unitId && isOfTest(entry))
        await this.end({ ...entry, state: 'interrupted' }).catch(() => undefined);
      else entries.push({ ...this.owned(entry), state: 'interrupted' });
    }
    return entries;
  }

  async dismiss(id: string): Promise<void> {
    const entry = await this.findInterrupted(id);
    if (entry) await this.end(entry);
  }

  /** An interrupted write is settled once all that it was to change has been written anew. */
  async supersede({ wanted }: HistoryEntry, unit: Unit): Promise<void> {
    for (const entry of await this.interrupted())
      if (isStill(unit, entry) && entry.changes.every(({ key }) => key in wanted)) await this.end(entry);
  }

  /** Newest first. `wanted` sees each entry under the unit that owns it. */
  async list(
    limit: number,
    wanted: (outline: Outline) => boolean = () => true,
    options: SearchOptions = {},
  ): Promise<HistoryEntry[]> {
    const keep = (outline: Outline) => wanted(this.owned(outline));
    const whole = options.whole ?? true;
    const interrupted = (await this.interrupted({ whole })).filter((entry) => keep(outlineOf(entry)));
    const ended = await this.store.history.search({ ...options, limit, keep });
    return this.inOrder([...interrupted, ...ended]).slice(0, limit);
  }

  /** The newest entry of each unit, however old. */
  async latest(): Promise<HistoryEntry[]> {
    const interrupted = await this.interrupted({ whole: true });
    const newestIds = new Map<string, string>();
    const ended = await this.store.history.search({
      keep: (outline) => outline.id > (newestIds.get(this.units.ownerOf(outline) ?? outline.place) ?? ''),
      onFound: (entry) => newestIds.set(unitKeyOf(this.owned(entry)), entry.id),
    });
    return uniqueBy(this.inOrder([...interrupted, ...ended]), unitKeyOf);
  }

  async get(id: string): Promise<HistoryEntry> {
    const entry = (await this.store.history.file(id).read()) ?? (await this.findInterrupted(id));
    if (!entry) throw refuse('history.unknownId', { id });
    await this.units.load();
    return this.owned(entry);
  }

  /** Reading its file first tells one that is out of reach from one that is not there. */
  private async findInterrupted(id: string): Promise<HistoryEntry | undefined> {
    await this.store.unfinished.file(id).read().catch(throwIfOutOfReach);
    return (await this.interrupted()).find((each) => each.id === id);
  }

  private inOrder(entries: HistoryEntry[]): HistoryEntry[] {
    return uniqueBy(entries, ({ id }) => id)
      .sort((a, b) => (a.id < b.id ? 1 : -1))
      .map((entry) => this.owned(entry));
  }

  private owned<Item extends { id: string; unitId?: string }>(item: Item): Item {
    return item.unitId ? item : { ...item, unitId: this.units.ownerOf(item) };
  }
}
