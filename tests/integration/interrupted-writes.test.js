import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHANGE, killAndResume, momentsOf, valuesOf } from '../support/killed-write.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

test.each(momentsOf('before'))('killed %s write %i: the next start reports it, and can %s it', killAndResume);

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
