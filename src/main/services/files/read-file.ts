import { checkFileSize } from '@shared/config-file/site';
import { errorCode, Failure, refuse } from '@shared/failure';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';

/** Reads a file that the user named. It is counted as it comes, since a pipe has no size to ask for. */
export async function readUserFile(path: string): Promise<Buffer> {
  try {
    checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw refuse(errorCode(error) === 'ENOENT' ? 'file.missing' : 'file.cannotRead', {
      path,
      detail: errorCode(error),
    });
  }
}
