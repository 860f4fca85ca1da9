import { isOfTest, type HistoryEntry } from '@shared/api/writing';
import { uniqueBy } from '@shared/collections';

import { refuse } from '@shared/failure';
import { isAlive } from '../store/process';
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
  async interrupted(): Promise<HistoryEntry[]> {
    await this.units.load();
    const entries: HistoryEntry[] = [];
    for (const { pid = 0, ...entry } of await this.store.unfinished.list()) {
      const running =
        pid === process.pid
          ? this.writing.has(entry.id)
          : isAlive(pid) && Date.now() - Date.parse(entry.time) < LONGEST_WRITE_MS;
      if (running) continue;
      if (
        await this.store.history
          .file(entry.id)
          .read()
          .catch(() => undefined)
      )
        await this.store.unfinished.file(entry.id).remove();
      // A test's way back speaks for its writes. Version 1, whose entries name no unit, had none.
      else if (entry.unitId && isOfTest(entry))
        await this.end({ ...entry, state: 'interrupted' }).catch(() => undefined);
      else entries.push({ ...this.owned(entry), state: 'interrupted' });
    }
    return entries;
  }

  async dismiss(id: string): Promise<void> {
    const entry = (await this.interrupted()).find((each) => each.id === id);
    if (entry) await this.end(entry);
  }

  /** An interrupted write is settled once all that it was to change has been written anew. */
  async supersede({ wanted }: HistoryEntry, unit: Unit): Promise<void> {
    for (const entry of await this.interrupted())
      if (isStill(unit, entry) && entry.changes.every(({ key }) => key in wanted)) await this.end(entry);
  }

  async list(
    limit: number,
    wanted: (entry: HistoryEntry) => boolean = () => true,
    onUnreadable?: (error: unknown) => void,
  ): Promise<HistoryEntry[]> {
    const keep = (entry: HistoryEntry) => wanted(this.owned(entry));
    const entries = [
      ...(await this.interrupted()).filter(keep),
      ...(await this.store.history.list({ limit, keep, onUnreadable })),
    ];
    return uniqueBy(entries, ({ id }) => id)
      .sort((a, b) => b.id.localeCompare(a.id))
      .slice(0, limit)
      .map((entry) => this.owned(entry));
  }

  async get(id: string): Promise<HistoryEntry> {
    const entry =
      (await this.store.history.file(id).read()) ?? (await this.interrupted()).find((each) => each.id === id);
    if (!entry) throw refuse('history.unknownId', { id });
    await this.units.load();
    return this.owned(entry);
  }

  private owned(entry: HistoryEntry): HistoryEntry {
    return { ...entry, unitId: this.units.ownerOf(entry) };
  }
}
