import { MemoryDisk } from './memory-disk.js';

/** A home folder in which another program holds files. */
export class HeldDisk extends MemoryDisk {
  /** The paths that are held for longer than Buswright waits. */
  held;
  /** For how long every file is held as it is written. */
  eachHeldMs = 0;

  readNow(path) {
    this.#refuse(path, 'EBUSY');
    return super.readNow(path);
  }

  async list(folder) {
    this.#refuse(folder, 'EBUSY');
    return super.list(folder);
  }

  async write(path, text, retry = (work) => work()) {
    const until = performance.now() + this.eachHeldMs;
    await retry(async () => this.#refuse(path, 'EPERM', until));
    return super.write(path, text);
  }

  async remove(path) {
    this.#refuse(path, 'EBUSY');
    return super.remove(path);
  }

  #refuse(path, code, until = 0) {
    if (performance.now() < until || this.held?.test(path.replaceAll('\\', '/')))
      throw Object.assign(new Error(code), { code });
  }
}
