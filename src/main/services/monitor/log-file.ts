import { csvLines } from '@shared/config-file/csv';
import type { Columns } from '@shared/devices/live';
import { errorCode, fail, refuse } from '@shared/failure';
import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';

/** A log of version 1 ends with this column. */
const LAST_OF_VERSION_1 = 'error';

/** A CSV file that takes a row at a time. */
export class LogFile {
  private constructor(
    private readonly path: string,
    private readonly file: FileHandle,
    readonly columns: string[],
  ) {}

  /** A log of the same device is continued under the columns that it has; any other file is left alone. */
  static async open(path: string, columns: string[]): Promise<LogFile> {
    let file: FileHandle | undefined;
    try {
      await mkdir(dirname(path), { recursive: true });
      file = await open(path, 'a+');
      const header = csvLines([columns]);
      if ((await file.stat()).size === 0) {
        await file.write(header);
        return new LogFile(path, file, columns);
      }
      const start = (await file.read(Buffer.alloc(header.length), 0, header.length, 0)).buffer.toString();
      const versions = [columns, columns.slice(0, columns.indexOf(LAST_OF_VERSION_1) + 1)];
      const held = versions.find((each) => start.startsWith(csvLines([each])));
      if (!held) throw refuse('log.otherFile', { path });
      return new LogFile(path, file, held);
    } catch (error) {
      await file?.close();
      throw error instanceof Error && 'syscall' in error ? cannotWrite(path, error) : error;
    }
  }

  async append(row: Columns): Promise<void> {
    await this.file
      .write(csvLines([this.columns.map((column) => row[column] ?? null)]))
      .catch((error: unknown) => {
        throw cannotWrite(this.path, error);
      });
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

const cannotWrite = (path: string, error: unknown) =>
  fail('file.cannotWrite', { path, detail: errorCode(error) });
