import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { s100, tr100m } from '../support/rig.js';
import { commandLineOn } from '../support/sandbox.js';

const remoteControl = { code: 'condition.remoteControl', level: 'unfit', message: expect.any(String) };

test('an unfit unit shows in read and log, fails diff though it matches, and is a deviation in the report', async () => {
  const { sandbox, cli, at, port, unit } = await commandLineOn();
  unit('tr100m').settings[9] = 2;
  writeFileSync(
    sandbox.path('site.csv'),
    'type,address,tripTemperature\ntr100m,7,150\ntr100m,1,155\ntr600,5,',
  );
  const [read, one, site, report] = [
    await cli('read --json', at('tr100m', 7)),
    await cli('diff site.csv', at('tr100m', 7)),
    await cli('diff site.csv --json --port', port),
    await cli('report site.csv --json --port', port),
  ];
  expect([read.status, read.json.conditions]).toMatchObject([0, [remoteControl]]);
  expect([one.status, one.stdout]).toEqual([1, expect.stringMatching(/: Unfit\n +UNFIT: /)]);
  expect([site.status, site.json]).toMatchObject([
    1,
    {
      ok: false,
      matching: 1,
      unread: 1,
      deviations: 1,
      devices: [
        { status: 'same', verdict: 'unfit', conditions: [remoteControl] },
        { status: 'same', verdict: 'same', conditions: [] },
        { status: 'planned' },
      ],
    },
  ]);
  expect(report.json).toMatchObject({
    deviations: 1,
    unread: 1,
    html: expect.stringContaining(read.json.conditions[0].message),
  });

  unit('tr100m-spare').sensors.sensors[0].condition = 'open';
  expect(await cli('diff site.csv', at('tr100m', 1))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('As planned; needs attention'),
  });

  await cli('log -o log.csv --count 1', at('tr100m', 7));
  const [header, row] = readFileSync(sandbox.path('log.csv'), 'utf8')
    .split('\r\n')
    .map((line) => line.split(','));
  expect(row[header.indexOf('conditions')]).toBe('condition.remoteControl');
});

test('a log of version 1 is continued under its own columns, with a notice', async () => {
  const { sandbox, cli, at } = await commandLineOn();
  const header = 'time,temperature1,state1,signal,alarm1,alarm2,error\r\n';
  writeFileSync(sandbox.path('old.csv'), header);
  const { status, stderr } = await cli('log -o old.csv --count 1', at('pit-me', 17));
  expect([status, stderr]).toEqual([0, expect.stringContaining('without the columns conditions')]);
  expect(readFileSync(sandbox.path('old.csv'), 'utf8').replace(header, '')).toMatch(
    /^[^,]+Z,[\d.]+,ok,[\d.]+,0,0,\r\n$/,
  );
});

test('history and restore follow a module through a move, and stop at another module in its place', async () => {
  const units = [s100(3), s100(4)];
  const [first, second] = units;
  const { cli, at, port } = await commandLineOn(units);
  const { historyId } = (await cli('set watchdogSeconds=50 --yes --json', at('s100-ro8', 3))).json;
  await cli('set address=9 --yes', at('s100-ro8', 3));
  expect([
    (await cli('set address=9 --yes --force', at('s100-ro8', 4))).status,
    second.stored.get(45000),
  ]).toEqual([2, 4]);

  first.boot();
  expect((await cli('history --json', at('s100-ro8', 9))).json.entries).toHaveLength(2);
  expect([(await cli('restore --yes', historyId)).status, first.stored.get(45004)]).toEqual([0, 0]);

  units[0] = s100(109);
  units[0].stored.set(45004, 70);
  const refused = await cli('restore --yes', historyId, '--port', port);
  expect([refused.status, refused.stderr, units[0].stored.get(45004)]).toEqual([
    2,
    expect.stringMatching(/another unit.*4103.*4209/),
    70,
  ]);
  expect(await cli('history --json', at('s100-ro8', 9))).toMatchObject({
    json: { entries: [] },
    stderr: expect.stringContaining('Other units'),
  });
  expect([(await cli('restore --yes --force', historyId)).status, units[0].stored.get(45004)]).toEqual([
    0, 0,
  ]);
});

test('a write that was not read back keeps its status in JSON, and gets a field', async () => {
  const unit = tr100m(1);
  const { cli, at } = await commandLineOn([unit]);
  const serve = unit.serve.bind(unit);
  unit.serve = (fn, data) => ((unit.powered = fn !== 6), serve(fn, data));
  expect(await cli('set tripTemperature=170 --yes --json --timeout 150', at('tr100m', 1))).toMatchObject({
    status: 3,
    json: { ok: false, unconfirmed: true, results: [{ status: 'failed', unconfirmed: true }] },
    stderr: expect.stringContaining('sent, but not confirmed'),
  });
});

test('a spare is put in without --force, and both modules are named', async () => {
  const [failed, spare] = [s100(3), s100(55)];
  const { cli, at } = await commandLineOn([failed, spare]);
  const { historyId } = (await cli('set watchdogSeconds=50 --yes --json', at('s100-ro8', 3))).json;
  failed.powered = false;
  const { status, stderr } = await cli('restore --latest --with-line --yes', historyId, at('s100-ro8', 55));
  expect([status, stderr, spare.stored.get(45000), spare.stored.get(45004)]).toEqual([
    0,
    expect.stringMatching(/4103.*4155/),
    3,
    500,
  ]);
});

test('a scan notices an address that another program has stored', async () => {
  const units = [s100(3), s100(4)];
  units[0].stored.set(45000, 9);
  const { cli, at, port } = await commandLineOn(units);
  await cli('scan --addresses 3-4 --protocol rtu --port', port);
  expect([
    (await cli('set address=9 --yes --timeout 100', at('s100-ro8', 4))).status,
    units[1].stored.get(45000),
  ]).toEqual([2, 4]);
});
