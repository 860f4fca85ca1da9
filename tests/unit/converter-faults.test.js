import { Scanner } from '@main/services/scan/scanner';
import { nothingFoundAdvice } from '@shared/api/scanning';
import { asciiBytes, fromHex, toHex } from '@shared/bytes';
import { translatorFor } from '@shared/i18n/translator';
import { sequence } from '@shared/numbers';
import { adviseOnLine } from '@shared/traffic/health';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { moduleAt, stranger } from '../support/layouts.js';
import {
  codeOf,
  pitMe,
  rig,
  s100,
  scripted,
  targetOf,
  tr100m,
  tr600,
  useSimulatedTime,
} from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const [TRANSPARENT, GATEWAY, RFC2217] = ['tcp://box:4001', 'modbus-tcp://box:502', 'rfc2217://box:4001'];
const BOTH = [TRANSPARENT, GATEWAY];
const t = translatorFor('en');

function through(port, faults, makeUnits = () => [tr100m(7)]) {
  const bench = rig(makeUnits, { port });
  Object.assign(bench.faults.converter, faults);
  return bench;
}

const said = (promise) => promise.then(String, ({ problems }) => t.message(problems[0]));
const found = ({ devices }) => devices.map(({ address, type }) => `${address} ${type}`).sort();
const codes = (messages) => messages.map(({ code }) => code);
const statuses = ({ results }) => results.map(({ status }) => status);
const UP_TO_20 = { protocol: 'rtu', addresses: sequence(1, 20) };

/** The writes that reach a unit, as its function and register. */
function writesTo(unit) {
  const writes = [];
  for (const fn of [6, 16, 69])
    intercept(unit, fn, (data, usual) => (writes.push(fn === 69 ? 69 : data[0] * 256 + data[1]), usual()));
  return writes;
}

const HARMLESS = [
  ...[
    { prefix: true },
    { hangsUp: true },
    { deafAtFirst: true },
    { hangsUp: true, deafAtFirst: true },
  ].flatMap((faults) => BOTH.map((port) => [faults, {}, port])),
  ...[{ deafAfterWrite: true }, { busyAfterWrite: true }].flatMap((line) =>
    ['demo', ...BOTH].map((port) => [{}, line, port]),
  ),
  [{ telnet: true }, {}, TRANSPARENT],
  [{ rfc2217: true, hangsUp: true }, {}, RFC2217],
  [{ cache: true }, {}, GATEWAY],
  [{ rtuGateway: true, slowGateway: true, slowMs: 800 }, {}, TRANSPARENT],
  [{ slowGateway: true }, {}, GATEWAY],
  [{ slowGateway: true, muteGateway: true }, {}, GATEWAY],
];

describe.each(HARMLESS)('%j %j through %s', (faults, line, port) => {
  function setUp() {
    const bench = through(port, faults, () => [
      tr100m(1),
      moduleAt(9, { baud: 9600, format: '8N2' }),
      pitMe(17),
    ]);
    Object.assign(bench.faults, line);
    return bench;
  }

  test('each setting of each type is written once and proved', async () => {
    const { units, write } = setUp();
    const [ofRelay, ofModule, ofTransmitter] = units.map(writesTo);
    // 255 is the byte that telnet escapes.
    expect(statuses(await write(units[0], { tripTemperature: 160, relayDelay: 255 }))).toEqual([
      'verified',
      'verified',
    ]);
    expect(statuses(await write(units[1], { watchdogSeconds: 9, address: 10 }))).toEqual([
      'pending',
      'pending',
    ]);
    expect(statuses(await write(units[2], { setpoint1: 70 }))).toEqual(['verified']);
    expect([ofRelay.toSorted(), ofModule, ofTransmitter]).toEqual([[102, 107], [45004, 45000], [69]]);
    expect([units[0].settings[2], units[0].settings[7], units[1].stored.get(45004)]).toEqual([160, 255, 90]);
  });

  test('a unit is followed to its new address', async () => {
    const { units, write } = setUp();
    for (const [unit, address] of [
      [units[0], 2],
      [units[2], 18],
    ]) {
      expect(await write(unit, { address })).toMatchObject({ ok: true, target: { address } });
      expect(unit.address).toBe(address);
    }
  });

  test('the scan finds all, from address 1 on', async () => {
    const state = await setUp().scan({ ...UP_TO_20, baud: 9600, format: '8N2' });
    expect([found(state), state.suspects, state.notices, state.phase]).toEqual([
      ['1 tr100m', '17 pit-me', '9 s100-ro8'],
      [],
      [],
      'done',
    ]);
  });
});

