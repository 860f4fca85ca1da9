import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { BROKEN } from '../support/broken-units.js';
import { s100, tr600 } from '../support/rig.js';
import { commandLineOn } from '../support/sandbox.js';

const withStatus = ({ checks }, wanted) =>
  checks.filter(({ status }) => status === wanted).map(({ id }) => id);

test('test unit only reads unless told, and a write that rests on a failed row then needs --force', async () => {
  const { sandbox, cli, at, wire } = await commandLineOn([BROKEN['s100-ro8.changeFlag']()]);
  const [target, [module]] = [at('s100-ro8', 3), wire.units];
  const offered = await cli('set watchdogSeconds=9', target);
  expect(offered.stderr).toContain(`buswright test unit ${target}`);

  const read = await cli('test unit --json', target);
  expect([read.status, read.json.ok, withStatus(read.json, 'holds').length]).toEqual([0, true, 5]);
  const unasked = await cli('test unit --with-writes --json', target);
  expect([unasked.status, unasked.json.problems[0].code, module.status]).toEqual([2, 'cli.needsYes', 0x200]);

  const written = await cli('test unit --with-writes --yes -o result.json --json', target);
  expect([written.status, written.json]).toMatchObject([1, { ok: false, restored: true }]);
  const result = JSON.parse(readFileSync(sandbox.path('result.json'), 'utf8'));
  expect([withStatus(written.json, 'fails'), withStatus(result, 'fails')]).toEqual(
    Array(2).fill(['s100-ro8.changeFlag']),
  );
  const refused = await cli('set watchdogSeconds=9 --yes --json', target);
  expect([refused.status, refused.json.problems[0].code, module.stored.get(45004)]).toEqual([
    2,
    'cli.needsForce',
    0,
  ]);
});

test('test unit reports on a unit that the driver cannot read, and fails where nothing answers', async () => {
  const { cli, at } = await commandLineOn([BROKEN['tr100m.identity'](), s100(3)]);
  const { status, json } = await cli('test unit --with-writes --yes --json', at('tr100m', 7));
  expect([status, withStatus(json, 'fails'), json.restored]).toEqual([1, ['tr100m.identity'], undefined]);
  expect((await cli('test unit --timeout 50', at('tr100m', 9))).status).toBe(3);
});

test.skipIf(!findPeer('socat'))(
  'test unit --guided watches a step by hand, and takes the user’s word',
  async () => {
    const { sandbox, at, wire } = await commandLineOn([tr600(5)]);
    const session = sandbox.startCliAtTerminal(`test unit --guided --yes ${at('tr600', 5)}`);
    const answer = async (question, word) => {
      await session.printed(question);
      session.child.stdin.write(`${word}\n`);
    };
    await answer(/Take this step\?/, 'y');
    await answer(/Do it now/, 'done');
    await session.printed(/Do it now.*Do it now/s);
    wire.units[0].sensors.sensors[0].condition = 'open';
    await answer(/warmest sensor.*Is it so\?/s, 'n');
    await answer(/workable order.*Is it so\?/s, '');
    await session.printed(/Holds: 4\. Fails: 1\. Not tried: 2\..*Exit status 1/s);
  },
);

test.skipIf(!findPeer('socat'))(
  'a key typed early answers nothing, and Ctrl+C ends the whole check',
  async () => {
    const { sandbox, at } = await commandLineOn([s100(3)]);
    const session = sandbox.startCliAtTerminal(`test unit --guided ${at('s100-ro8', 3)}`);
    session.child.stdin.write('n\n');
    await session.printed(/\[y\/N\]/);
    session.child.stdin.write('y\n');
    await session.printed(/Take this step\?/);
    session.child.stdin.write('\x03');
    await session.printed(/Exit status 3/);
  },
);
