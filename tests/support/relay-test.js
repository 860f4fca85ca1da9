import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { until } from './processes.js';
import { benchOnLoopback, useSandbox } from './sandbox.js';

const FAN = 2;
export const AUTOMATIC = { mode: 1, commands: [0, 0, 0, 0] };

export async function setUp() {
  const sandbox = useSandbox();
  const bench = await benchOnLoopback(sandbox);
  const unit = bench.unit('tr100m');
  const words = `test relays ${bench.at('tr100m', 7)} --relay fan --seconds 600 --force --yes`.split(' ');
  return {
    ...bench,
    sandbox,
    unit,
    command: [sandbox.cliPath, ...words],
    state: () => ({ mode: unit.settings[9], commands: [...unit.commanded] }),
    fanIsOn: () => until(() => unit.settings[9] === 2 && unit.commanded[FAN] === 1),
  };
}

/** `test relays`, in the middle of holding the fan on. */
export async function inRelayTest({ logsAwake = false } = {}) {
  const bench = await setUp();
  const { sandbox } = bench;
  const log = sandbox.path('awake.log');
  const run = sandbox.start(process.execPath, bench.command, logsAwake ? { AWAKE_LOG: log } : {});
  await bench.fanIsOn();
  return { ...bench, run, awake: () => (existsSync(log) ? readFileSync(log, 'utf8') : '') };
}

/** Modes do not stop the superuser, but a file in the folder's place stops anybody. */
export function spoilHome({ home }) {
  if (existsSync(home)) renameSync(home, `${home}-aside`);
  writeFileSync(home, '');
}
