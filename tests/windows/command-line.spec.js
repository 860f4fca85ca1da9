import { copyFileSync, linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { expect, PACKAGE, test, wine } from './windows.js';

test('the main job on all four devices through a COM port: scan, read, write a site, compare, export', async ({
  sandbox,
}) => {
  const { port, unit, at } = await sandbox.plugIn();
  const { devices } = (await sandbox.cli('scan --addresses 3,5,7,17 --json --port', port.toLowerCase())).json;
  expect(devices.map(({ address, type, baud }) => `${address} ${type} ${baud}`)).toEqual([
    '3 s100-ro8 115200',
    '5 tr600 9600',
    '7 tr100m 9600',
    '17 pit-me 9600',
  ]);
  const read = await sandbox.cli('read --json', at('tr600', 5));
  expect(read.json).toMatchObject({ channels: { length: 6 } });

  const plan = ['Підстанція №2.json'];
  const example = readFileSync(inProject('docs/example-site.json'), 'utf8');
  writeFileSync(sandbox.path(plan[0]), example.replaceAll('"demo"', `"${port}"`));
  const applied = await sandbox.cli('apply --yes --force', plan);
  expect(applied.status, applied.stdout + applied.stderr).toBe(0);
  expect([
    unit('tr100m').settings[0],
    unit('pit-rtd').database.readInt16LE(7),
    unit('s100-a').stored.get(45004),
  ]).toEqual([140, 6143, 25]);

  const workbook = ['Щит & Т1 (копія).xlsx'];
  expect((await sandbox.cli('export', at('tr100m', 7), '-o', workbook)).status).toBe(0);
  const spare = await sandbox.cli('diff', workbook, at('tr100m', 1), '--lang uk');
  expect([spare.status, spare.stdout]).toEqual([1, expect.stringMatching(/145 °C.*140 °C/)]);
});

test('history and restore in the usual home folder, whose path has Cyrillic letters and a space', async ({
  sandbox,
}) => {
  sandbox.env = { BUSWRIGHT_HOME: undefined };
  const { unit, at } = await sandbox.plugIn();
  expect((await sandbox.cli('set tripTemperature=160 --yes', at('tr100m', 7))).status).toBe(0);
  expect(unit('tr100m').settings[2]).toBe(160);
  const [{ id }] = (await sandbox.cli('history --json')).json.entries;
  expect(readdirSync(join(wine.userFolder, 'AppData/Roaming/Buswright/history'))).toEqual([`${id}.json`]);
  expect((await sandbox.cli('restore --yes', id)).status).toBe(0);
  expect(unit('tr100m').settings[2]).toBe(150);
});

test('a port in use is named as such, and serves a log once it is free', async ({ sandbox }) => {
  const { at, hold, letGo } = await sandbox.plugIn();
  hold();
  const refused = await sandbox.cli('read --json', at('pit-me', 17));
  expect([refused.status, refused.json.problems]).toMatchObject([3, [{ code: 'port.busy' }]]);
  letGo();
  expect((await sandbox.cli('log -o журнал.csv --count 2 --interval 0.2', at('tr100m', 7))).status).toBe(0);
  expect(readFileSync(sandbox.path('журнал.csv'), 'utf8')).toMatch(/^\ufeff?time,.*(\r\n\d{4}-.*){2}\r\n$/);
});

test('Ctrl+C in a relay test returns the unit to automatic', async ({ sandbox }) => {
  const { at, unit } = await sandbox.plugIn();
  const testing = sandbox.startCli('test relays --relay fan --seconds 60 --yes --force', at('tr100m', 7));
  await until(() => unit('tr100m').relays[2]);
  await testing.stop('SIGINT');
  await until(() => readdirSync(join(sandbox.home, 'ways-back')).length === 0);
  expect(unit('tr100m').settings[9]).toBe(1);
});

test('a stored file that another program has locked is waited for, and never set aside', async ({
  sandbox,
}) => {
  const { at, unit } = await sandbox.plugIn();
  await sandbox.cli('read', at('tr100m', 7));
  const [name] = readdirSync(join(sandbox.home, 'units'));
  const SHARED_WITH_NOBODY = 0x10000000;
  writeFileSync(
    sandbox.path('antivirus.cjs'),
    `const fs = require('fs');
    fs.openSync(process.env.BUSWRIGHT_HOME + '/units/${name}', ${SHARED_WITH_NOBODY});
    console.log('holding');
    setInterval(() => undefined, 1000);`,
  );
  const antivirus = sandbox.startNode('antivirus.cjs');
  await antivirus.printed(/holding/);
  const set = () => sandbox.cli('set tripTemperature=160 --yes --json', at('tr100m', 7));
  expect((await set()).json.problems).toMatchObject([
    { code: 'store.cannotRead', message: expect.stringMatching(/EBUSY.*antivirus/) },
  ]);
  expect(unit('tr100m').settings[2]).toBe(150);
  await antivirus.stop();
  expect([(await set()).status, readdirSync(join(sandbox.home, 'units'))]).toEqual([0, [name]]);
});

test('the zip carries its notices, and its starter says so when it was not unpacked', async ({ sandbox }) => {
  expect(readdirSync(PACKAGE).sort()).toEqual([
    'README.txt',
    'THIRD-PARTY-NOTICES.txt',
    'app',
    'buswright.cmd',
  ]);
  const notices = readFileSync(join(PACKAGE, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/^Node\.js \d+.*\s+Node\.js is licensed for use as follows/m);
  expect(notices).toMatch(/^serialport \d/m);

  copyFileSync(join(PACKAGE, 'buswright.cmd'), sandbox.path('alone.cmd'));
  const alone = sandbox.start('cmd', ['/c', 'alone', 'ports']);
  expect([await alone.ended, alone.stderr]).toEqual([3, expect.stringContaining('Unpack the whole zip')]);

  mkdirSync(sandbox.path('app'));
  for (const name of ['app/node.exe', 'app/start.mjs']) linkSync(join(PACKAGE, name), sandbox.path(name));
  const partly = sandbox.start('cmd', ['/c', 'alone', 'diff', 'a.csv', 'b.csv']);
  expect([await partly.ended, partly.stderr]).toEqual([
    3,
    expect.stringMatching(/cli\.js.*Unpack the whole zip/s),
  ]);
});
