import { closeSync, fstatSync, openSync, readSync, statSync, type Stats } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Retry } from './held';
import { replaceFile } from './replace-file';

/** What the home folder needs of a file system. Real files take real time, so a simulated clock gets one in memory. */
export interface Disk {
  read(path: string): Promise<string>;
  /** Atomic, so that another process never reads half of a file. `retry` is for the steps that a held file may fail. */
  write(path: string, text: string, retry?: Retry): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
  list(folder: string): Promise<string[]>;
  /** Differs once a file in the folder has been written or removed. */
  stamp(folder: string): Promise<number>;
  /** These two block, which over thousands of small files is many times faster. They do not wait for a held file. */
  readNow(path: string): { text: string; stamp: string };
  /** Differs once the file has been changed or replaced. */
  stampNow(path: string): string;
}

/** A copy may keep its modification time, but not its change time, which FAT does not have. */
const stampOf = ({ size, mtimeMs, ctimeMs }: Stats) => `${size} ${mtimeMs + ctimeMs}`;

let scratch = Buffer.alloc(0);

export const realDisk: Disk = {
  read: (path) => readFile(path, 'utf8'),
  async write(path, text, retry) {
    await mkdir(dirname(path), { recursive: true });
    // Backups hold passwords.
    await replaceFile(path, text, 0o600, retry);
  },
  rename: (from, to) => rename(from, to),
  remove: (path) => rm(path, { force: true }),
  list: (folder) => readdir(folder),
  stamp: async (folder) => (await stat(folder)).mtimeMs,
  readNow(path) {
    const file = openSync(path, 'r');
    try {
      // Taken before the read, so that a change in between is noticed the next time.
      const stats = fstatSync(file);
      if (scratch.length < stats.size) scratch = Buffer.alloc(stats.size);
      const length = readSync(file, scratch, 0, stats.size, 0);
      return { text: scratch.toString('utf8', 0, length), stamp: stampOf(stats) };
    } finally {
      closeSync(file);
    }
  },
  stampNow: (path) => stampOf(statSync(path)),
};
