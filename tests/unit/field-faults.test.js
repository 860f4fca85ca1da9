import { dissect, MOST_UNDECIDED } from '@main/bus/dissect';
import { arrangeAdapters, listFromSysfs } from '@main/link/adapters';
import { explainOpenError } from '@main/link/serial-errors';
import { Workspace } from '@main/services/monitor/workspace';
import { asciiBytes, fromHex, joinBytes, toHex } from '@shared/bytes';
import { completeTarget } from '@shared/devices/target';
import { translatorFor } from '@shared/i18n/translator';
import { describeFrame } from '@shared/traffic/describe';
import { adviseOnLine } from '@shared/traffic/health';
import fc from 'fast-check';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Sandbox } from '../support/processes.js';
import { codeOf, framed, pitMe, rig, scripted, targetOf, tr100m } from '../support/rig.js';

const READ = '01 03 00 00 00 01 84 0A';
const REPLY = framed('01 03 02 00 2A');
const readOne = (station) => station.readHolding(0, 1);
const adviceOf = (bus) => adviseOnLine(bus.health.report()).map(({ code }) => code);

describe('an adapter that echoes', () => {
  test.each([
    ['whole', [READ, REPLY]],
    ['split', ['01 03 00', '00 00 01 84 0A', REPLY]],
    ['joined to the reply', [`${READ} ${REPLY}`]],
  ])('%s', async (_, chunks) => {
    const { use, bus } = scripted((_hex, send) =>
      chunks.forEach((chunk, index) => send(chunk, 5 + 10 * index)),
    );
    expect(await use(readOne)).toEqual([42]);
    expect(adviceOf(bus)).toEqual(['health.echo']);
  });

  test.each([
    ['6', (station) => station.writeRegisters(1, [7])],
    ['5', (station) => station.writeCoils(1, [true])],
    ['14', (station) => station.ask([14], { length: 1, starts: [[14]] })],
  ])('alone is never the reply to function %s, whether or not a read came first', async (_, write) => {
    const { use } = scripted((hex, send) => send(hex === READ ? `${hex} ${REPLY}` : hex));
    expect(await codeOf(use(write))).toBe('bus.noReply');
    await use(readOne);
    expect(await codeOf(use(write))).toBe('bus.noReply');
  });
});

test.each(['00', 'FF', '01 03', '01 03 02'])(
  'stray bytes %s before a reply and zeros behind it',
  async (stray) => {
    const endsInZero = framed('01 03 02 00 00');
    const { use, bus, sent } = scripted((_, send) => send(`${stray} ${endsInZero} 00 00 00`));
    for (let count = 0; count < 3; count++) expect(await use(readOne)).toEqual([0]);
    expect([sent.length, adviceOf(bus)]).toEqual([3, ['health.bias']]);
  },
);

test.each([
  [[12, 300, 12, 12], []],
  [[300, 300, 12, 300], ['health.slow']],
])('replies after %j ms give the advice %j', async (delays, advice) => {
  const { use, bus, sent } = scripted((_, send) => send(REPLY, delays[sent.length - 1]));
  while (sent.length < delays.length) await use(readOne);
  expect(adviceOf(bus)).toEqual(advice);
});

test('a reply in pieces ends by its length, even where its data holds a valid exception frame', async () => {
  const reply = framed(`01 03 06 ${framed('01 83 02')} 00`).split(' ');
  const { use } = scripted((_, send) => reply.forEach((byte, index) => send(byte, 16 * (index + 1))));
  expect(await use((station) => station.readHolding(0, 3))).toEqual([0x0183, 0x02c0, 0xf100]);
});

test('a timeout includes wire time', async () => {
  const { read, units } = rig(() => [tr100m(1, { 112: 0 })]);
  expect((await read(units[0], { timeoutMs: 10 })).settings.baud).toBe(2400);
});

describe('a late or repeated reply is not the next answer', () => {
  const valueOf = (hex) => framed(`01 03 02 00 ${hex.split(' ')[3]}`);

  test('late', async () => {
    const { use } = scripted((hex, send) => send(valueOf(hex), hex === READ ? 500 : 200));
    const next = await use(async (station) => {
      expect(await codeOf(readOne(station.with({ attempts: 1 })))).toBe('bus.noReply');
      return station.readHolding(5, 1);
    });
    expect(next).toEqual([5]);
  });

  test('repeated', async () => {
    const { use } = scripted((hex, send) => [20, 32].forEach((ms) => send(valueOf(hex), ms)));
    expect(
      await use(async (station) => [
        await station.readHolding(1, 1),
        await station.readHolding(2, 1),
        await station.readHolding(3, 1),
      ]),
    ).toEqual([[1], [2], [3]]);
  });

  test('on Modbus TCP, by transaction id', async () => {
    const { use } = scripted(
      (hex, send) => send(`77 77 00 00 00 05 01 03 02 00 01 ${hex.slice(0, 5)} 00 00 00 05 01 03 02 00 02`),
      { port: 'modbus-tcp://gateway' },
    );
    expect(await use(readOne)).toEqual([2]);
  });
});

