import { errorCode, fail, failedWith, type Failure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { newId } from '@shared/ids';

import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

import type { ZodType } from 'zod';
import type { Disk } from './file-system';
import { diskTrouble } from './held';

export function homeFolder({ env, platform } = process): string {
  if (env.BUSWRIGHT_HOME) return resolve(env.BUSWRIGHT_HOME);
  if (platform === 'win32') return join(env.APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Buswright');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Buswright');
  return join(env.XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'buswright');
}

/** A stored file names its kind and version. The schema takes every older version too, and each has a fixture. */
export interface FileKind<Data> {
  name: string;
  version: number;
  schema: ZodType<Data>;
}

export const fileKind = <Data>(name: string, schema: ZodType<Data>, version = 1): FileKind<Data> => ({
  name,
  version,
  schema,
});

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

export const isAbsence = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(errorCode(error));

export const cannotRead = (path: string, error: unknown): Failure =>
  fail('store.cannotRead', { path, ...diskTrouble(error) });

/** The disk would not hand the file over, which says nothing of what is in it. */
export const isOutOfReach = (error: unknown): error is Failure => failedWith(error, 'store.cannotRead');

/** For a caller that can do without a damaged file, but must not take one that is out of reach for an empty one. */
export function throwIfOutOfReach(error: unknown): undefined {
  if (isOutOfReach(error)) throw error;
}

export function parseStored<Data>(kind: FileKind<Data>, text: string, path: string): Data {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw fail('store.unreadable', { path });
  }
  return unwrap(kind, json, path);
}

/** Hears of a stored file that cannot be read, and once more if it is moved out of the way. */
export type OnDamaged = (path: string, news: Message) => void;

/** One JSON file in the home folder. */
export class StoredFile<Data extends object> {
  private updating: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly disk: Disk,
    readonly path: string,
    private readonly kind: FileKind<Data>,
    private readonly onDamaged?: OnDamaged,
  ) {}

  async read(): Promise<Data | undefined> {
    const text = await this.disk.read(this.path).catch((error: unknown) => {
      if (!isAbsence(error)) throw cannotRead(this.path, error);
    });
    return text === undefined ? undefined : parseStored(this.kind, text, this.path);
  }

  async write(data: Data): Promise<void> {
    try {
      await this.disk.write(this.path, wrap(this.kind, data));
    } catch (error) {
      throw this.cannotWrite(error);
    }
  }

  /** A file that does not parse is set aside, not overwritten. One that is out of reach stays, and the update fails. */
  update(change: (data: Data | undefined) => Data): Promise<Data> {
    const updated = this.updating.then(async () => {
      const data = change(await this.read().catch((error) => throwIfOutOfReach(error) ?? this.setAside()));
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
    return this.disk.remove(this.path).catch((error: unknown) => {
      throw this.cannotWrite(error);
    });
  }

  private cannotWrite(error: unknown): Failure {
    return fail('store.cannotWrite', { path: this.path, ...diskTrouble(error) });
  }

  private async setAside(): Promise<undefined> {
    const keptAs = `${this.path}.${newId()}.unread`;
    try {
      await this.disk.rename(this.path, keptAs);
      this.onDamaged?.(this.path, { code: 'store.setAside', params: { path: this.path, keptAs } });
    } catch (error) {
      // Another process may have moved it first.
      if (errorCode(error) !== 'ENOENT') throw this.cannotWrite(error);
    }
  }
}
