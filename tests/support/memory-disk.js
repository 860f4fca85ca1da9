import { basename, dirname } from 'node:path';

const failure = (code) => Object.assign(new Error(code), { code });

/** A home folder that takes no real time, for the simulated clock. While it is `broken`, it takes no change. */
export class MemoryDisk {
  files = new Map();
  broken = false;
  #folders = new Map();

  async read(path) {
    return this.readNow(path).text;
  }

  readNow(path) {
    if (!this.files.has(path)) throw failure('ENOENT');
    return { text: this.files.get(path), stamp: this.files.get(path) };
  }

  stampNow(path) {
    return this.readNow(path).stamp;
  }

  async write(path, text) {
    this.#change(path).names.add(basename(path));
    this.files.set(path, text);
  }

  async remove(path) {
    this.#change(path).names.delete(basename(path));
    this.files.delete(path);
  }

  async rename(from, to) {
    await this.write(to, await this.read(from));
    await this.remove(from);
  }

  async list(folder) {
    return [...this.#folder(folder).names];
  }

  async stamp(folder) {
    return this.#folder(folder).changes;
  }

  #folder(path) {
    if (!this.#folders.has(path)) this.#folders.set(path, { names: new Set(), changes: 0 });
    return this.#folders.get(path);
  }

  #change(path) {
    if (this.broken) throw failure('ENOSPC');
    const folder = this.#folder(dirname(path));
    folder.changes++;
    return folder;
  }
}