describe('a write whose reply is lost', () => {
  test.each([
    [true, [102]],
    [false, [102, 102]],
  ])('is read before it is repeated (taken: %s)', async (isTaken, expected) => {
    const { unit, write, writesSent } = through(TRANSPARENT, {});
    let losses = 1;
    intercept(unit, 6, (_, usual) => (losses-- > 0 ? void (isTaken && usual()) : usual()));
    expect((await write(unit, { tripTemperature: 160 })).ok).toBe(true);
    expect(writesSent().map(({ pdu }) => pdu[2])).toEqual(expected);
  });
});

describe('a slow gateway', () => {
  test.each([500, 2000, 4000])('that gives up after %i ms has one request at a time', async (slowMs) => {
    const { scan, bus } = through(GATEWAY, { slowGateway: true, slowMs }, () => [
      tr100m(7),
      tr100m(19, { 114: 999 }),
    ]);
    expect(found(await scan(UP_TO_20))).toEqual(['19 tr100m', '7 tr100m']);
    // Only before its pace is known can a request go unanswered.
    expect(
      bus.traffic
        .since()
        .slice(6)
        .map(({ kind }) => kind)
        .join(),
    ).not.toContain('request,request');
  });

  test('is asked the likely addresses first, then their neighbours', async () => {
    const { scan, sent } = through(GATEWAY, { slowGateway: true }, () => [tr100m(200), tr100m(201)]);
    const stop = new AbortController();
    const state = await scan(
      {},
      { expected: [200], signal: stop.signal, onFound: ({ address }) => address === 201 && stop.abort() },
    );
    expect([found(state), sent().some(({ address }) => address < 100)]).toEqual([
      ['200 tr100m', '201 tr100m'],
      false,
    ]);
  });

  test('that is mute has its pace measured against a unit that answers', async () => {
    const { scan, bus, drive } = through(
      GATEWAY,
      { muteGateway: true, slowGateway: true, slowMs: 900 },
      () => [tr100m(1), tr100m(20)],
    );
    expect(found(await scan(UP_TO_20))).toEqual(['1 tr100m', '20 tr100m']);
    const pace = await drive(bus.run('user', async ({ channel }) => channel.gateway.givesUpAfterMs));
    expect(Math.round(pace / 100)).toBe(9);
  });
});

