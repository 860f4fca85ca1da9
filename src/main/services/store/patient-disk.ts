import { now, RETRY_PAUSE_MS, retrying } from '../../time';
import type { Disk } from './file-system';
import { HELD_FILE_MS, isHeld, type Retry } from './held';

/** A file that has outlasted the wait is only tried once for this long. */
const GIVEN_UP_MS = 30_000;
/** In haste, a second of waiting takes this many to earn back. */
const RECOVERY = 10;

/**
 * Waits for files that another program holds. While `isInHaste`, all of them share one wait: a unit under test is not
 * watched, nor brought back, until the disk has answered.
 */
export function patientDisk(disk: Disk, isInHaste: () => boolean): Disk {
  const givenUpAt = new Map<string, number>();
  let earnedBackAt = 0;

  function mayPause(): boolean {
    if (!isInHaste()) return true;
    const next = Math.max(earnedBackAt, now()) + RETRY_PAUSE_MS * RECOVERY;
    if (next - now() > HELD_FILE_MS * RECOVERY) return false;
    earnedBackAt = next;
    return true;
  }

  const retry =
    (call: keyof Disk, path: string): Retry =>
    (work) => {
      const [key, start] = [`${call} ${path}`, now()];
      const mayPass = (error: unknown) => {
        if (!isHeld(error) || start - (givenUpAt.get(key) ?? -Infinity) < GIVEN_UP_MS) return false;
        if (now() - start >= HELD_FILE_MS) givenUpAt.set(key, now());
        return mayPause();
      };
      return retrying(work, mayPass, HELD_FILE_MS);
    };

  return {
    read: (path) => retry('read', path)(() => disk.read(path)),
    write: (path, text) => disk.write(path, text, retry('write', path)),
    rename: (from, to) => retry('rename', from)(() => disk.rename(from, to)),
    remove: (path) => retry('remove', path)(() => disk.remove(path)),
    list: (folder) => retry('list', folder)(() => disk.list(folder)),
    stamp: (folder) => disk.stamp(folder),
    readNow: (path) => disk.readNow(path),
    stampNow: (path) => disk.stampNow(path),
  };
}
