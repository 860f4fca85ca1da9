import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { benchOnLoopback, useSandbox } from './sandbox.js';

export const CHANGE = 'set tripTemperature=170 alarmTemperature=130 address=9 --yes';
export const valuesOf = ({ settings }) => [settings[2], settings[0], settings[10]];

/** The moments before and after writes are in two files, so that they run side by side. */
export const momentsOf = (when) =>
  [1, 2, 3].map((write) => [when, write, (write + when.length) % 2 ? 'finish' : 'undo']);

export async function killAndResume(when, write, direction) {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  const relay = unit('tr100m');
  const writer = sandbox.startCli(CHANGE, at('tr100m', 7));
  const serve = relay.serve.bind(relay);
  let writes = 0;
  relay.serve = (fn, data) => {
    if (fn !== 6) return serve(fn, data);
    if (++writes === 1) expect(readdirSync(`${sandbox.home}/unfinished`)).toHaveLength(1);
    if (writes !== write) return serve(fn, data);
    writer.child.kill('SIGKILL');
    if (when === 'after') serve(fn, data);
    return undefined;
  };
  await writer.ended;

  const { json, stderr } = await sandbox.cli('history --json');
  expect([json.entries.map(({ state }) => state), stderr]).toEqual([
    ['interrupted'],
    expect.stringContaining('--finish'),
  ]);
  expect((await sandbox.cli('restore', json.entries[0].id, `--${direction} --yes`)).status).toBe(0);
  expect(valuesOf(relay)).toEqual(direction === 'finish' ? [170, 130, 9] : [150, 135, 7]);
  expect((await sandbox.cli('history')).stderr).toBe('');
}