describe('a cache', () => {
  const LONG = { cache: true, cacheMs: 600_000 };

  test.each(BOTH)('is waited out and named through %s, and the value can be set back', async (port) => {
    const { unit, write } = through(port, { cache: true, rtuGateway: port === TRANSPARENT });
    expect(await write(unit, { tripTemperature: 160 })).toMatchObject({
      ok: true,
      notices: [{ code: 'write.gatewayCaches' }],
    });
    expect([statuses(await write(unit, { tripTemperature: 155 })), unit.settings[2]]).toEqual([
      ['verified'],
      155,
    ]);
  });

  test.each([
    [() => tr100m(7), { tripTemperature: 160 }, { tripTemperature: 155 }, (unit) => unit.settings[2]],
    [() => s100(7), { output1: true }, { output1: false }, (unit) => unit.outputs],
    [() => pitMe(7), { setpoint1: 70 }, { setpoint1: 80 }, (unit) => unit.database.readInt16LE(7)],
  ])(
    'that outlasts our patience leaves a write unconfirmed, and setting it back still writes: %#',
    async (make, change, back, held) => {
      const bench = through(GATEWAY, {}, () => [make()]);
      const { unit } = bench;
      await bench.write(unit, back);
      const before = held(unit);
      Object.assign(bench.faults.converter, LONG);
      await bench.pass(LONG.cacheMs);
      const result = await bench.write(unit, change);
      expect(result).toMatchObject({
        ok: false,
        results: [{ unconfirmed: true }],
        problems: [{ code: 'write.mayBeCached' }],
      });
      expect([codes(result.conditions)[0], held(unit) === before]).toEqual(['condition.mayBeCached', false]);
      expect([(await bench.write(unit, back)).ok, held(unit)]).toEqual([true, before]);
    },
  );

  test.each([1, 3])('cannot prove a way back that was lost %i times', async (lost) => {
    const { unit, write, pass } = through(GATEWAY, LONG);
    await write(unit, { rs485Mode: 'remote' }, true);
    await pass(1000);
    let losses = lost;
    intercept(unit, 6, (_, usual) => (losses-- > 0 ? undefined : usual()));
    expect([(await write(unit, { rs485Mode: 'on' })).ok, unit.settings[9]]).toEqual(
      lost === 1 ? [true, 1] : [false, 2],
    );
  });

  test('makes it a danger to write a whole database that may be old', async () => {
    const { unit, write, prepare } = through(GATEWAY, LONG, () => [pitMe(7)]);
    await write(unit, { setpoint1: 70 });
    expect(codes((await prepare(unit, { setpoint2: 30 })).notices)).toContain('write.overCached');
    expect(codes((await prepare(unit, { setpoint1: 70, setpoint2: 30 })).notices)).not.toContain(
      'write.overCached',
    );
  });

  test.each(BOTH.flatMap((port) => [3000, 5000, LONG.cacheMs].map((cacheMs) => [port, cacheMs])))(
    'through %s that answers for %i ms for a unit that has moved never makes the move a failure',
    async (port, cacheMs) => {
      const { unit, write, ports, drive } = through(port, {
        cache: true,
        cacheMs,
        rtuGateway: port === TRANSPARENT,
      });
      intercept(unit, 6, (_, usual) => void usual());
      await drive(ports.use({ ...targetOf(unit), port }, (station) => station.readHolding(0, 1)));
      expect([await write(unit, { address: 9 }, true), unit.address]).toMatchObject([
        cacheMs === LONG.cacheMs
          ? { results: [{ unconfirmed: true }], problems: [{ code: 'write.mayBeCached' }] }
          : { ok: true, target: { address: 9 } },
        9,
      ]);
    },
  );

  test('is only named as possible when a unit behind a transparent converter ignores a write', async () => {
    const { unit, write } = through(TRANSPARENT, {});
    intercept(unit, 6, (data) => data);
    const { results, problems, conditions } = await write(unit, { tripTemperature: 160 });
    expect([results, codes(problems), conditions]).toMatchObject([
      [{ status: 'failed', readBack: 155 }],
      ['write.readsBackWrong', 'write.cacheIsPossible'],
      [],
    ]);
  });
});

