import { errorCode, fail } from '@shared/failure';
import { newId } from '@shared/ids';
import { mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { ZodType } from 'zod';

export function homeFolder({ env, platform } = process): string {
  if (env.BUSWRIGHT_HOME) return resolve(env.BUSWRIGHT_HOME);
  if (platform === 'win32') return join(env.APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Buswright');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Buswright');
  return join(env.XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'buswright');
}

/** A stored file names its kind and version. A new version needs a migration in `unwrap` and a fixture. */
export interface FileKind<Data> {
  name: string;
  version: number;
  schema: ZodType<Data>;
}

export const wrap = <Data extends object>({ name, version }: FileKind<Data>, data: Data): string =>
  `${JSON.stringify({ format: `buswright-${name}`, version, ...data }, null, 1)}\n`;

export function unwrap<Data>(kind: FileKind<Data>, json: unknown, path: string): Data {
  const { format, version } = (json ?? {}) as { format?: unknown; version?: unknown };
  const isKind = format === `buswright-${kind.name}` && typeof version === 'number';
  if (isKind && version > kind.version) throw fail('store.newerVersion', { path, version });
  const parsed = kind.schema.safeParse(json);
  if (!isKind || !parsed.success) throw fail('store.unreadable', { path });
  return parsed.data;
}

/** One JSON file in the home folder. It is replaced atomically, so that another process never reads half of it. */
export class StoredFile<Data extends object> {
  private updating: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    private readonly kind: FileKind<Data>,
  ) {}

  async read(): Promise<Data | undefined> {
    let json: unknown;
    try {
      json = JSON.parse(await readFile(this.path, 'utf8'));
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined;
    }
    return unwrap(this.kind, json, this.path);
  }

  async write(data: Data): Promise<void> {
    try {
      await mkdir(dirname(this.path), { recursive: true });
      // Backups hold passwords.
      await writeFileAtomic(this.path, wrap(this.kind, data), { mode: 0o600 });
    } catch (error) {
      throw fail('store.cannotWrite', { path: this.path, detail: errorCode(error) });
    }
  }

  /** A file that cannot be read is set aside, not overwritten. */
  update(change: (data: Data | undefined) => Data): Promise<Data> {
    const updated = this.updating.then(async () => {
      const data = change(
        await this.read().catch(() =>
          rename(this.path, `${this.path}.${newId()}.unread`).then(
            () => undefined,
            () => undefined,
          ),
        ),
      );
      await this.write(data);
      return data;
    });
    this.updating = updated.catch(() => undefined);
    return updated;
  }

  async settled(): Promise<void> {
    await this.updating;
  }

  remove(): Promise<void> {
    return rm(this.path, { force: true });
  }
}

/** A file for each item, so that the app and the command line can add to it at once. */
export class StoredFolder<Data extends object> {
  constructor(
    private readonly path: string,
    private readonly kind: FileKind<Data>,
  ) {}

  file(id: string): StoredFile<Data> {
    return new StoredFile(join(this.path, `${id.replace(/[^\w-]/g, '_')}.json`), this.kind);
  }

  /** Newest first. One damaged file does not hide the rest. */
  async list({
    limit = Infinity,
    keep,
    onUnreadable,
  }: { limit?: number; keep?(data: Data): boolean; onUnreadable?(error: unknown): void } = {}): Promise<
    Data[]
  > {
    const names = (await readdir(this.path).catch(() => [])).filter((name) => name.endsWith('.json'));
    const items: Data[] = [];
    for (const name of names.sort().reverse()) {
      if (items.length >= limit) break;
      const data = await new StoredFile(join(this.path, name), this.kind)
        .read()
        .catch((error: unknown) => void onUnreadable?.(error));
      if (data && (keep?.(data) ?? true)) items.push(data);
    }
    return items;
  }
}
