import type { HistoryEntry } from '@shared/api/writing';
import { errorCode, fail, Failure } from '@shared/failure';
import { join, sep } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { now } from '../../time';
import type { Disk } from './file-system';
import { fileName, namesIn } from './folder';
import { HistoryIndex, outlineOf, type Outline } from './history-index';
import { StoredFile, unwrap, type FileKind } from './home';

/** The bus's timers wait no longer than this for a search. */
const SLICE_MS = 4;

interface Search {
  limit?: number;
  /** May be asked of one entry more than once. */
  keep(outline: Outline): boolean;
  /** Hears of each entry that is kept, before `keep` is asked of the next. */
  onFound?(entry: HistoryEntry): void;
  onUnreadable?(error: unknown): void;
}

/** A file for each entry, which other processes, older releases and the user's own hands may add or remove at any time. */
export class HistoryFolder {
  private readonly index: HistoryIndex;

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly kind: FileKind<HistoryEntry>,
  ) {
    this.index = new HistoryIndex(disk, `${path}.index`);
  }

  file(id: string): StoredFile<HistoryEntry> {
    return new StoredFile(this.disk, join(this.path, fileName(id)), this.kind);
  }

  /**
   * The newest entries that are kept, each once. The folder's listing says what there is, and the index only which files
   * need not be opened: what is returned has been read and judged anew. One damaged file does not hide the rest.
   */
  async search({ limit = Infinity, keep, onFound, onUnreadable }: Search): Promise<HistoryEntry[]> {
    const [names] = await Promise.all([namesIn(this.disk, this.path), this.index.load()]);
    const found = new Map<string, HistoryEntry>();
    let counted = 0;
    let sliceEnd = now() + SLICE_MS;
    for (const name of names) {
      if (counted >= limit) break;
      if (now() > sliceEnd) {
        await letOthersRun();
        sliceEnd = now() + SLICE_MS;
      }
      const path = this.path + sep + name;
      try {
        const entry = this.readIfKept(name, path, keep);
        if (!entry) continue;
        // A copy under another name is listed out of its turn, and gives way to the original.
        const isOriginal = name === fileName(entry.id);
        if (isOriginal) counted++;
        if (isOriginal || !found.has(entry.id)) found.set(entry.id, entry);
        onFound?.(entry);
      } catch (error) {
        if (errorCode(error) !== 'ENOENT')
          onUnreadable?.(error instanceof Failure ? error : fail('store.unreadable', { path }));
      }
    }
    this.index.save(names);
    return [...found.values()];
  }

  settled(): Promise<void> {
    return this.index.settled();
  }

  private readIfKept(name: string, path: string, keep: Search['keep']): HistoryEntry | undefined {
    // Taken before the read, so that a change in between is noticed the next time.
    const stamp = this.disk.stampNow(path);
    const known = this.index.get(name, stamp);
    if (known && !keep(known)) return undefined;

    const json: unknown = JSON.parse(this.disk.readNow(path));
    const outline = this.outlineIn(json, path);
    if (!known) this.index.set(name, stamp, outline);
    return keep(outline) ? unwrap(this.kind, json, path) : undefined;
  }

  /** Validating takes longer than reading, so it waits until an entry is wanted, unless its outline looks wrong. */
  private outlineIn(json: unknown, path: string): Outline {
    const entry = json as HistoryEntry & { version: number };
    const looksRight =
      entry.version <= this.kind.version && Date.parse(entry.time) && entry.target && entry.changes;
    return outlineOf(looksRight ? entry : unwrap(this.kind, json, path));
  }
}
