import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { onceLetGo, type Retry } from './held';

const lastWrites = new Map<string, Promise<unknown>>();

async function writeAndRename(
  path: string,
  data: string | Uint8Array,
  retry: Retry,
  mode?: number,
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.buswright-${randomUUID().slice(0, 8)}.tmp`);
  const file = await open(draft, 'wx', mode ?? old?.mode);
  try {
    try {
      // A memory stick or a share may have no owners or modes.
      if (old) await file.chown(old.uid, old.gid).catch(() => undefined);
      if (old) await file.chmod(mode ?? old.mode).catch(() => undefined);
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await retry(() => rename(draft, target));
  } catch (error) {
    await retry(() => rm(draft, { force: true })).catch(() => undefined);
    throw error;
  }
}

/**
 * Writes a file whole or not at all, through any link, and in the order of the calls. An antivirus opens each new file as
 * it is closed, so the rename alone must be tried again: write-file-atomic cannot, and atomically takes over our signals.
 */
export function replaceFile(
  path: string,
  data: string | Uint8Array,
  mode?: number,
  retry: Retry = onceLetGo,
): Promise<void> {
  const key = resolve(path);
  const written = Promise.resolve(lastWrites.get(key)).then(() => writeAndRename(path, data, retry, mode));
  const ended = written.catch(() => undefined);
  lastWrites.set(key, ended);
  void ended.then(() => lastWrites.get(key) === ended && lastWrites.delete(key));
  return written;
}