test("a write's reply must name the same register and value", async () => {
  const { use } = scripted((hex, send) => send(hex === READ ? REPLY : framed('01 06 00 01 00 08')));
  expect(await codeOf(use((station) => readOne(station).then(() => station.writeRegisters(1, [7]))))).toBe(
    'bus.noReply',
  );
});

test('polls back off from a silent device, the others stay live, and it is picked up again', async () => {
  const { units, services, drive, pass, sent } = rig(() => [tr100m(1), tr100m(2)]);
  units[1].powered = false;
  const workspace = new Workspace(services, () => undefined);
  for (const unit of units) await drive(workspace.add(targetOf(unit)));
  await pass(120_000);
  const asked = (address) => sent().filter((entry) => entry.address === address).length;
  expect(asked(1)).toBeGreaterThan(20);
  expect(asked(2)).toBeLessThan(10);
  units[1].powered = true;
  await pass(31_000);
  expect(
    workspace.view()[0].devices.map(({ problem, live }) => [problem, live.channels[0].temperature]),
  ).toEqual([
    [undefined, 96],
    [undefined, 96],
  ]);
  await workspace.close();
});

test('user work goes ahead of polls, and a transaction is never entered', async () => {
  const { bus, drive } = scripted(() => undefined);
  const order = [];
  const job = (priority, name) =>
    bus.run(priority, async () => {
      order.push(name);
      await new Promise((resolve) => setTimeout(resolve, 10));
      order.push(name);
    });
  await drive(Promise.all([job('poll', 'a'), job('scan', 's'), job('poll', 'b'), job('user', 'u')]));
  expect(order.join('')).toBe('aauubbss');
});

test.each(['the old address', 'the new address', 'nobody'])(
  'the reply to an address change comes from %s',
  async (who) => {
    const { unit, write } = rig(() => [tr100m(1)]);
    unit.repliesFromNewAddress = who === 'the new address';
    const hear = unit.hear.bind(unit);
    unit.hear = (frame) => [hear(frame)].find(() => who !== 'nobody' || frame[1] !== 6);
    expect(await write(unit, { address: 23 })).toMatchObject({
      ok: true,
      target: { address: 23 },
      results: [{ status: 'verified' }],
    });
  },
);

test('two devices at one address are garbled, not silent, and nothing is moved onto them', async () => {
  const { units, faults, read, write, scan, bus } = rig(() => [tr100m(9), tr100m(2)]);
  faults.sharedAddress = true;
  expect(await codeOf(read(units[0]))).toBe('bus.garbled');
  expect(adviceOf(bus)).toContain('health.sharedAddress');
  expect(await scan({ baud: 9600, protocol: 'rtu' })).toMatchObject({
    devices: [{ address: 2 }],
    suspects: [{ address: 9, reason: 'garbled' }],
  });
  expect(await codeOf(write(units[1], { address: 9 }))).toBe('write.addressInUse');
});

test.each(['0A', '0B'])(
  "a gateway's exception %s is silence, and normal after a request with no reply",
  async (exception) => {
    const { use, bus } = scripted(
      (hex, send) =>
        send(
          `${hex.slice(0, 5)} 00 00 00 03 01 ${(parseInt(hex.split(' ')[7], 16) + 128).toString(16)} ${exception}`,
        ),
      { port: 'modbus-tcp://gateway' },
    );
    expect(await codeOf(use(readOne))).toBe('bus.noReplyOverNetwork');
    expect(await codeOf(use((station) => station.ask([69, 0])))).toBe('no failure');
    expect(adviceOf(bus)).toEqual(['health.silentBehindGateway']);
  },
);

test('total silence through a converter suggests the other kind, and a gateway refuses Ziehl', async () => {
  const { use, bus } = scripted(() => undefined, { port: 'tcp://converter:4001' });
  await codeOf(use(readOne));
  expect(adviceOf(bus)).toEqual(['health.tryGateway']);
  expect(() => completeTarget({ port: 'modbus-tcp://gateway', type: 'tr600', address: 1 })).toThrow(
    'gatewayCannotZiehl',
  );
});