describe('what stands in the way is named', () => {
  test.each([
    [TRANSPARENT, { inUse: true }, 'is in use by another client'],
    [GATEWAY, { inUse: true }, 'is in use by another client'],
    [RFC2217, { inUse: true, rfc2217: true }, 'is in use by another client'],
    [TRANSPARENT, { gatewayOnly: true }, 'hung up before the reply'],
    [RFC2217, { telnet: true }, 'does not let its speed be set'],
    [RFC2217, {}, 'does not let its speed be set'],
    [GATEWAY, { wrongTransaction: true }, 'answered transaction id 5 with id 6'],
    [
      GATEWAY,
      { wrongUnit: true },
      'Address 7 was asked through modbus-tcp://box:502, but the reply came from unit 1',
    ],
    [GATEWAY, { noRoute: true }, 'The gateway has no route'],
  ])('%s with %j: %s', async (port, faults, words) => {
    const { unit, write, scan, writesSent } = through(port, faults);
    expect(await said(write(unit, { tripTemperature: 160 }))).toContain(words);
    const state = await scan(UP_TO_20);
    const advice = state.phase === 'done' ? nothingFoundAdvice(port, state) : [];
    expect([state.devices, writesSent(), state.notices.length]).toEqual([[], [], 1]);
    expect(codes(advice)).not.toContain('scan.cause.wiring');
  });

  test('an absent unit behind a gateway', async () => {
    const { unit, read, scan } = through(GATEWAY, { slowGateway: true }, () => [tr100m(200)]);
    expect(await said(read(unit, { address: 8 }))).toContain('The gateway answers, the device does not');
    expect(codes(nothingFoundAdvice(GATEWAY, await scan(UP_TO_20))).at(-1)).toBe(
      'health.silentBehindGateway',
    );
  });

  test('spoiled functions, which decide no type', async () => {
    const { units, read, write, scan } = through(GATEWAY, { spoilsFunctions: true }, () => [
      pitMe(3),
      s100(4),
      tr100m(5),
    ]);
    expect(await said(read(units[0]))).toMatch(/^Function 17 to address 3 .* transparent mode/);
    expect((await write(units[1], { watchdogSeconds: 9 })).problems[0].code).toBe('bus.gatewaySpoils');
    expect(await codeOf(read(units[2], { type: 'pit-me' }))).toBe('device.otherType');
    const state = await scan(UP_TO_20);
    expect([found(state), codes(state.notices)]).toEqual([
      ['3 unknown', '4 s100-ro8', '5 tr100m'],
      ['scan.mayBeSpoiled'],
    ]);
  });

  test.each([
    [{ prefix: true }, 'health.prefix'],
    [{ telnet: true }, 'health.telnet.plain'],
    [{ rfc2217: true }, 'health.telnet.rfc2217'],
  ])('%j in the line’s health', async (faults, code) => {
    const { unit, read, bus } = through(TRANSPARENT, faults, () => [tr100m(7, { 113: 0 })]);
    await read(unit);
    expect(codes(adviseOnLine(bus.health.report()))).toEqual([code]);
  });

  test('a move to an address that the gateway does not route is a danger', async () => {
    const { unit, prepare } = through(GATEWAY, {}, () => [tr100m(7), stranger(8, () => 0x0a)]);
    expect((await prepare(unit, { address: 8 })).notices[0]).toMatchObject({
      level: 'danger',
      code: 'write.noRouteThere',
    });
  });
});

describe('a passing fault decides no type', () => {
  function failing(unit, exception, ms) {
    const until = performance.now() + ms;
    for (const fn of [1, 3, 4, 17])
      intercept(unit, fn, (_, usual) => (performance.now() < until ? exception : usual()));
  }

  test.each([4, 5, 6])('exception %i for two seconds', async (exception) => {
    const { unit, read, scan, prepare } = rig(() => [tr100m(1)]);
    failing(unit, exception, 2000);
    expect(await codeOf(read(unit))).toBe('no failure');
    failing(unit, exception, 2000);
    expect(await codeOf(prepare(unit, { register0: 1 }, { type: 'unknown' }))).toBe('console.knownDevice');
    failing(unit, exception, 3000);
    expect(found(await scan({ ...UP_TO_20, baud: 9600, format: '8N2' }))).toEqual(['1 tr100m']);
  });

  test.each([
    [4, [], ['scan.typeUnsure']],
    [6, ['busy'], []],
  ])('exception %i that stays is told as it is', async (exception, reasons, notices) => {
    const { unit, read, scan } = rig(() => [tr100m(1)]);
    failing(unit, exception, Infinity);
    expect(await said(read(unit))).toMatch(new RegExp(`exception ${exception} .*That may pass`));
    const state = await scan({ ...UP_TO_20, baud: 9600, format: '8N2' });
    expect([state.suspects.map(({ reason }) => reason), codes(state.notices)]).toEqual([reasons, notices]);
  });
});

