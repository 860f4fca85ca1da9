import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { CLI, until } from '../support/processes.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

async function setUp() {
  const sandbox = useSandbox();
  return { sandbox, cli: sandbox.cli.bind(sandbox), ...(await benchOnLoopback(sandbox)) };
}

test('read gives the documented JSON for each type', async () => {
  const { cli, at, unit } = await setUp();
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
  const { cli, tcpPort, unit } = await setUp();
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

test('export, diff and apply copy one unit to another, and leave its address alone unless asked', async () => {
  const { cli, at, unit, sandbox } = await setUp();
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
  const { cli, port, unit, sandbox } = await setUp();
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
  const { cli, at, unit } = await setUp();
  const [command, ...rest] = words.split(' ');
  const before = unit('tr100m').settings.slice(0, 20);
  const result = await cli(command, at('tr100m', 7), ...rest, '--json');
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(cause), json: { ok: false } });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(unit('tr100m').settings.slice(0, 20)).toEqual(before);
});

test.skipIf(!findPeer('socat'))('at a terminal it shows the change and asks', async () => {
  const { sandbox, port, unit } = await setUp();
  for (const [answer, expected] of [
    ['n', 150],
    ['y', 160],
  ]) {
    writeFileSync(
      sandbox.path('ask.sh'),
      `exec "${process.execPath}" "${CLI}" set tripTemperature=160 --port ${port} --device tr100m --address 7`,
    );
    const session = sandbox.start('socat', ['-t', '20', '-', 'EXEC:sh ask.sh,pty,stderr,setsid,ctty']);
    await session.printed(/150 °C +→ +160 °C.*Write these changes\?/s);
    session.child.stdin.write(`${answer}\n`);
    await session.printed(answer === 'y' ? /Verified/ : /Cancelled/);
    expect(unit('tr100m').settings[2]).toBe(expected);
  }
});

test('log writes as it goes, survives a lost connection, and never overwrites another file', async () => {
  const { sandbox, cli, at, wire } = await setUp();
  const logger = sandbox.startCli('log -o log.csv --interval 0.1', at('tr100m', 7));
  const text = () =>
    existsSync(sandbox.path('log.csv')) ? readFileSync(sandbox.path('log.csv'), 'utf8') : '';
  await until(() => /,ok,/.test(text()));
  wire.faults.unplugged = true;
  wire.units.forEach((unit) => (unit.powered = false));
  await until(() => /Z,+(port|bus)\.\w+,*\r\n/.test(text()));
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
