import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { until } from '../support/processes.js';
import { commandLineOn, useSandbox } from '../support/sandbox.js';

test('read gives the documented JSON for each type', async () => {
  const { cli, at, unit } = await commandLineOn();
  unit('tr600').sensors.sensors[1].condition = 'open';
  const read = async (type, address) => (await cli('read --json', at(type, address))).json;
  expect(await read('tr600', 5)).toMatchObject({
    type: 'tr600',
    address: 5,
    channels: { 1: { state: 'open', temperature: null }, 5: { state: 'off' } },
    alarms: [...Array(6).fill(false), true],
  });
  expect(await read('pit-me', 17)).toMatchObject({
    channels: [{ state: 'ok', temperature: expect.closeTo(62, -0.5) }],
    signal: expect.closeTo(124.4, 0),
    alarms: [false, false],
  });
  expect((await read('s100-ro8', 3)).outputs).toEqual(Array(8).fill(false));
  expect((await read('tr100m', 7)).channels).toHaveLength(4);
});

test.each(['tcp', 'modbus-tcp'])('scan and a PIT ME write through %s://', async (kind) => {
  const { cli, tcpPort, unit } = await commandLineOn();
  const port = `--port ${kind}://127.0.0.1:${tcpPort}`;
  const { json, status } = await cli('scan --addresses 2-7,17 --json', port);
  expect([status, json.suspects, json.devices]).toEqual([
    0,
    [],
    [
      { type: 's100-ro8', address: 3, protocol: 'rtu', baud: 115200, format: '8N1' },
      ...(kind === 'tcp'
        ? [{ type: 'tr600', address: 5, protocol: 'ziehl', baud: 9600, format: '8E1' }]
        : []),
      { type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' },
      { type: 'pit-me', address: 17, protocol: 'rtu', baud: 9600, format: '8N2' },
    ],
  ]);
  expect((await cli('set setpoint2=25 --device pit-me --address 17 --yes', port)).status).toBe(0);
  expect(unit('pit-rtd').database.readInt16LE(5)).toBe(2048);
});

test.each([
  ['set tripTemperature=999 --yes', 2, 'Allowed: 50..240'],
  ['set tripTemperature --yes', 2, 'key=value'],
  ['set rs485Mode=off --yes', 2, '--force'],
  ['set rs485Mode=remote --yes', 2, '--force'],
  ['operate factoryReset=on --yes', 2, '--force'],
  ['link listen-only --yes', 2, '--force'],
  ['set tripTemperature=160', 2, '--yes'],
  ['set factoryReset=on --yes --force', 2, 'is an action'],
  ['read --baud fast', 2, '--baud: "fast"'],
  ['read --colour', 2, 'Unknown option "--colour"'],
  ['read --address 99 --timeout 30', 3, 'No reply from address 99'],
  ['read --device pit-me', 3, 'is a TR-100M, not a PIT ME'],
  ['read --port tcp://nowhere', 2, 'is not a port'],
  ['export -o no/such/folder.json', 3, 'Cannot write'],
  ['apply absent.json --yes', 2, 'There is no file absent.json'],
])('%s exits %i, says why, and writes nothing', async (words, status, cause) => {
  const { cli, at, unit } = await commandLineOn();
  const [command, ...rest] = words.split(' ');
  const before = unit('tr100m').settings.slice(0, 20);
  const result = await cli(command, at('tr100m', 7), ...rest, '--json');
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(cause), json: { ok: false } });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(unit('tr100m').settings.slice(0, 20)).toEqual(before);
});

test.skipIf(!findPeer('socat'))('at a terminal it shows the change and asks', async () => {
  const { sandbox, at, unit } = await commandLineOn();
  for (const [answer, expected] of [
    ['n', 150],
    ['y', 160],
  ]) {
    const session = sandbox.startCliAtTerminal(`set tripTemperature=160 ${at('tr100m', 7)}`);
    await session.printed(/150 °C +→ +160 °C.*Write these changes\?/s);
    session.child.stdin.write(`${answer}\n`);
    await session.printed(answer === 'y' ? /Verified.*Exit status 0/s : /Cancelled.*Exit status 2/s);
    expect(unit('tr100m').settings[2]).toBe(expected);
  }
});

test('log writes as it goes, survives a lost connection, and never overwrites another file', async () => {
  const { sandbox, cli, at, wire } = await commandLineOn();
  const logger = sandbox.startCli('log -o log.csv --interval 0.1', at('tr100m', 7));
  const text = () =>
    existsSync(sandbox.path('log.csv')) ? readFileSync(sandbox.path('log.csv'), 'utf8') : '';
  await until(() => /,ok,/.test(text()));
  wire.faults.unplugged = true;
  wire.units.forEach((unit) => (unit.powered = false));
  await until(() => /Z,+(port|bus)\.\w+,+[\w-]+,tr100m,[^,]+,7,\r\n/.test(text()));
  wire.faults.unplugged = false;
  wire.units.forEach((unit) => (unit.powered = true));
  await until(() => /,ok,.*\r\n$/.test(text()));
  await logger.stop();
  expect(text()).toMatch(/^time,temperature1,state1,.*,trip,alarm,fan,fault,error,conditions\b/);
  const before = text();
  expect([(await cli('log -o log.csv --count 1', at('pit-me', 17))).status, text()]).toEqual([2, before]);
});

test('convert, check, the template and the languages need no hardware', async () => {
  const sandbox = useSandbox();
  expect((await sandbox.cli('convert --sensor Pt100 --celsius 100 --json')).json).toEqual({
    celsius: 100,
    signal: 138.5055,
    unit: 'ohm',
  });
  expect((await sandbox.cli('convert --sensor ТХА --signal -1,889 --json')).json.celsius).toBeCloseTo(-50, 1);
  expect((await sandbox.cli('convert --sensor 50M --celsius 900')).status).toBe(2);
  await sandbox.cli('template -o a.xlsx');
  await sandbox.cli('check a.xlsx -o b.csv');
  expect((await sandbox.cli('check b.csv --json')).json).toEqual((await sandbox.cli('template --json')).json);
  expect((await sandbox.cli('diff a.xlsx b.csv')).status).toBe(0);
  expect((await sandbox.cli('set --help --lang ru')).stdout).toContain('изменить настройки');
  expect((await sandbox.cli('ports --json')).json).toEqual({ ports: expect.any(Array) });
  expect((await sandbox.cli('simulate --listen 0.0.0.0:5020')).status).toBe(2);
});
