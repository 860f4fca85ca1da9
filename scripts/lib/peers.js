import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findNewestNode, installNewestNode } from './node-builds.js';
import { run } from './project.js';

const firstExisting = (paths) => paths.find((path) => path && existsSync(path));

const onPath = (...names) =>
  firstExisting(
    names.flatMap((name) =>
      [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'].map((folder) => join(folder, name)),
    ),
  );

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** Version 2, which Ubuntu 22.04 has, keeps its servers elsewhere, and the latest ones their framers. */
const PYMODBUS_3 =
  'from pymodbus.server import StartSerialServer; from pymodbus.transaction import ModbusRtuFramer; import serial';

const HEADLESS_SHELL = 'chromium-headless-shell';

/** Programs that are not ours, which the tests need: how to find each, and its Debian packages or its own way to install. */
const PEERS = {
  chromium: {
    // The shell draws the same pages with no browser window around each, for two thirds of the work. Ubuntu lacks it.
    get packages() {
      return [succeeds('apt-cache', 'show', HEADLESS_SHELL) ? HEADLESS_SHELL : 'chromium'];
    },
    find: () =>
      firstExisting([
        process.env.BUSWRIGHT_CHROMIUM,
        onPath(HEADLESS_SHELL, 'google-chrome', 'chromium', 'chromium-browser'),
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
        join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  },
  socat: { packages: ['socat'], find: () => onPath('socat'), linuxOnly: true },
  ser2net: { packages: ['ser2net'], find: () => onPath('ser2net'), linuxOnly: true },
  mbpoll: { packages: ['mbpoll'], find: () => onPath('mbpoll'), linuxOnly: true },
  pymodbus: {
    packages: ['python3-pymodbus', 'python3-serial', 'python3-serial-asyncio'],
    // Debian's packages are visible only to Debian's Python, which need not be the first on the path.
    find: () => ['/usr/bin/python3', 'python3'].find((python) => succeeds(python, '-c', PYMODBUS_3)),
    linuxOnly: true,
  },
  wine: {
    packages: ['wine', 'wine64', 'python3'],
    find: () => onPath('python3') && (firstExisting(['/usr/lib/wine/wine64']) ?? onPath('wine64', 'wine')),
    linuxOnly: true,
  },
  'newest Node': { install: installNewestNode, find: findNewestNode, linuxOnly: true },
  libmodbus: {
    packages: ['libmodbus-dev', 'gcc'],
    find: () => firstExisting(['/usr/include/modbus/modbus.h']) && onPath('cc'),
    linuxOnly: true,
  },
};

/** The tests that use them need Linux's pseudo-terminals. */
export const runsHere = (name) => !PEERS[name].linuxOnly || process.platform === 'linux';

export const findPeer = (name) => (runsHere(name) ? PEERS[name].find() : undefined);

/** Installs what is missing where apt can run without asking for a password; returns the names still missing. */
export function ensurePeers(names) {
  const missing = () => names.filter((name) => !findPeer(name));
  for (const name of missing().filter(runsHere)) PEERS[name].install?.();
  const wanted = missing().filter((name) => runsHere(name) && !PEERS[name].install);
  if (wanted.length > 0 && onPath('apt-get')) {
    const isRoot = process.getuid?.() === 0;
    if (isRoot || succeeds('sudo', '-n', 'true')) {
      const [command, ...prefix] = [
        ...(isRoot ? [] : ['sudo', '-n']),
        'env',
        'DEBIAN_FRONTEND=noninteractive',
        'apt-get',
        '-qq',
        '-o',
        'DPkg::Lock::Timeout=300',
      ];
      const quiet = { stdio: ['ignore', 'ignore', 'inherit'] };
      run(command, [...prefix, 'update'], quiet);
      const packages = wanted.flatMap((name) => PEERS[name].packages);
      console.error(`Installing with apt: ${packages.join(' ')}`);
      run(command, [...prefix, 'install', '-y', '--no-install-recommends', ...packages], quiet);
    }
  }
  return missing();
}

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