test("a converter's text is skipped; after its restart a read is repeated, and a write is first read back", async () => {
  let restarts = 1;
  const { use, sent, bus } = scripted(
    (_, send, events) =>
      restarts-- > 0
        ? setTimeout(events.lost, 5)
        : send(`${toHex(asciiBytes('Welcome to port 1\r\n'))} ${REPLY}`),
    { port: 'tcp://converter:4001' },
  );
  expect(await use(readOne)).toEqual([42]);
  expect(adviceOf(bus)).toEqual(['health.heartbeats']);
  restarts = 1;
  await use((station) => station.writeRegisters(1, [42]));
  expect(sent).toEqual([READ, READ, framed('01 06 00 01 00 2A'), framed('01 03 00 01 00 01')]);
});

test('a scan skips a line setting that the driver refuses, says so, and goes on', async () => {
  const { faults, scan } = rig(() => [tr100m(200)]);
  faults.refusesFastBaud = true;
  expect(await scan()).toMatchObject({
    phase: 'done',
    devices: [{ address: 200 }],
    notices: ['8N1', '8E1'].map((format) => ({ code: 'scan.skippedLine', params: { baud: 115200, format } })),
  });
});

test.each([false, true])('bit 7 is masked in ASCII (echo: %s)', async (echo) => {
  const { faults, units, write } = rig(() => [tr100m(1, { 111: 1 })]);
  Object.assign(faults, { bit7: true, echo });
  expect((await write(units[0], { tripTemperature: 160 })).ok).toBe(true);
});

test('a TR-100M that follows the printed LRC is found out on a read, and remembered', async () => {
  const { unit, write, bus } = rig(() => [tr100m(1, { 111: 1 })]);
  unit.lrcAddend = 2;
  expect((await write(unit, { tripTemperature: 160 })).ok).toBe(true);
  expect(bus.health.report().devices[0].timeouts).toBe(1);
});

test('an unplugged adapter fails the work in hand, and the port returns by itself', async () => {
  const { faults, unit, read } = rig(() => [pitMe(1)]);
  setTimeout(() => (faults.unplugged = true), 150);
  expect(await codeOf(read(unit))).toBe('port.missing');
  faults.unplugged = false;
  expect((await read(unit)).live.channels[0].state).toBe('ok');
});

test('the port is let go for sleep, and opens again afterwards', async () => {
  const { unit, read, ports, wire, drive } = rig(() => [tr100m(1)]);
  await read(unit);
  await drive(ports.releaseAll());
  expect(wire.taps.size).toBe(0);
  expect((await read(unit)).identity).toEqual({ firmware: 14 });
});

test.each([
  ['Error Resource temporarily unavailable Cannot lock port', 'linux', 'Close that program'],
  ['Opening COM3: Access denied', 'win32', 'Close that program'],
  ['Error: Permission denied, cannot open /dev/ttyUSB0', 'linux', 'dialout'],
  ['Error: No such file or directory, cannot open /dev/ttyUSB0', 'linux', 'brltty'],
  ['Opening COM3: File not found', 'win32', 'Plug the adapter in'],
  ['Open (SetCommState): Unknown error code 31', 'win32', 'refuses 9600 8E1'],
  ['Open (GetCommState): Unknown error code 31', 'win32', 'roll its driver back in Device Manager'],
  ['Opening COM3: Unknown error code 31', 'win32', 'is not working'],
  ['Error: Input/output error, cannot open /dev/ttyUSB0', 'linux', 'is not working'],
  ['Open (SetCommState): Unknown error code 433', 'win32', 'Plug the adapter in, and check its name'],
])('"%s" gets its own cure', (message, platform, cure) => {
  expect(
    translatorFor('en').message(
      explainOpenError('P', { baud: 9600, format: '8E1' }, new Error(message), platform).problems[0],
    ),
  ).toContain(cure);
});