describe.each([
  [TRANSPARENT, {}],
  [TRANSPARENT, { rtuGateway: true }],
  [GATEWAY, {}],
])('through %s with %j', (port, faults) => {
  test.each([
    [69, () => undefined],
    [14, (usual) => void usual()],
  ])('a PIT ME that loses one frame of function %i is written and proved', async (fn, lose) => {
    const { unit, write } = through(port, faults, () => [pitMe(7)]);
    let losses = 1;
    intercept(unit, fn, (_, usual) => (losses-- > 0 ? lose(usual) : usual()));
    expect([statuses(await write(unit, { address: 9 })), unit.address]).toEqual([['verified'], 9]);
  });

  test('a twin that comes up at the new address does not prove a PIT ME’s move', async () => {
    const { unit, units, write } = through(port, faults, () => [pitMe(7), pitMe(9)]);
    units[1].powered = false;
    intercept(unit, 69, () => void (units[1].powered = true));
    intercept(unit, 14, (data) => data);
    const twinWrites = writesTo(units[1]);
    expect([await write(unit, { address: 9 }), unit.address, twinWrites]).toMatchObject([
      { ok: false, results: [{ unconfirmed: true }], target: { address: 7 } },
      7,
      [],
    ]);
  });
});

test('a good move is never called failed, however many reads go unanswered after it', async () => {
  const time = useSimulatedTime();
  const outcomes = new Set();
  for (let unanswered of sequence(1, 30)) {
    const { unit, write } = rig(() => [tr100m(7)], { port: GATEWAY, time });
    intercept(unit, 3, (_, usual) => (unit.address === 9 && unanswered-- > 0 ? undefined : usual()));
    const [{ status, unconfirmed }] = (await write(unit, { address: 9 })).results;
    outcomes.add(unconfirmed ? 'unconfirmed' : status);
  }
  expect([...outcomes]).toEqual(['verified', 'unconfirmed']);
});

describe('a gateway that takes RTU frames', () => {
  test('is named as answering, and only RTU as tried', async () => {
    const { scan } = through(TRANSPARENT, { rtuGateway: true }, () => []);
    const advice = nothingFoundAdvice(TRANSPARENT, await scan({ addresses: sequence(1, 10) }));
    expect([t.message(advice[0]), advice.at(-1).code]).toEqual([
      'Nothing found. Tried: Modbus RTU 9600 8N2.',
      'health.silentBehindGateway',
    ]);
  });

  test('is named as answering in the line’s health', async () => {
    const { unit, read, bus } = through(TRANSPARENT, { rtuGateway: true });
    unit.powered = false;
    for (let reads = 0; reads < 6; reads++) await codeOf(read(unit));
    expect(codes(adviseOnLine(bus.health.report()))).toEqual(['health.silentBehindGateway']);
  });

  test('decides no type by spoiling functions, once it has reported an absent unit', async () => {
    const { unit, read, scan } = through(TRANSPARENT, { rtuGateway: true, spoilsFunctions: true }, () => [
      pitMe(3),
    ]);
    const state = await scan(UP_TO_20);
    expect([found(state), codes(state.notices)]).toEqual([['3 unknown'], ['scan.mayBeSpoiled']]);
    expect(await said(read(unit))).toMatch(/^Function 17 to address 3 .* transparent mode/);
  });
});

test('the virtual converter keeps apart the probes that a busy computer hands over together', async () => {
  const bench = through(TRANSPARENT, {}, () => [tr600(5), tr100m(7)]);
  const { dial } = bench.ports;
  bench.ports.dial = async (remote, caller) => {
    const converter = await dial(remote, caller);
    const held = [];
    const handOver = () => converter.send(Buffer.concat(held.splice(0)));
    return { ...converter, send: (bytes) => void (held.push(bytes) === 1 && setTimeout(handOver, 100)) };
  };
  expect(found(await bench.scan({ addresses: sequence(2, 9) }))).toEqual(['5 tr600', '7 tr100m']);
});

