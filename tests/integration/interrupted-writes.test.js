import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

const CHANGE = 'set tripTemperature=170 alarmTemperature=130 address=9 --yes';
const valuesOf = ({ settings }) => [settings[2], settings[0], settings[10]];
const moments = [1, 2, 3].flatMap((write) =>
  ['before', 'after'].map((when) => [when, write, (write + when.length) % 2 ? 'finish' : 'undo']),
);

test.each(moments)(
  'killed %s write %i: the next start reports it, and can %s it',
  async (when, write, direction) => {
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
  },
);

test.skipIf(process.platform === 'win32')('Ctrl+C lets the write under way finish', async () => {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  const relay = unit('tr100m');
  const writer = sandbox.startCli(CHANGE, at('tr100m', 7));
  const serve = relay.serve.bind(relay);
  relay.serve = (fn, data) => (fn === 6 && writer.child.kill('SIGINT'), serve(fn, data));
  expect([await writer.ended, valuesOf(relay)]).toEqual([0, [170, 130, 9]]);
});

test('with nowhere to put the backup, nothing is written', async () => {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  writeFileSync(sandbox.home, 'a file where the folder should be');
  expect(await sandbox.cli(CHANGE, at('tr100m', 7))).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('nothing was written'),
  });
  expect(valuesOf(unit('tr100m'))).toEqual([150, 135, 7]);
});