describe('port names', () => {
  test('USB first, COM ports by number, and cu.* on macOS', () => {
    const listed = [
      { path: 'COM10' },
      { path: 'COM2' },
      { path: 'COM12', vendorId: '1A86', productId: '7523' },
    ];
    expect(arrangeAdapters(listed, 'win32').map(({ path, chip }) => [path, chip])).toEqual([
      ['COM12', 'CH340'],
      ['COM2', undefined],
      ['COM10', undefined],
    ]);
    expect(arrangeAdapters([{ path: '/dev/tty.usbserial-1' }], 'darwin')[0].path).toBe('/dev/cu.usbserial-1');
  });

  test.skipIf(process.platform === 'win32')('without udevadm they come from sysfs', async () => {
    const sandbox = new Sandbox();
    onTestFinished(() => sandbox.close());
    for (const folder of ['usb/interface/ttyUSB0', 'tty/ttyUSB0', 'tty/tty1'])
      mkdirSync(sandbox.path(folder), { recursive: true });
    symlinkSync(sandbox.path('usb/interface/ttyUSB0'), sandbox.path('tty/ttyUSB0/device'));
    writeFileSync(sandbox.path('usb/idVendor'), '0403\n');
    expect(await listFromSysfs(sandbox.path('tty'))).toEqual([{ path: '/dev/ttyUSB0', vendorId: '0403' }]);
  });
});

test('the thorough scan finds a device that is deaf for half a second after a request to another address', async () => {
  const { faults, scan } = rig(() => [tr100m(40)]);
  faults.deaf = true;
  expect(
    (await scan({ mode: 'thorough', protocol: 'rtu', baud: 9600, format: '8N2' })).devices,
  ).toMatchObject([{ address: 40, type: 'tr100m' }]);
});

test('a password never appears in the traffic: not read, written, echoed or garbled', async () => {
  const { unit, faults, write, bus } = rig(() => [tr100m(1, { 117: 0x0345 })]);
  Object.assign(faults, { echo: true, corruption: 0.2, repeat: 0.3 });
  for (const password of ['801', '837', '801']) await write(unit, { password }).catch(() => undefined);
  const entries = bus.traffic.since();
  const shown = entries
    .map(
      (entry) =>
        `${entry.hex} | ${toHex(entry.pdu ?? [])} | ${toHex(entry.asked ?? [])} | ${describeFrame(translatorFor('en'), entry, 'tr100m')}`,
    )
    .join('\n');
  expect(entries.filter(({ kind, hex }) => kind === 'stray' && hex.includes('••')).length).toBeGreaterThan(0);
  expect(shown).not.toMatch(/03 45|03 21|801|837/);
});

test('fuzz: the parsers never throw, lose a byte or hoard them, and find a reply behind any noise', () => {
  const fragments = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    fc.constantFrom(':01', 's01r0', '\r\n', '\x02TR600;', '\x01\x03', '\x00\x00\x00\x09').map(asciiBytes),
  );
  const request = {
    route: { address: 1, protocol: 'rtu' },
    pdu: fromHex('03 00 00 00 01'),
    reply: { length: 4, starts: [[3, 2]] },
  };
  fc.assert(
    fc.property(fc.array(fragments, { maxLength: 30, size: 'max' }), fc.boolean(), (chunks, gateway) => {
      let [buffer, accounted, frames] = [new Uint8Array(), 0, []];
      const all = [...chunks, fromHex(REPLY)];
      all.forEach((chunk, index) => {
        const { pieces, rest } = dissect(
          joinBytes(buffer, chunk),
          { gateway, request, echo: fromHex(READ) },
          index === all.length - 1,
        );
        for (const { bytes, frame } of pieces)
          [accounted, frames] = [accounted + bytes.length, frame ? [...frames, toHex(bytes)] : frames];
        buffer = rest;
        expect(rest.length).toBeLessThanOrEqual(MOST_UNDECIDED);
      });
      expect(accounted).toBe(all.reduce((sum, chunk) => sum + chunk.length, 0));
      if (!gateway) expect(frames.at(-1)).toBe(REPLY);
    }),
    { seed: 485, numRuns: 1500 },
  );
});

test('fuzz: any frame can be described, as any device', () => {
  const pdu = fc
    .tuple(
      fc.constantFrom(1, 2, 3, 4, 5, 6, 8, 14, 15, 16, 17, 68, 69, 71, 131),
      fc.array(fc.nat(255), { maxLength: 44, size: 'max' }),
    )
    .map(([fn, data]) => [fn, ...data]);
  fc.assert(
    fc.property(
      fc.record({
        kind: fc.constantFrom('request', 'reply', 'other'),
        pdu,
        asked: fc.option(pdu, { nil: undefined }),
      }),
      fc.constantFrom('pit-me', 's100-ro8', 'tr100m', 'tr600', 'unknown'),
      (entry, type) => {
        expect(describeFrame(translatorFor('en'), entry, type)).not.toContain('undefined');
      },
    ),
    { seed: 485, numRuns: 1000 },
  );
});
