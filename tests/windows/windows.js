import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { COM_PORTS, Wine } from '../../scripts/lib/wine.js';
import { createBench } from '../../src/main/simulator/bench';
import { test as inBrowser } from '../browser/app.js';
import { Sandbox, until } from '../support/processes.js';
import { wireOnPty } from '../support/wire-on-pty.js';

export { expect } from '../browser/app.js';

export const wine = new Wine(process.env.BUSWRIGHT_WINE);
export const PACKAGE = join(wine.unpacked, 'Buswright');

const IDLE_MS = 6;

/**
 * Wine ignores the request to read without waiting, so serialport gets a byte that came alone only with the next one.
 * This keeps the end of each frame together.
 */
function withNoLoneByte(wire) {
  const attach = wire.attach.bind(wire);
  wire.attach = (tap) => {
    const { data } = tap;
    let [kept, idle] = [Buffer.alloc(0)];
    tap.data = (bytes) => {
      kept = Buffer.concat([kept, bytes]);
      data(kept.subarray(0, -2));
      kept = kept.subarray(-2);
      clearTimeout(idle);
      idle = setTimeout(() => (data(kept), (kept = Buffer.alloc(0))), IDLE_MS);
    };
    attach(tap);
  };
  return wire;
}

/** Each port is taken by making its link, which only one test at a time can do. */
function takePort(terminal) {
  return COM_PORTS.find((port) => {
    try {
      symlinkSync(terminal, wine.linkOf(port));
      return true;
    } catch {
      return false;
    }
  });
}

function relink(port, target) {
  symlinkSync(target, wine.linkOf(`${port}.new`));
  renameSync(wine.linkOf(`${port}.new`), wine.linkOf(port));
}

/** Runs `buswright` from the unpacked zip, through cmd.exe, as a user who has put its folder on the path. */
class WindowsSandbox extends Sandbox {
  home = this.path('Домашня тека');
  env = { BUSWRIGHT_HOME: wine.windowsPath(this.home) };
  #runs = 0;

  constructor() {
    super(join(wine.userFolder, 'Мої файли '));
  }

  /** Windows' Node cannot use a Linux pipe, so its output goes to files. */
  start(command, args, env = {}) {
    const logs = ['out', 'err'].map((name) => this.path(`${name}-${++this.#runs}.txt`));
    const outputs = logs.map((log) => openSync(log, 'w'));
    const child = spawn(wine.program, [command, ...args], {
      cwd: this.folder,
      env: { ...process.env, ...wine.env, WINEPATH: wine.windowsPath(PACKAGE), ...this.env, ...env },
      stdio: ['ignore', ...outputs],
      // A group of its own, so that a signal reaches Node behind cmd.exe.
      detached: true,
    });
    outputs.forEach((output) => closeSync(output));
    const started = {
      ended: once(child, 'close').then(([status]) => status),
      get stdout() {
        return readFileSync(logs[0], 'utf8');
      },
      get stderr() {
        return readFileSync(logs[1], 'utf8');
      },
      printed: (pattern) =>
        until(() => pattern.exec(started.stdout + started.stderr), `${pattern} from ${args}`),
      stop(signal = 'SIGKILL') {
        if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
        return started.ended;
      },
    };
    this.onClose(() => started.stop());
    return started;
  }

  launch(args, env) {
    return this.start('cmd', ['/c', 'buswright', ...args], env);
  }

  startNode(script) {
    return this.start(wine.windowsPath(join(PACKAGE, 'app/node.exe')), [script]);
  }

  /** By a double click. The link is the one that Windows was asked to open. */
  async serve() {
    const opened = this.path('opened.txt');
    const server = this.launch([], { BUSWRIGHT_OPENED: opened });
    const url = await until(() => existsSync(opened) && readFileSync(opened, 'utf8').trim(), 'the browser');
    return Object.assign(server, { url });
  }

  /** The virtual bench, or another wire, behind a COM port. */
  async plugIn(wire = createBench()) {
    const terminal = await wireOnPty(withNoLoneByte(wire));
    const port = takePort(terminal.path);
    this.onClose(() => (terminal.close(), rmSync(wine.linkOf(port))));
    return {
      port,
      unplug: terminal.close,
      /** Wine lets two programs share a port. Opening a folder gives the same "Access denied" as a held port does on Windows. */
      hold: () => relink(port, this.folder),
      letGo: () => relink(port, terminal.path),
      unit: (id) => wire.units.find((unit) => unit.id === id),
      at: (type, address) => `--port ${port} --device ${type} --address ${address}`,
    };
  }
}

export const test = inBrowser.extend({ system: { Sandbox: WindowsSandbox } });
