import { createServices } from '@main/services';
import { Engine } from '@main/engine/engine';
import { openStore } from '@main/services/store/store';
import { calibrationOf } from '@shared/devices/pit-me/verification';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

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

test('after a scan the commands need no --device, and history filters and exports what they wrote', async () => {
  const sandbox = useSandbox();
  const cli = sandbox.cli.bind(sandbox);
  const at = '--port demo --address 7 --json';
  expect(await cli('read', at)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('buswright scan'),
  });
  await cli('scan --port DEMO --addresses 7 --baud 9600 --format 8N2 --protocol rtu');
  writeFileSync(sandbox.path('site.csv'), 'type,tripTemperature,password\ntr100m,160,741');
  expect(await cli('apply site.csv --yes --force', at)).toMatchObject({
    status: 0,
    json: { type: 'tr100m' },
    stderr: expect.stringMatching(/remembered type.*TR-100M #7/),
  });

  const [exported, none, badDay, badName] = await Promise.all([
    cli('history --result done --from 2020-01-01 -o history.csv', at),
    cli('history --to 2020-01-01 --json'),
    cli('history --from 2026-02-30 --json'),
    cli('history -o history.pdf --json'),
  ]);
  expect([exported.json, none.json]).toMatchObject([{ entries: [{ result: 'done' }] }, { entries: [] }]);
  expect(readFileSync(sandbox.path('history.csv'), 'utf8').trim().split('\r\n')).toHaveLength(3);
  expect([badDay, badName].map(({ status, json }) => [status, json.problems[0].code])).toEqual([
    [2, 'cli.badOption'],
    [2, 'history.notASheet'],
  ]);
  expect((await cli('history --json --unit', exported.json.entries[0].unitId)).json.entries).toHaveLength(1);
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

test('a plan’s name finds all its unit’s entries, and their export does not replace the plan', async () => {
  const sandbox = useSandbox();
  const { port, unit } = await benchOnLoopback(sandbox);
  const plan = `name,type,port,address,trP\nT1,tr100m,${port},7,160`;
  writeFileSync(sandbox.path('plan.csv'), plan);
  await sandbox.cli('apply plan.csv --yes');
  await sandbox.cli(`set relayDelay=9 --yes --port ${port} --address 7`);
  expect((await sandbox.cli('history --unit t1 --json')).json.entries).toHaveLength(2);
  unit('tr100m').settings[2] = 200;
  await sandbox.cli(`set relayDelay=8 --yes --port ${port} --address 7`);
  expect((await sandbox.cli('history --unit t1 --json')).json.entries).toMatchObject([{ name: 'T1' }]);
  expect((await sandbox.cli('history -o plan.csv')).status).toBe(2);
  expect(readFileSync(sandbox.path('plan.csv'), 'utf8')).toBe(plan);
});
