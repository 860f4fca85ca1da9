import { VirtualWire } from '@main/simulator/wire';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { findPeer } from '../../scripts/lib/peers.js';
import { until } from '../support/processes.js';
import { tr100m } from '../support/rig.js';
import { commandLineOn, useSandbox } from '../support/sandbox.js';
import { freePort } from '../support/stranger.js';
import { wireOnPty } from '../support/wire-on-pty.js';

const ser2net = findPeer('ser2net');
const problemsOf = ({ json }) => json.problems.map(({ code }) => code);

describe.skipIf(!ser2net)('the real ser2net', () => {
  /** Its line is set to 9600, and the pseudo-terminal garbles any other speed than the unit's. */
  async function ser2netBefore(unit, accepter) {
    const sandbox = useSandbox();
    const { path, close } = await wireOnPty(new VirtualWire([unit]));
    sandbox.onClose(close);
    const port = await freePort();
    const settings = [
      'connection: &line',
      `  accepter: ${accepter}tcp(nodelay),127.0.0.1,${port}`,
      `  connector: serialdev(nouucplock),${path},9600n82,local`,
    ];
    writeFileSync(sandbox.path('ser2net.yaml'), `${settings.join('\n')}\n`);
    sandbox.start(ser2net, ['-n', '-u', '-c', sandbox.path('ser2net.yaml')]);
    const client = await until(() => {
      const socket = connect(port, '127.0.0.1');
      return once(socket, 'connect').then(
        () => socket.on('error', () => undefined).resume(),
        () => undefined,
      );
    });
    sandbox.onClose(() => client.destroy());
    return { cli: sandbox.cli.bind(sandbox), endpoint: `127.0.0.1:${port}`, client };
  }

  test('over RFC 2217, a scan finds a unit at another speed, and a write follows it to a third', async () => {
    const unit = tr100m(7, { 112: 3 });
    const { cli, endpoint, client } = await ser2netBefore(unit, 'telnet(rfc2217),');
    client.destroy();
    const { json } = await cli(`scan --port ${endpoint} --addresses 7 --format 8N2 --json`);
    expect([json.port, json.devices]).toMatchObject([
      `rfc2217://${endpoint}`,
      [{ type: 'tr100m', baud: 19200 }],
    ]);
    const written = await cli(
      `set relayDelay=255 baud=4800 --port rfc2217://${endpoint} --address 7 --yes --json`,
    );
    expect([written.status, unit.settings[7], unit.dialect.baud]).toEqual([0, 255, 4800]);
  });

  test('in telnet mode it is told apart from RFC 2217, and carries the byte 255 both ways', async () => {
    const unit = tr100m(7);
    const { cli, endpoint, client } = await ser2netBefore(unit, 'telnet,');
    client.destroy();
    const target = `${endpoint} --device tr100m --address 7 --json`;
    expect([(await cli(`set relayDelay=255 --yes --port tcp://${target}`)).status, unit.settings[7]]).toEqual(
      [0, 255],
    );
    expect(problemsOf(await cli(`read --port rfc2217://${target}`))).toEqual(['port.notRfc2217']);
  });

  test.each([
    ['tcp://', ''],
    ['', 'telnet(rfc2217),'],
  ])('held by another client, it is said to be in use (%j, %j)', async (scheme, accepter) => {
    const { cli, endpoint } = await ser2netBefore(tr100m(7), accepter);
    const read = await cli(`read --port ${scheme}${endpoint} --device tr100m --address 7 --json`);
    expect([read.status, problemsOf(read)]).toEqual([3, ['port.inUse']]);
  });
});

test('host:port serves every command, as one unit with its full name', async () => {
  const unit = tr100m(7);
  const { cli, sandbox, wire, tcpPort } = await commandLineOn([unit]);
  Object.assign(wire.faults.converter, { gatewayOnly: true, hangsUp: true, prefix: true });
  const bare = `127.0.0.1:${tcpPort}`;
  expect((await cli(`set tripTemperature=160 --yes --port ${bare} --device tr100m --address 7`)).status).toBe(
    0,
  );
  const { json } = await cli(`history --port ${bare} --address 7 --json`);
  expect(json.entries).toMatchObject([{ port: `modbus-tcp://${bare}` }]);
  expect([
    (await cli(`restore ${json.entries[0].id} --yes --port ${bare}`)).status,
    unit.settings[2],
  ]).toEqual([0, 155]);

  writeFileSync(sandbox.path('site.csv'), `type,port,address,tripTemperature\ntr100m,${bare},7,165\n`);
  expect([(await cli('apply site.csv --yes')).status, unit.settings[2]]).toEqual([0, 165]);
  expect((await cli(`read --port modbus-tcp://${bare} --address 7`)).status).toBe(0);
  expect(readdirSync(`${sandbox.home}/units`)).toHaveLength(1);
});

test('a scan that finds nothing says what is left, and --go-on finds it', async () => {
  const { cli, wire, tcpPort } = await commandLineOn([tr100m(7, { 113: 3 })]);
  wire.faults.converter.rfc2217 = true;
  const scan = `scan --port rfc2217://127.0.0.1:${tcpPort} --addresses 7 --protocol rtu --baud 9600 --json`;
  const quick = await cli(scan);
  expect([quick.status, quick.json.devices, quick.json.left]).toEqual([
    0,
    [],
    [{ protocol: 'rtu', baud: 9600, format: '8O2' }],
  ]);
  expect(quick.stderr).toMatch(/Left to try: Modbus RTU 9600 8O2\. .*--go-on/);
  expect((await cli(scan, '--go-on')).json.devices).toMatchObject([{ address: 7, format: '8O1' }]);
});

test('simulate switches faults on by name', async () => {
  const sandbox = useSandbox();
  const [, port] = await sandbox
    .startCli('simulate --listen 127.0.0.1:0 --faults echo,no-route')
    .printed(/127\.0\.0\.1:(\d+)/);
  const read = await sandbox.cli(`read --port modbus-tcp://127.0.0.1:${port} --device tr100m --address 7`);
  expect(read.stderr).toContain('The gateway has no route');
  expect((await sandbox.cli('simulate --faults nonsense')).status).toBe(2);
});
