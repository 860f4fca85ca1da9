import { checkFileSize } from '@shared/config-file/site';
import { errorCode, Failure, refuse } from '@shared/failure';
import { open, stat } from 'node:fs/promises';
import { isHeld, onceLetGo } from '../store/held';

/** It is counted as it comes, since a pipe has no size to ask for. */
async function readWhole(path: string): Promise<Buffer> {
  checkFileSize((await stat(path)).size);
  const chunks: Buffer[] = [];
  let size = 0;
  const file = await open(path);
  for await (const chunk of file.createReadStream({ highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a file that the user named. */
export async function readUserFile(path: string): Promise<Buffer> {
  try {
    return await onceLetGo(() => readWhole(path));
  } catch (error) {
    if (error instanceof Failure) throw error;
    const detail = errorCode(error);
    const code = detail === 'ENOENT' ? 'file.missing' : isHeld(error) ? 'file.held' : 'file.cannotRead';
    throw refuse(code, { path, detail });
  }
}
