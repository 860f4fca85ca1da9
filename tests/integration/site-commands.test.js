import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { benchOnLoopback, commandLineOn } from '../support/sandbox.js';

test('export, diff and apply copy one unit to another, and leave its address alone unless asked', async () => {
  const { cli, at, unit, sandbox } = await commandLineOn();
  await cli('export -o a.json', at('tr100m', 7));
  await cli('export -o secret.json --with-password', at('tr100m', 7));
  expect(
    ['a.json', 'secret.json'].map(
      (name) => JSON.parse(readFileSync(sandbox.path(name))).devices[0].settings.password,
    ),
  ).toEqual([undefined, '123']);
  const spare = at('tr100m', 1);
  const diff = await cli('diff a.json --json', spare);
  expect([diff.status, diff.json.devices[0].differences.map(({ key }) => key)]).toEqual([
    1,
    ['alarmTemperature', 'tripTemperature', 'fanTemperature'],
  ]);
  expect([(await cli('apply a.json', spare)).status, unit('tr100m-spare').settings[2]]).toEqual([2, 155]);
  expect([
    (await cli('apply a.json --yes', spare)).status,
    (await cli('diff a.json', spare)).status,
    unit('tr100m-spare').address,
  ]).toEqual([0, 0, 1]);
  expect(await cli('apply a.json --yes --with-line', spare)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Address 7 is already in use'),
  });
  unit('tr100m').powered = false;
  expect([(await cli('apply a.json --yes --with-line', spare)).status, unit('tr100m-spare').address]).toEqual(
    [0, 7],
  );
});

test('a site is applied past a missing device, and running it again finishes the job', async () => {
  const { cli, port, unit, sandbox } = await commandLineOn();
  const other = await benchOnLoopback(sandbox);
  writeFileSync(
    sandbox.path('site.csv'),
    `name,type,port,address,trP,setpoint1\n<b>T1</b>,tr100m,${port},7,160,\nBearing,pit-me,${port},17,,82.5\nFar,tr100m,${other.port},7,170,\nMotor,tr600,${port},5,,`,
  );
  unit('tr100m').powered = false;
  const first = await cli('apply site.csv --yes --json');
  expect([first.status, first.json.devices.map(({ status }) => status)]).toEqual([
    3,
    ['missing', 'written', 'written', 'planned'],
  ]);
  expect(first.stderr.split('\n')[0]).toContain(other.port);
  unit('tr100m').powered = true;
  expect((await cli('diff site.csv')).status).toBe(1);
  expect((await cli('apply site.csv --yes --json')).json.devices.map(({ status }) => status)).toEqual([
    'written',
    'same',
    'same',
    'planned',
  ]);
  expect((await cli('diff site.csv')).status).toBe(0);

  writeFileSync(sandbox.path('one.csv'), 'type,address\ntr100m,7');
  const audit = await cli('diff one.csv --extras --json --port', port);
  expect([audit.status, audit.json.extras.length]).toEqual([1, 7]);

  await cli('report site.csv -o report.html --lang uk');
  const report = readFileSync(sandbox.path('report.html'), 'utf8');
  expect(report).toMatch(/Протокол налагодження.*&#60;b&#62;T1.*82,5 °C/s);
  expect(report).not.toMatch(/<b>|<script|src=|href=/);

  const details = { name: 'Substation 4', customer: 'Waterworks', place: 'Pump hall' };
  const devices = [{ type: 'tr100m', port, settings: { address: 7 } }];
  writeFileSync(
    sandbox.path('named.json'),
    JSON.stringify({ format: 'buswright', version: 2, ...details, devices }),
  );
  expect((await cli('report named.json')).stdout).toMatch(/Substation 4.*Waterworks.*Pump hall/s);
  expect((await cli('report named.json --title Annex')).stdout).toMatch(/Site<\/th><td>Annex<.*Waterworks/s);
});
