import { Ports } from '@main/services/ports';
import { Reopening } from '@main/services/ports/reopening';
import { readSighting } from '@main/services/units/snapshot';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';
import { freePort } from '../support/stranger.js';

const [socat, ser2net, mbpoll, python, newestNode] = [
  'socat',
  'ser2net',
  'mbpoll',
  'pymodbus',
  'newest Node',
].map(findPeer);
const pty = (path) => `pty,raw,echo=0,link=${path}`;

/** A pseudo-terminal whose other end is `far`, in socat's notation. */
async function terminalTo(sandbox, far) {
  const path = sandbox.path('tty');
  const process = sandbox.start(socat, [pty(path), far]);
  await until(() => existsSync(path));
  return { path, process };
}

async function benchOnTerminal(sandbox) {
  const bench = await benchOnLoopback(sandbox);
  return { ...bench, ...(await terminalTo(sandbox, `tcp:127.0.0.1:${bench.tcpPort},nodelay`)) };
}

/** The other program may still be starting. */
const onceItAnswers = (sandbox, ...words) =>
  until(
    () => sandbox.cli(...words, '--json').then(({ status, json }) => status === 0 && json),
    words.join(' '),
  );

describe.for([
  ['this Node', process.execPath],
  ['the newest Node', newestNode],
])('the real serialport path, on %s', ([, node]) => {
  beforeEach(({ skip }) => skip(!socat || !node));
  const useSandboxOnNode = () => Object.assign(useSandbox(), { node: [node] });

  test('scans, reads and writes each type, changing protocol and format on one port', async () => {
    const sandbox = useSandboxOnNode();
    const { path, unit } = await benchOnTerminal(sandbox);
    const { devices } = (await sandbox.cli('scan --addresses 3-7,17 --baud 9600 --json --port', path)).json;
    expect(devices.map(({ address, type }) => `${address} ${type}`)).toEqual([
      '3 s100-ro8',
      '5 tr600',
      '7 tr100m',
      '17 pit-me',
    ]);
    for (const change of [
      'tr100m --address 7 protocol=ascii format=7E1',
      'pit-me --address 17 setpoint1=75',
      's100-ro8 --address 3 watchdogSeconds=9',
    ]) {
      expect((await sandbox.cli('set --yes --port', path, '--device', change)).status, change).toBe(0);
    }
    expect([unit('tr100m').dialect.format, unit('s100-a').stored.get(45004)]).toEqual(['7E1', 90]);
  });

  test('a port that is held, a port that is gone, and a file that is no port each get their own message', async () => {
    const sandbox = useSandboxOnNode();
    const { path } = await benchOnTerminal(sandbox);
    const read = async (port) =>
      (await sandbox.cli('read --device tr100m --address 7 --json --port', port)).json.problems[0].code;
    sandbox.startCli('log -o log.csv --device tr100m --address 7 --port', path);
    await until(() => existsSync(sandbox.path('log.csv')));
    writeFileSync(sandbox.path('plain'), '');
    expect([await read(path), await read(sandbox.path('gone')), await read(sandbox.path('plain'))]).toEqual([
      'port.busy',
      'port.missingOnLinux',
      'port.cannotOpen',
    ]);
  });

  test('a reply is taken in with no help from a timeout', async () => {
    const sandbox = useSandboxOnNode();
    const { path } = await benchOnTerminal(sandbox);
    const postponeLongTimers = `for (const name of ['setTimeout', 'setInterval']) {
      const real = globalThis[name];
      globalThis[name] = (callback, ms, ...rest) => real(callback, ms > 100 ? 3_600_000 : ms, ...rest);
    }`;
    sandbox.node.push('--import', `data:text/javascript,${encodeURIComponent(postponeLongTimers)}`);
    const [, firmware] = await sandbox
      .startCli('read --device tr100m --address 7 --port', path)
      .printed(/Firmware +(\d+)/);
    expect(firmware).toBe('14');
  });

  test('a log outlives an unplugged adapter', async () => {
    const sandbox = useSandboxOnNode();
    const { path, process, tcpPort } = await benchOnTerminal(sandbox);
    sandbox.startCli('log -o log.csv --interval 0.2 --device tr100m --address 7 --port', path);
    const lastRow = () =>
      existsSync(sandbox.path('log.csv')) &&
      readFileSync(sandbox.path('log.csv'), 'utf8').trim().split('\n').at(-1);
    const hasReadings = () => /,9\d,/.test(lastRow());
    await until(hasReadings);
    await process.stop();
    await until(() => !hasReadings());
    await terminalTo(sandbox, `tcp:127.0.0.1:${tcpPort},nodelay`);
    expect(await until(() => hasReadings() && lastRow())).toMatch(/^\d{4}-/);
  });
});

