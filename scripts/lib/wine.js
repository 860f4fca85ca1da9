import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPeer } from './peers.js';

/** Wine gives the low numbers to the machine's own serial ports, which a test must never open. */
export const COM_PORTS = Array.from({ length: 32 }, (_, index) => `COM${101 + index}`);
export const USER = 'Іван Петренко';

/** A Windows of our own in `folder`, for a user whose name has Cyrillic letters and a space. */
export class Wine {
  program = findPeer('wine');

  constructor(folder) {
    this.folder = folder;
    this.prefix = join(folder, 'prefix');
    this.env = {
      USER,
      // Its Desktop and Documents are links into this folder.
      HOME: folder,
      LC_ALL: 'C.UTF-8',
      WINEPREFIX: this.prefix,
      WINEDEBUG: '-all',
      // It would offer to download Mono and Gecko, and add its programs to the desktop's menu.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
      DISPLAY: '',
      WAYLAND_DISPLAY: '',
    };
    this.userFolder = join(this.prefix, 'drive_c/users', USER);
    this.unpacked = join(this.userFolder, 'Програми (x86) & інше');
  }

  /** A COM port leads to whatever this link names when the port is opened. */
  linkOf(port) {
    return join(this.folder, 'ports', port);
  }

  windowsPath(path) {
    return `C:${path.slice(join(this.prefix, 'drive_c').length).replaceAll('/', '\\')}`;
  }

  boot() {
    mkdirSync(join(this.folder, 'ports'));
    // In a browser's place, this writes the link into the file that the test names.
    const browser = join(this.folder, 'browser');
    writeFileSync(browser, '#!/bin/sh\necho "$1" > "$BUSWRIGHT_OPENED"\n', { mode: 0o755 });
    const settings = [
      'REGEDIT4',
      '[HKEY_CURRENT_USER\\Software\\Wine\\WineBrowser]',
      `"Browsers"="${browser}"`,
      '[HKEY_LOCAL_MACHINE\\Software\\Wine\\Ports]',
      ...COM_PORTS.map((port) => `"${port}"="${this.linkOf(port)}"`),
    ];
    writeFileSync(join(this.folder, 'settings.reg'), `${settings.join('\n')}\n`);
    this.#run(this.program, 'wineboot', '-i');
    this.#run(this.program, 'winecfg', '-v', 'win10');
    this.#run(this.program, 'regedit', '/s', 'settings.reg');
    // Ports are mapped when Wine starts, and from then on it stays up between the tests' commands.
    this.#server('-k');
    this.#server('-w');
    this.#server('-p');
    this.#run(this.program, 'wineboot');
  }

  remove() {
    if (existsSync(this.prefix)) this.#server('-k');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  #server(flag) {
    const beside = join(dirname(this.program), 'wineserver');
    spawnSync(existsSync(beside) ? beside : 'wineserver', [flag], this.#options);
  }

  #run(command, ...words) {
    const { status } = spawnSync(command, words, this.#options);
    if (status !== 0) throw new Error(`Wine's "${words.join(' ')}" ended with status ${status}.`);
  }

  get #options() {
    return { cwd: this.folder, env: { ...process.env, ...this.env }, stdio: 'ignore' };
  }
}
