import { errorCode, fail, refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { newId } from '@shared/ids';
import { constants, createWriteStream } from 'node:fs';
import { access, mkdir, open, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { diskTrouble, onceLetGo } from '../store/held';
import { replaceFile } from '../store/replace-file';

const statsOf = (path: string) => stat(path, { bigint: true }).catch(() => undefined);

/** Whatever the spelling of their paths, and through any link. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map(statsOf));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

/** Refuses a read-only file, which an atomic write would rename over, and says whether there is anything to lose. */
export async function checkReplaceable(path: string): Promise<boolean> {
  const stats = await statsOf(path);
  if (!stats?.isFile()) return false;
  // An administrator has access to a file that nobody may write.
  const isDenied = await access(path, constants.W_OK).then(
    () => (stats.mode & 0o222n) === 0n,
    () => true,
  );
  if (isDenied) throw refuse('file.readOnly', { path });
  return stats.size > 0n;
}

async function keepOld(path: string, home: string): Promise<string> {
  const folder = join(home, 'replaced');
  const keptAs = join(folder, `${newId()}-${[...basename(path)].slice(-100).join('')}`);
  try {
    await mkdir(folder, { recursive: true });
    // A site may hold passwords.
    await pipeline(
      (await onceLetGo(() => open(path))).createReadStream(),
      createWriteStream(keptAs, { flags: 'wx', mode: 0o600, flush: true }),
    );
    return keptAs;
  } catch (error) {
    await rm(keptAs, { force: true }).catch(() => undefined);
    throw fail('file.cannotKeep', { path, folder, ...diskTrouble(error) });
  }
}

async function holds(path: string, bytes: Buffer): Promise<boolean> {
  if ((await statsOf(path))?.size !== BigInt(bytes.length)) return false;
  return readFile(path).then(
    (held) => held.equals(bytes),
    () => false,
  );
}

/** What stood there is first copied into `home`, unless that is absent. The result says where to. */
export async function writeUserFile(
  path: string,
  data: string | Uint8Array,
  home: string | undefined,
): Promise<Message[]> {
  const bytes = Buffer.from(data);
  const isLosing = (await checkReplaceable(path)) && !(await holds(path, bytes));
  const keptAs = isLosing && home !== undefined ? await keepOld(path, home) : undefined;
  try {
    // An atomic write renames over its target, which would replace a device such as /dev/stdout.
    const isSpecial = (await statsOf(path))?.isFile() === false;
    await (isSpecial ? writeFile(path, bytes) : replaceFile(path, bytes));
  } catch (error) {
    throw fail('file.cannotWrite', { path, detail: errorCode(error) });
  }
  return keptAs ? [{ code: 'file.oldKept', params: { path, keptAs } }] : [];
}
