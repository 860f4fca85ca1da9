import { toFailure } from '@shared/failure';
import { join } from 'node:path';
import type { Disk } from './file-system';
import { cannotRead, isAbsence, isOutOfReach, StoredFile, type FileKind, type OnDamaged } from './home';

export const fileName = (id: string) => `${id.replace(/[^\w-]/g, '_')}.json`;

/** Newest first, since an id begins with its time. */
export async function namesIn(disk: Disk, folder: string): Promise<string[]> {
  const names = await disk.list(folder).catch((error: unknown) => {
    if (isAbsence(error)) return [];
    throw cannotRead(folder, error);
  });
  return names
    .filter((name) => name.endsWith('.json'))
    .sort()
    .reverse();
}

export interface Reading {
  /** Fails if a file is out of reach, rather than telling the user and going on without it. */
  whole?: boolean;
}

/** A file for each item, so that the app and the command line can add to it at once. */
export class StoredFolder<Data extends object> {
  private cache?: { stamp: number | undefined; items: Map<string, Data> };
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly kind: FileKind<Data>,
    private readonly onDamaged?: OnDamaged,
  ) {}

  file(id: string): StoredFile<Data> {
    return this.named(fileName(id));
  }

  /** Newest first. One damaged file does not hide the rest. */
  async list(reading: Reading = {}): Promise<Data[]> {
    return [...(await this.read(reading)).items.values()];
  }

  /** The same, for a folder that is asked at every read of a device: the files are read only after a change. */
  all(reading: Reading = {}): Promise<Data[]> {
    return this.inTurn(async () => {
      const stamp = await this.stamp();
      const { items, isWhole } =
        this.cache && this.cache.stamp === stamp
          ? { ...this.cache, isWhole: true }
          : await this.read(reading);
      this.cache = isWhole ? { stamp, items } : undefined;
      return [...items].sort(([a], [b]) => (a < b ? 1 : -1)).map(([, data]) => data);
    });
  }

  /** Writes an item, or removes it. Calls take effect in the order in which they were made. */
  put(id: string, data: Data | undefined): Promise<void> {
    return this.inTurn(async () => {
      const cache = this.cache?.stamp === (await this.stamp()) ? this.cache : undefined;
      this.cache = undefined;
      await (data ? this.file(id).update(() => data) : this.file(id).remove());
      if (data) cache?.items.set(fileName(id), data);
      else cache?.items.delete(fileName(id));
      this.cache = cache && { stamp: await this.stamp(), items: cache.items };
    });
  }

  async settled(): Promise<void> {
    await this.queue;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private stamp(): Promise<number | undefined> {
    return this.disk.stamp(this.path).catch(() => undefined);
  }

  private named(name: string): StoredFile<Data> {
    return new StoredFile(this.disk, join(this.path, name), this.kind, this.onDamaged);
  }

  private async read({ whole }: Reading) {
    const items = new Map<string, Data>();
    let isWhole = true;
    const tellOf = (path: string) => (error: unknown) => {
      isWhole &&= !isOutOfReach(error);
      if (whole && !isWhole) throw error;
      for (const problem of toFailure(error).problems) this.onDamaged?.(path, problem);
    };
    for (const name of (await namesIn(this.disk, this.path).catch(tellOf(this.path))) ?? []) {
      const file = this.named(name);
      const data = await file.read().catch(tellOf(file.path));
      if (data) items.set(name, data);
    }
    return { items, isWhole };
  }
}
