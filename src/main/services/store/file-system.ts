import { readFileSync, statSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';

/** What the home folder needs of a file system. Real files take real time, so a simulated clock gets one in memory. */
export interface Disk {
  read(path: string): Promise<string>;
  /** Atomic, so that another process never reads half of a file. */
  write(path: string, text: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
  list(folder: string): Promise<string[]>;
  /** Differs once a file in the folder has been written or removed. */
  stamp(folder: string): Promise<number>;
  /** These two block, which over thousands of small files is many times faster. */
  readNow(path: string): string;
  /** Differs once the file has been changed or replaced. */
  stampNow(path: string): string;
}

export const realDisk: Disk = {
  read: (path) => readFile(path, 'utf8'),
  async write(path, text) {
    await mkdir(dirname(path), { recursive: true });
    // Backups hold passwords.
    await writeFileAtomic(path, text, { mode: 0o600 });
  },
  rename,
  remove: (path) => rm(path, { force: true }),
  list: (folder) => readdir(folder),
  stamp: async (folder) => (await stat(folder)).mtimeMs,
  readNow: (path) => readFileSync(path, 'utf8'),
  stampNow(path) {
    // A copy may keep its modification time, but not its change time, which FAT does not have.
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${Math.round(mtimeMs)} ${Math.round(ctimeMs * 1000)}`;
  },
};
