import { dialectsFor } from '@main/services/scan/dialects';
import { seededRandom } from '@main/simulator/faults';
import { describeDialect } from '@shared/line';
import { expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { AT_9600, cabinetAt, moduleAt, stranger, USUAL_LINES } from '../support/layouts.js';
import { codeOf, pitMe, rig, s100, tr100m, tr600, useSimulatedTime } from '../support/rig.js';

const found = ({ devices }) => devices.map(({ address, type }) => `${address} ${type}`).sort();

test('with no hints it finds every type at factory settings, with reads alone and none to address 0', async () => {
  const { scan, sent } = rig(() => [tr100m(1), tr100m(247), pitMe(32), s100(99), tr600(0), tr600(99)]);
  const state = await scan();
  expect([found(state), state.suspects]).toEqual([
    ['0 tr600', '1 tr100m', '247 tr100m', '32 pit-me', '99 s100-ro8', '99 tr600'],
    [],
  ]);
  expect(sent().filter(({ address }) => address === 0)).toEqual([]);
  const modbus = sent().filter(({ protocol }) => protocol === 'rtu');
  expect(
    modbus.filter(
      ({ pdu, address }) => ![1, 3, 4, 17].includes(pdu[0]) && !(address === 32 && pdu.join() === '68'),
    ),
  ).toEqual([]);
});

test.each([{}, { echo: true, batched: true }, { strays: true }])(
  '200 layouts with devices of any delay up to 200 ms: none missed, none imagined, on %j',
  async (faults) => {
    const time = useSimulatedTime();
    for (let seed = 1; seed <= 200; seed++) {
      const random = seededRandom(seed);
      const addresses = [
        ...new Set([1 + Math.floor(random() * 32), ...[0, 1, 2].map(() => 1 + Math.floor(random() * 64))]),
      ];
      const bench = rig(
        () =>
          addresses.map((address, index) =>
            index === 0
              ? pitMe(address)
              : tr100m(address, { 114: index === 1 ? 999 : Math.floor(random() * 1000) }),
          ),
        { seed, time },
      );
      Object.assign(bench.faults, faults);
      const state = await bench.scan({
        ...AT_9600,
        addresses: Array.from({ length: 64 }, (_, index) => index + 1),
      });
      expect([found(state), state.suspects], `seed ${seed}`).toEqual([found({ devices: bench.units }), []]);
      await time.drive(bench.ports.closeAll());
    }
  },
);

test('look-alikes and devices that only refuse are unknown, never misnamed', async () => {
  const allFours = (fn, data) => (fn <= 4 ? [2 * data[3], ...Array(data[3]).fill([0, 4]).flat()] : 1);
  const { scan, sent } = rig(() => [
    stranger(4, allFours),
    stranger(5, () => 2),
    stranger(6, (fn) => (fn === 17 ? [3, 1, 2, 0x64] : 1)),
    stranger(7, (fn, data) => (fn === 3 && data[1] === 0 && data[3] === 1 ? [2, 0, 4] : undefined)),
    Object.assign(tr600(8), { name: 'TR800' }),
  ]);
  expect(found(await scan())).toEqual(['4 unknown', '5 unknown', '6 unknown', '7 unknown', '8 unknown']);
  expect([
    ...new Set(
      sent()
        .filter(({ pdu }) => pdu[0] === 68)
        .map(({ address }) => address),
    ),
  ]).toEqual([6]);
});

test.each([
  [{ baud: 9600, format: '8E1' }, { 113: 2 }],
  [{ format: '8O1' }, { 113: 3 }],
  [{ baud: 19200 }, { 112: 3, 113: 0 }],
  [{ format: '7E1' }, { 111: 1, 113: 2 }],
  [{ protocol: 'ascii' }, { 111: 1 }],
])('the hints %j find a TR-100M that is set that way', async (hints, registers) => {
  const { scan, units } = rig(() => [tr100m(60, registers)]);
  expect((await scan(hints)).devices).toMatchObject([{ type: 'tr100m', address: 60, ...units[0].dialect }]);
});

test('a serial number and remembered places go first', async () => {
  const { scan } = rig(() => [tr100m(1), s100(77), tr100m(200, { 112: 3 })]);
  const order = [];
  await scan(
    { serialNumber: '4177' },
    {
      remembered: [{ ...AT_9600, baud: 19200, address: 200 }],
      onFound: ({ address }) => order.push(address),
    },
  );
  expect(order).toEqual([77, 200, 1]);
});

test('the thorough scan covers what the four support, and reports each device once, at its own format', async () => {
  expect(dialectsFor('serial', { mode: 'thorough' }).map(describeDialect)).toEqual(
    expect.arrayContaining([
      'Modbus ASCII 2400 7O1',
      'Modbus RTU 230400 8E1',
      'Modbus RTU 14400 8N2',
      'Ziehl ASCII 57600 8N1',
    ]),
  );
  const { scan, units } = rig(() => [
    tr100m(3, { 111: 1, 112: 0, 113: 3 }),
    tr100m(4, { 112: 3, 113: 0 }),
    Object.assign(tr100m(5, { 111: 1 }), { lrcAddend: 2 }),
  ]);
  const { devices } = await scan({ mode: 'thorough', addresses: [3, 4, 5] });
  expect(devices.toSorted((a, b) => a.address - b.address)).toMatchObject(
    units.map(({ address, dialect }) => ({ address, type: 'tr100m', ...dialect })),
  );
});

test.each([{}, AT_9600])(
  'another master stops it before a byte is sent (%j), and listening sends none either',
  async (hints) => {
    const { scan, faults, sent } = rig(() => [tr100m(7), pitMe(17)]);
    faults.otherMaster = true;
    expect((await scan(hints)).phase).toBe('otherMaster');
    const { devices } = await scan({ mode: 'listen', seconds: 5 });
    expect([devices.find(({ address }) => address === 7).values, devices.length, sent()]).toEqual([
      { '3:8': 96, '3:9': 102, '3:10': 99, '3:11': 0 },
      2,
      [],
    ]);
  },
);

test("a converter's heartbeat is not taken for a master, nor for a suspect", async () => {
  const { scan, faults } = rig(() => [tr100m(7)]);
  faults.heartbeats = true;
  expect(await scan()).toMatchObject({ phase: 'done', devices: [{ address: 7 }], suspects: [] });
});

test('a late reply to a cancelled scan is not taken for another master by the next', async () => {
  const { scan } = rig(() => [tr100m(1, { 114: 999 })]);
  const cancel = new AbortController();
  setTimeout(() => cancel.abort(), 520);
  await scan(AT_9600, { signal: cancel.signal });
  expect(await scan({ ...AT_9600, addresses: [1] })).toMatchObject({
    phase: 'done',
    devices: [{ address: 1 }],
  });
});

test('progress only grows, and a cancel sends nothing more', async () => {
  const { scan, sent } = rig(() => [tr100m(1)]);
  const cancel = new AbortController();
  const progress = [];
  let sentAtCancel;
  setTimeout(() => ((sentAtCancel = sent().length), cancel.abort()), 7000);
  const state = await scan({}, { signal: cancel.signal, onChange: (each) => progress.push(each.progress) });
  expect([state.phase, found(state), sent().length]).toEqual(['cancelled', ['1 tr100m'], sentAtCancel]);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
});

test.each(USUAL_LINES)('a cabinet at %j is found whole with no hints', async (dialect) => {
  const { scan, units } = rig(() => cabinetAt(dialect, dialect.baud + dialect.format.charCodeAt(1)));
  const state = await scan();
  expect([found(state), state.suspects, state.left]).toEqual([found({ devices: units }), [], []]);
  // Stop bits do not show on the wire.
  for (const { baud, format } of state.devices)
    expect([baud, format[1]]).toEqual([dialect.baud, dialect.format[1]]);
});

test('factory units and a second setting do not hide a line in service', async () => {
  const { scan, units } = rig(() => [
    tr600(0),
    s100(83),
    tr100m(200),
    tr100m(16, { 112: 3, 114: 999 }),
    tr100m(120, { 112: 3 }),
    moduleAt(2, { baud: 57600, format: '8E1' }),
  ]);
  expect(found(await scan())).toEqual(found({ devices: units }));
});

test('a PIT ME that is silent on a read of four registers is found at its other speeds', async () => {
  const { scan, unit } = rig(() => [Object.assign(pitMe(9), { dialect: { ...AT_9600, baud: 57600 } })]);
  intercept(unit, 3, (data, usual) => (data[3] === 1 ? usual() : undefined));
  expect(found(await scan())).toEqual(['9 pit-me']);
});

test.each([
  ['odd parity', () => [tr100m(3, { 113: 3 }), tr100m(99, { 113: 3 })]],
  ['2400', () => [tr100m(3, { 112: 0 })]],
  ['a high address at 19200', () => [tr100m(130, { 112: 3 })]],
  ['ASCII with the printed checksum', () => [Object.assign(tr100m(5, { 111: 1 }), { lrcAddend: 2 })]],
  [
    'Ziehl at 19200',
    () => [Object.assign(tr600(40), { dialect: { protocol: 'ziehl', baud: 19200, format: '8E1' } })],
  ],
  [
    'a talker at 4800',
    () => [Object.assign(tr600(0), { dialect: { protocol: 'ziehl', baud: 4800, format: '8E1' } })],
  ],
])('%s is left by the quick scan, and found by going on', async (_, makeUnits) => {
  const { scan, units } = rig(makeUnits);
  const { protocol, baud } = units[0].dialect;
  const quick = await scan();
  expect([
    quick.devices,
    quick.left.some((each) => each.protocol === protocol && each.baud === baud),
  ]).toEqual([[], true]);
  const further = await scan({ goOn: true });
  expect([found(further), further.goesOn, further.phase]).toEqual([found({ devices: units }), true, 'done']);
});

test('a device that answers only function 4 is found by the thorough scan, and keeps its address', async () => {
  const { scan, units, prepare } = rig(() => [
    tr100m(1),
    stranger(6, (fn, data) => (fn === 4 && data[0] === 0 ? 2 : undefined)),
  ]);
  const options = { ...AT_9600, addresses: [5, 6] };
  expect([found(await scan(options)), found(await scan({ ...options, mode: 'thorough' }))]).toEqual([
    [],
    ['6 unknown'],
  ]);
  expect(await codeOf(prepare(units[0], { address: 6 }))).toBe('write.addressInUse');
});

test.each([{}, { ...AT_9600, mode: 'thorough' }])(
  'a device that answers every address is listed once, with a warning (%j)',
  async (options) => {
    const { scan, faults } = rig(() => [stranger(1, () => 2)]);
    faults.answersEveryAddress = true;
    const state = await scan(options);
    expect([found(state), state.notices.map(({ code }) => code)]).toEqual([
      ['1 unknown'],
      ['scan.everyAddress'],
    ]);
  },
);

test('eight devices in a row are not taken for one', async () => {
  const { scan, units } = rig(() => [1, 2, 3, 4, 5, 6, 7, 8].map((address) => tr100m(address)));
  const state = await scan({ ...AT_9600, addresses: units.map(({ address }) => address) });
  expect([found(state), state.notices]).toEqual([found({ devices: units }), []]);
});

test('addresses 248 to 255 are asked only when typed', async () => {
  const { scan, units, read } = rig(() => [stranger(250, () => 2), tr100m(255)]);
  expect([found(await scan(AT_9600)), found(await scan({ addresses: [250, 255] }))]).toEqual([
    [],
    ['250 unknown', '255 tr100m'],
  ]);
  expect((await read(units[1])).live.type).toBe('tr100m');
});