describe('a port typed as host:port', () => {
  const resolve = (bench, name, errand = { addresses: [7] }) =>
    bench.drive(bench.services.converters.resolve(name, errand));

  test.each([
    ['box:502', { gatewayOnly: true }, GATEWAY],
    ['BOX:4001', { gatewayOnly: true, slowGateway: true, deafAtFirst: true }, 'modbus-tcp://box:4001'],
    ['10.0.0.5', { gatewayOnly: true, wrongTransaction: true }, 'modbus-tcp://10.0.0.5:502'],
    ['box:502', { transparentOnly: true, deafAtFirst: true }, 'tcp://box:502'],
    ['box:4001', { telnet: true }, TRANSPARENT],
    ['box:4001', { rfc2217: true }, RFC2217],
  ])('%s with %j is %s, found out with reads only', async (name, faults, full) => {
    const bench = through(full, faults);
    bench.faults.echo = faults.transparentOnly ?? false;
    const writes = writesTo(bench.unit);
    expect([await resolve(bench, name), writes]).toEqual([full, []]);
  });

  test.each([undefined, 'asks', 'listens'])(
    'is RFC 2217 though its greeting is late (scan: %s)',
    async (scan) => {
      const bench = through(RFC2217, { rfc2217: true });
      const { dial } = bench.ports;
      bench.ports.dial = (remote, caller) =>
        dial(remote, { ...caller, send: (bytes) => void setTimeout(() => caller.send(bytes), 200) });
      expect(await resolve(bench, 'box:4001', { addresses: [7], scan })).toBe(RFC2217);
    },
  );

  test('is remembered, and found out anew once the converter has been changed', async () => {
    const bench = through(TRANSPARENT, { transparentOnly: true });
    await resolve(bench, 'box:4001');
    await bench.restart({ cleanly: true });
    expect(await resolve(bench, 'box:4001', { addresses: [99] })).toBe(TRANSPARENT);
    Object.assign(bench.faults.converter, { transparentOnly: false, gatewayOnly: true });
    expect(await resolve(bench, 'box:4001')).toBe('modbus-tcp://box:4001');
  });

  test('is not guessed for a command, and a scan finds a transparent converter on port 502', async () => {
    const bench = through(TRANSPARENT, { transparentOnly: true }, () => [tr100m(200)]);
    expect(await codeOf(resolve(bench, 'box:502'))).toBe('port.kindUnknown');
    expect(await resolve(bench, 'box:502', { scan: 'asks' })).toBe('tcp://box:502');
  });

  test('is a gateway even if that is silent on absent units and queues the probes', async () => {
    const faults = { gatewayOnly: true, muteGateway: true, slowGateway: true, slowMs: 1000 };
    const bench = through(GATEWAY, faults, () => [tr100m(7)]);
    expect(await resolve(bench, 'box:502', { scan: 'asks' })).toBe(GATEWAY);
    expect(found(await bench.scan({ addresses: [7] }))).toEqual(['7 tr100m']);
  });

  test('is said to be a guess when nothing answers', async () => {
    const bench = through(TRANSPARENT, { transparentOnly: true }, () => []);
    const name = await resolve(bench, 'box:4001', { scan: 'asks' });
    expect([name, codes(bench.services.converters.noticesOf(name))]).toEqual([
      TRANSPARENT,
      ['scan.kindGuessed'],
    ]);
  });

  test.each([500, 2000, 6000, 20_000])('is searched no further once stopped after %i ms', async (ms) => {
    const bench = through(TRANSPARENT, { transparentOnly: true }, () => []);
    const { engine, call } = openScreen(bench);
    const started = engine.workspace.startScan('box:4001', {});
    await bench.pass(ms);
    await call('scan.cancel', { port: 'box:4001' });
    const stoppedAt = Date.now();
    let written = 0;
    bench.wire.write = () => written++;
    expect([await bench.drive(started), Date.now() - stoppedAt < 1600]).toEqual([undefined, true]);
    await bench.pass(5000);
    expect([written, engine.view().ports]).toEqual([0, []]);
  });

  test('gets nothing sent to it beside another master', async () => {
    const bench = through(TRANSPARENT, {});
    bench.faults.otherMaster = true;
    let written = 0;
    bench.wire.write = () => written++;
    expect([await resolve(bench, 'box:502', { scan: 'asks' }), written]).toEqual(['tcp://box:502', 0]);
  });

  test.each(['10.0.0.5;502', '10.0.0:502:', 'box:99999'])('%s is refused as a slip', async (name) => {
    expect(await codeOf(resolve(through(TRANSPARENT, {}), name))).toBe('port.badName');
  });

  test.each(['COM3:9600', '/dev/serial/by-path/pci-0000:00', 'ttyUSB0:9600'])(
    '%s is no host',
    async (name) => {
      expect(await resolve(through(TRANSPARENT, {}), name)).toBe(name);
    },
  );
});