describe.skipIf(!socat)('in this process', () => {
  test('an idle port notices an unplugged adapter, lets go of it, and opens it again when it is back', async () => {
    const sandbox = useSandbox();
    const { path, process, tcpPort } = await benchOnTerminal(sandbox);
    const ports = new Ports();
    sandbox.onClose(() => ports.closeAll());
    const target = { port: path, type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };
    const read = () => ports.use(target, (station) => readSighting(station, target));
    await read();
    await process.stop();
    await until(() => ports.bus(path).channel.link.open === undefined);
    expect(ports.bus(path).fault.code).toBe('port.lost');
    // A port that has worked gets no advice on its name.
    await expect(read()).rejects.toMatchObject({ code: 'port.missing' });
    await terminalTo(sandbox, `tcp:127.0.0.1:${tcpPort},nodelay`);
    const reopening = new Reopening(() => true);
    sandbox.onClose(() => reopening.stop());
    reopening.watch(ports.bus(path));
    await until(() => ports.bus(path).fault === undefined);
    expect((await read()).settings.tripTemperature).toBe(150);
  });
});

test.skipIf(!socat || !ser2net)('tcp:// through ser2net, past its greeting', async () => {
  const sandbox = useSandbox();
  const { path, unit } = await benchOnTerminal(sandbox);
  const port = await freePort();
  const settings = [
    `connection: &line`,
    `  accepter: tcp(nodelay),127.0.0.1,${port}`,
    `  connector: serialdev(nouucplock),${path},9600n82,local`,
    '  options:',
    '    kickolduser: true',
    '    banner: "ser2net port 1\\r\\n"',
  ];
  writeFileSync(sandbox.path('ser2net.yaml'), `${settings.join('\n')}\n`);
  sandbox.start(ser2net, ['-n', '-u', '-c', sandbox.path('ser2net.yaml')]);
  expect(
    (await onceItAnswers(sandbox, `read --port tcp://127.0.0.1:${port} --device tr600 --address 5`)).channels,
  ).toHaveLength(6);
  expect(
    (await sandbox.cli(`set setpoint1=75 --yes --port tcp://127.0.0.1:${port} --device pit-me --address 17`))
      .status,
  ).toBe(0);
  expect(unit('pit-rtd').database.readInt16LE(7)).toBe(6143);
});

test.skipIf(!socat || !mbpoll)(
  'mbpoll reads and writes `buswright simulate`, in RTU and in Modbus TCP',
  async () => {
    const sandbox = useSandbox();
    const { tcpPort, port } = await sandbox.simulate();
    async function poll(words) {
      const run = sandbox.start(mbpoll, ['-0', '-1', ...words.split(' ')]);
      expect(await run.ended, run.stderr).toBe(0);
      return [...run.stdout.matchAll(/^\[\d+\]:\s+(\S+)/gm)].map(([, value]) => Number(value));
    }
    expect(await poll(`-m tcp -p ${tcpPort} -a 3 -t 4 -r 45000 -c 4 127.0.0.1`)).toEqual([3, 1152, 0, 1]);
    expect(await poll(`-m tcp -p ${tcpPort} -a 17 -t 3:float -B -r 0 -c 2 127.0.0.1`)).toEqual([
      expect.closeTo(62, -0.5),
      expect.closeTo(124.4, 0),
    ]);
    const { path } = await terminalTo(sandbox, `tcp:127.0.0.1:${tcpPort},nodelay`);
    const rtu = '-m rtu -b 9600 -P none -s 2 -a 7 -t 4';
    expect(await poll(`${rtu} -r 100 -c 3 ${path}`)).toEqual([135, 5, 150]);
    await poll(`${rtu} -r 102 ${path} 166`);
    expect(
      (await sandbox.cli('export --device tr100m --address 7 --json --port', port)).json.devices[0].settings
        .tripTemperature,
    ).toBe(166);
  },
);

test.skipIf(!socat || !python).each(['rtu', 'ascii', 'tcp'])(
  'we read and write a pymodbus server in %s',
  async (kind) => {
    const sandbox = useSandbox();
    const far = kind === 'tcp' ? await freePort() : sandbox.path('far');
    const port =
      kind === 'tcp' ? `modbus-tcp://127.0.0.1:${far}` : (await terminalTo(sandbox, pty(far))).path;
    if (kind !== 'tcp') await until(() => existsSync(far));
    sandbox.start(python, [inProject('tests/support/pymodbus_server.py'), kind, String(far)]);
    const target = `--port ${port} --device tr100m --address 7 --protocol ${kind === 'ascii' ? kind : 'rtu'}`;
    expect((await onceItAnswers(sandbox, 'read', target)).channels).toEqual([
      { state: 'ok', temperature: 81 },
      { state: 'ok', temperature: -10 },
      { state: 'open', temperature: null },
      { state: 'off', temperature: null },
    ]);
    expect((await sandbox.cli('set ch1Offset=-3 --yes --json', target)).json.results).toMatchObject([
      { key: 'ch1Offset', status: 'verified', readBack: -3 },
    ]);
  },
);
