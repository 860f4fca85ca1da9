import { createServices } from '@main/services';
import { Engine } from '@main/engine/engine';
import { openStore } from '@main/services/store/store';
import { calibrationOf } from '@shared/devices/pit-me/verification';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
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

test('the app and several command lines share the folder at once, and history shows no password', async () => {
  const sandbox = useSandbox();
  const call = await sandbox.connect((await sandbox.serve()).url);
  const target = { port: 'demo', type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };
  await Promise.all([
    ...['741', '742', '743'].map((password) =>
      sandbox.cli(`set password=${password} --port demo --device tr100m --address 7 --yes`),
    ),
    call('write.prepare', { target, settings: { relayDelay: 9 }, purpose: 'edit' }).then(({ id }) =>
      call('write.commit', { id, acceptDangers: false }),
    ),
  ]);
  expect((await call('history.list', { limit: 9 })).map(({ state }) => state)).toEqual(Array(4).fill('done'));
  expect((await sandbox.cli('history --json')).stdout).not.toMatch(/"(74\d|123)"/);
});

async function engineIn(sandbox) {
  const engine = new Engine(createServices({ home: sandbox.home }), { kind: 'web' });
  sandbox.onClose(() => engine.close());
  const connection = engine.connect(() => undefined);
  return async (name, input = {}) => (await connection.call(name, input)).value;
}

test('a report carries a verification record only while the unit holds the verified calibration', async () => {
  const sandbox = useSandbox();
  const { port, unit } = await benchOnLoopback(sandbox);
  const call = await engineIn(sandbox);
  const sample = JSON.parse(
    readFileSync(inProject('tests/fixtures/version-1/home/records/20261221-070000000-000002.json')),
  );
  const target = { ...sample.target, port };
  const { settings, unitId } = await call('device.read', { target });
  const record = { ...sample, unitId, target, calibration: calibrationOf(settings) };
  await openStore(sandbox.home).records.put(record.id, record);
  writeFileSync(sandbox.path('site.csv'), `type,port,address\npit-me,${port},17`);
  const shown = async () => {
    const { html } = (await sandbox.cli('report site.csv --yes --json')).json;
    return { record: html.includes(sample.referenceInstrument), notice: html.includes('is left out') };
  };

  const { database } = unit('pit-rtd');
  const offsets = { setpoint: 7, adcStart: 0, linearisation: 30 };
  database[offsets.setpoint] ^= 1;
  expect(await shown()).toEqual({ record: true, notice: false });
  for (const offset of [offsets.adcStart, offsets.linearisation]) {
    database[offset] ^= 1;
    expect(await shown()).toEqual({ record: false, notice: true });
    database[offset] ^= 1;
  }
  unit('pit-rtd').powered = false;
  expect(await shown()).toEqual({ record: false, notice: false });
});
