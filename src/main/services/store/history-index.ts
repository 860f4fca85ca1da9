import { resultOf, type EntryResult } from '@shared/api/history';
import type { HistoryEntry } from '@shared/api/writing';
import { targetKey } from '@shared/devices/target';
import { createHash } from 'node:crypto';
import type { Disk } from './file-system';

/** All that a filter may ask of an entry. */
export interface Outline {
  id: string;
  /** In milliseconds since 1970. */
  time: number;
  /** Its target's `targetKey`. */
  place: string;
  result: EntryResult;
  unitId?: string;
  name?: string;
}

export const outlineOf = (entry: HistoryEntry): Outline => ({
  id: entry.id,
  time: Date.parse(entry.time),
  place: targetKey(entry.target),
  result: resultOf(entry),
  unitId: entry.unitId,
  name: entry.name,
});

interface Known {
  stamp: string;
  outline: Outline;
}

/** The id is left empty where it is the file's name. */
type Row = [
  file: string,
  stamp: string,
  id: string,
  time: number,
  place: string,
  result: EntryResult,
  unitId?: string | null,
  name?: string | null,
];

const stemOf = (file: string) => file.slice(0, -'.json'.length);

/** To be changed with the meaning of a row, which makes every older index count as damaged. */
const LAYOUT = 'buswright-history-index 1';

/** Fewer new files than this are read faster than the index is written. */
const LEAST_WORTH_SAVING = 200;

const headingFor = (body: string) => `${LAYOUT} ${createHash('sha1').update(body).digest('hex')}`;

/**
 * The outlines of files that have been read before. It is only a cache: a row counts while its file's stamp is the same,
 * so any process may replace the index with its own, and one that is lost or damaged costs only time.
 */
export class HistoryIndex {
  private readonly rows = new Map<string, Row>();
  private unsaved = 0;
  private loading?: Promise<void>;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
  ) {}

  load(): Promise<void> {
    return (this.loading ??= this.read().catch(() => undefined));
  }

  get(file: string): Known | undefined {
    const row = this.rows.get(file);
    if (!row) return undefined;
    const [, stamp, id, time, place, result, unitId, name] = row;
    return {
      stamp,
      outline: {
        id: id || stemOf(file),
        time,
        place,
        result,
        unitId: unitId ?? undefined,
        name: name ?? undefined,
      },
    };
  }

  set(file: string, { stamp, outline: { id, time, place, result, unitId, name } }: Known): void {
    this.rows.set(file, [file, stamp, id === stemOf(file) ? '' : id, time, place, result, unitId, name]);
    this.unsaved++;
  }

  /** Nobody waits for this. `files` are those that the folder still holds. */
  save(files: string[]): void {
    if (this.unsaved < LEAST_WORTH_SAVING) return;
    this.unsaved = 0;
    this.saving = this.saving
      .then(() => {
        const body = JSON.stringify(files.map((file) => this.rows.get(file)).filter(Boolean));
        return this.disk.write(this.path, `${headingFor(body)}\n${body}`);
      })
      .catch(() => undefined);
  }

  async settled(): Promise<void> {
    await this.saving;
  }

  private async read(): Promise<void> {
    const [heading, body = ''] = (await this.disk.read(this.path)).split('\n');
    if (heading === headingFor(body)) for (const row of JSON.parse(body) as Row[]) this.rows.set(row[0], row);
  }
}
