import type { HistoryEntry } from '@shared/api/writing';
import { fail, Failure } from '@shared/failure';
import { join, sep } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { now } from '../../time';
import type { Disk } from './file-system';
import { fileName, namesIn, type Reading } from './folder';
import { HELD_FILE_MS, onceLetGo } from './held';
import { HistoryIndex, outlineOf, type Outline } from './history-index';
import { cannotRead, isAbsence, parseStored, StoredFile, throwIfOutOfReach, type FileKind } from './home';

/** The bus's timers wait no longer than this for a search. */
const SLICE_MS = 4;

/** A search is `whole` unless it says otherwise. */
export interface SearchOptions extends Reading {
  /** Hears of each file that is passed over. */
  onUnreadable?(error: Failure, path: string): void;
  /** For a process that asks one question and ends: files that it has already checked are not checked again. */
  asOfStart?: boolean;
}

interface Search extends SearchOptions {
  limit?: number;
  /** May be asked of one entry more than once. */
  keep(outline: Outline): boolean;
  /** Hears of each entry that is kept, before `keep` is asked of the next. */
  onFound?(entry: HistoryEntry): void;
}

/**
 * Enough of an entry for its outline, or nothing if it looks wrong. Validating takes longer than reading, so it waits until
 * an entry is wanted. Usually all that counts comes before the identity and the backup, which are most of the file.
 */
function skim(text: string, newestVersion: number): HistoryEntry | undefined {
  const parse = (json: string) => JSON.parse(json) as HistoryEntry & { version: number };
  const looksRight = ({ version, id, time, state, target, changes }: ReturnType<typeof parse>) =>
    version <= newestVersion && id && Date.parse(time) && state && target && changes;
  const cut = text.indexOf('"identity":');
  if (cut > 0 && !/"(?:unitId|name|unconfirmed)":/.test(text.slice(cut))) {
    const head = parse(`${text.slice(0, cut)}"changes":[]}`);
    if (looksRight(head)) return head;
  }
  const whole = parse(text);
  return looksRight(whole) ? whole : undefined;
}

function failureOf(path: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  return error instanceof Error && 'code' in error
    ? cannotRead(path, error)
    : fail('store.unreadable', { path });
}

/** A file for each entry, which other processes, older releases and the user's own hands may add or remove at any time. */
export class HistoryFolder {
  private readonly index: HistoryIndex;
  private hasCheckedAll = false;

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
  async search({
    limit = Infinity,
    keep,
    onFound,
    onUnreadable,
    whole = true,
    asOfStart,
  }: Search): Promise<HistoryEntry[]> {
    const [names] = await Promise.all([namesIn(this.disk, this.path), this.index.load()]);
    const found = new Map<string, HistoryEntry>();
    const isChecked = Boolean(asOfStart) && this.hasCheckedAll;
    let counted = 0;
    let sliceEnd = now() + SLICE_MS;
    // There may be thousands of files, so all of them share one wait.
    const patientUntil = now() + HELD_FILE_MS;
    for (const name of names) {
      if (counted >= limit) break;
      if (now() > sliceEnd) {
        await letOthersRun();
        sliceEnd = now() + SLICE_MS;
      }
      const path = this.path + sep + name;
      try {
        const entry = await onceLetGo(
          () => this.readIfKept(name, path, keep, isChecked),
          patientUntil - now(),
        );
        if (!entry) continue;
        // A copy under another name is listed out of its turn, and gives way to the original.
        const isOriginal = name === fileName(entry.id);
        if (isOriginal) counted++;
        if (isOriginal || !found.has(entry.id)) found.set(entry.id, entry);
        onFound?.(entry);
      } catch (error) {
        if (isAbsence(error)) continue;
        const failure = failureOf(path, error);
        if (whole) throwIfOutOfReach(failure);
        onUnreadable?.(failure, path);
      }
    }
    this.hasCheckedAll ||= counted < limit;
    this.index.save(names);
    return [...found.values()];
  }

  settled(): Promise<void> {
    return this.index.settled();
  }

  private readIfKept(
    name: string,
    path: string,
    keep: Search['keep'],
    isChecked: boolean,
  ): HistoryEntry | undefined {
    const known = this.index.get(name);
    if (known && !keep(known.outline) && (isChecked || known.stamp === this.disk.stampNow(path)))
      return undefined;

    const { text, stamp } = this.disk.readNow(path);
    const validated = () => parseStored(this.kind, text, path);
    const outline = outlineOf(skim(text, this.kind.version) ?? validated());
    if (known?.stamp !== stamp) this.index.set(name, { stamp, outline });
    return keep(outline) ? validated() : undefined;
  }
}