describe('over RFC 2217', () => {
  test('the scan finds a line at another speed and parity', async () => {
    const { scan } = through(RFC2217, { rfc2217: true }, () => [
      tr100m(3, { 112: 3, 113: 2 }),
      tr100m(150, { 112: 3, 113: 2 }),
    ]);
    expect((await scan()).devices).toMatchObject(
      [3, 150].map((address) => ({ address, baud: 19200, format: '8E1' })),
    );
  });

  test('a unit is followed to its new speed', async () => {
    const { unit, write } = through(RFC2217, { rfc2217: true });
    expect(await write(unit, { baud: 19200 })).toMatchObject({
      results: [{ status: 'verified' }],
      target: { baud: 19200 },
    });
  });
});

test('a Modbus TCP device that takes any unit number is listed once', async () => {
  const { scan, faults } = through(GATEWAY, {}, () => [stranger(1, () => 2)]);
  faults.answersEveryAddress = true;
  const state = await scan();
  expect([found(state), codes(state.notices)]).toEqual([['1 unknown'], ['scan.everyAddress']]);
});

test('a unit that answers at its own address and at another is a danger to write to', async () => {
  const { unit, prepare, faults } = through(GATEWAY, {});
  faults.answersEveryAddress = true;
  expect((await prepare(unit, { tripTemperature: 160 }, { address: 9 })).notices[0]).toMatchObject({
    level: 'danger',
    code: 'write.answersTwice',
  });
});

describe('scripted peers', () => {
  const scanOf = ({ bus, drive }, options) =>
    drive(new Scanner(bus, options, { signal: new AbortController().signal }).run());
  const gateway = (forAbsent) => (hex, send, events) => {
    const [address, fn] = [hex.slice(18, 20), toHex([fromHex(hex)[7] + 128])];
    if (address === '07') send(`${hex.slice(0, 5)} 00 00 00 03 07 ${fn} 02`);
    else if (forAbsent) send(`${hex.slice(0, 5)} 00 00 00 03 ${address} ${fn} ${forAbsent}`);
    else setTimeout(events.lost, 5);
  };

  test.each(['04', undefined])(
    'a gateway that gives exception %s, or hangs up, for an absent unit',
    async (forAbsent) => {
      const state = await scanOf(scripted(gateway(forAbsent), { port: GATEWAY }), UP_TO_20);
      expect([found(state), state.notices]).toEqual([['7 unknown'], []]);
    },
  );

  test('a gateway that was taken for transparent is named by its reply', async () => {
    const peer = scripted((hex, send) => send(`${hex.slice(0, 5)} 00 00 00 03 84 8A 01`), {
      port: TRANSPARENT,
    });
    expect(await codeOf(peer.use((station) => station.readHolding(0, 2)))).toBe('port.isGateway');
    expect(codes((await scanOf(peer, UP_TO_20)).notices)).toEqual(['port.isGateway']);
  });

  test('a port that streams text stops the scan before anything is sent', async () => {
    const peer = scripted(
      (_, __, events) => setInterval(() => events.data(asciiBytes('ST,GS, 12.5 kg\r\n')), 20),
      { port: TRANSPARENT },
    );
    await peer.use((station) => station.ask([3, 0, 0, 0, 1]));
    expect([(await scanOf(peer, UP_TO_20)).phase, peer.sent.length]).toEqual(['otherMaster', 1]);
  });
});
