import { toHex } from '@shared/bytes';
import { PROFILE_BYTES } from '@shared/devices/pit-me/database';

import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { codeOf, pitMe, rig, s100, thermocouple, tr100m, tr600 } from '../support/rig.js';

const statuses = ({ results }) => Object.fromEntries(results.map(({ key, status }) => [key, status]));
const registersWritten = ({ writesSent }) => writesSent().map(({ pdu }) => pdu[1] * 256 + pdu[2]);

describe('before anything is written', () => {
  test.each([
    [{ tripTemperature: 241 }, 'value.outOfRange'],
    [{ tripTemperature: 150.5 }, 'value.invalid'],
    [{ ch3Sensor: 'PTC' }, 'value.invalid'],
    [{ colour: 1 }, 'setting.unknown'],
    [{ protocol: 'rtu', format: '7E1' }, 'tr100m.rtuNeedsEightBits'],
  ])('%j is refused with nothing sent', async (bad, code) => {
    const { units, write, sent } = rig(() => [tr100m(1)]);
    expect([await codeOf(write(units[0], { alarmTemperature: 140, ...bad })), sent()]).toEqual([code, []]);
  });

  test('the device must be of the stated type, and the console may not stand in for it', async () => {
    const { units, prepare, writesSent } = rig(() => [pitMe(1), tr600(5)]);
    expect(await codeOf(prepare(units[0], { tripTemperature: 160 }, { type: 'tr100m' }))).toBe(
      'device.otherType',
    );
    expect(await codeOf(prepare(units[0], { register0: 1 }, { type: 'unknown' }))).toBe(
      'console.knownDevice',
    );
    expect(await codeOf(prepare(units[1], { relay1Limit: 90 }))).toBe('write.planOnly');
    expect(writesSent()).toEqual([]);
  });

  test('a backup that cannot be saved stops the write', async () => {
    const { units, write, disk, writesSent } = rig(() => [tr100m(1)]);
    disk.broken = true;
    expect([await codeOf(write(units[0], { tripTemperature: 160 })), writesSent()]).toEqual([
      'write.noBackup',
      [],
    ]);
  });

  test('a device that changed after the review, or has come into danger, is not written', async () => {
    const { unit, prepare, commit, writesSent } = rig(() => [tr100m(1)]);
    const review = await prepare(unit, { tripTemperature: 160, alarmTemperature: 145 });
    unit.settings[0] = 140;
    expect(await codeOf(commit(review))).toBe('write.changedSinceReview');
    const harmless = await prepare(unit, { tripTemperature: 120 });
    unit.sensors.sensors[0].temperature = 125;
    expect([await codeOf(commit(harmless, true)), writesSent()]).toEqual(['write.changedSinceReview', []]);
  });

  test.each([
    { rs485Mode: 'off' },
    { rs485Mode: 'remote' },
    { factoryReset: true },
    { tripTemperature: 100 },
    { ch2Offset: 30, tripTemperature: 130 },
  ])('%j needs its own confirmation', async (settings) => {
    const { units, write, writesSent } = rig(() => [tr100m(1)]);
    expect([await codeOf(write(units[0], settings)), writesSent()]).toEqual(['write.needsForce', []]);
  });
});

describe('TR-100M', () => {
  test('only what differs is written, and the backup holds what was there', async () => {
    const bench = rig(() => [tr100m(1)]);
    expect(
      statuses(
        await bench.write(bench.units[0], { tripTemperature: 160, alarmTemperature: 145, ch1Offset: -5 }),
      ),
    ).toEqual({ tripTemperature: 'verified', ch1Offset: 'verified' });
    expect([
      registersWritten(bench),
      (await bench.history())[0].backup.cells[102],
      bench.units[0].settings[21],
    ]).toEqual([[102, 121], 155, -5]);
  });

  test('the order is: relax, sensor types, tighten, line, and the link last', async () => {
    const bench = rig(() => [tr100m(1)]);
    const settings = {
      rs485Mode: 'off',
      address: 9,
      ch4Enabled: true,
      ch4Sensor: 'Pt1000',
      alarmTemperature: 130,
      tripTemperature: 170,
      ch1Enabled: false,
    };
    const result = await bench.write(bench.units[0], settings, true);
    expect(registersWritten(bench)).toEqual([102, 120, 134, 100, 132, 110, 109]);
    expect(result).toMatchObject({ ok: true });
    expect(statuses(result)).toMatchObject({
      rs485Mode: 'unverifiable',
      address: 'verified',
      ch4Enabled: 'verified',
    });
  });

  test('a write that is acknowledged but not kept fails, and what depends on it is not attempted', async () => {
    const { unit, write } = rig(() => [tr100m(1)]);
    intercept(unit, 6, (data, usual) => (data[1] === 134 ? data : usual()));
    const result = await write(unit, { tripTemperature: 170, ch4Sensor: 'Pt1000', ch4Enabled: true });
    expect([result.ok, statuses(result)]).toEqual([
      false,
      { tripTemperature: 'verified', ch4Sensor: 'failed', ch4Enabled: 'not-attempted' },
    ]);
  });

  test('a change to a cell that nobody wrote is reported', async () => {
    const { unit, write } = rig(() => [tr100m(1)]);
    intercept(unit, 6, (_, usual) => ((unit.settings[7] = 9), usual()));
    expect(await write(unit, { tripTemperature: 170 })).toMatchObject({
      ok: false,
      problems: [{ code: 'write.collateral', params: { cells: '107' } }],
    });
  });

  test.each([true, false])(
    'every line setting at once, on a unit where they act at once: %s',
    async (atOnce) => {
      const { unit, write } = rig(() => [tr100m(1)]);
      unit.lineActsAtOnce = atOnce;
      const line = { address: 23, protocol: 'ascii', baud: 2400, format: '7E1' };
      const result = await write(unit, line);
      expect(Object.values(statuses(result))).toEqual(Array(4).fill(atOnce ? 'verified' : 'pending'));
      expect(atOnce ? result.target : result.pendingRoute).toMatchObject(line);
    },
  );

  test.each([true, false])(
    'remote control keeps the relays as they stand (writes taken beforehand: %s)',
    async (early) => {
      const { unit, write, read, pass } = rig(() => [tr100m(1, { 105: 90 })]);
      unit.takesRelayWritesEarly = early;
      await read(unit);
      await pass(6000);
      await write(unit, { rs485Mode: 'remote' }, true);
      expect((await read(unit)).live).toMatchObject({
        remoteControl: true,
        relays: { fan: true, trip: false, alarm: false },
      });
    },
  );

  test('if the relays cannot be held as they stand, remote control is given up again', async () => {
    const { unit, write, read, pass } = rig(() => [tr100m(1, { 105: 90 })]);
    await read(unit);
    await pass(6000);
    intercept(unit, 6, (data, usual) => (data[1] === 14 ? data : usual()));
    expect(await write(unit, { rs485Mode: 'remote' }, true)).toMatchObject({
      ok: false,
      problems: [{ code: 'tr100m.relaysNotHeld' }],
    });
    expect((await read(unit)).live).toMatchObject({ remoteControl: false, relays: { fan: true } });
  });

  test('an odd value on the device blocks no other change, and a faulty or PTC channel shows no number', async () => {
    const { unit, write, read } = rig(() => [tr100m(1, { 107: 9999, 122: 3 })]);
    unit.sensors.sensors[1].condition = 'short';
    const { odd, live } = await read(unit);
    expect([odd, live.channels.map(({ state, temperature }) => [state, temperature])]).toEqual([
      { relayDelay: '9999' },
      [
        ['ok', null],
        ['short', null],
        ['ok', 99],
        ['off', null],
      ],
    ]);
    expect([(await write(unit, { tripTemperature: 160 })).ok, unit.settings[7]]).toEqual([true, 9999]);
  });
});

describe('S-100-RO8', () => {
  test('each write directly follows its unlock, a retry repeats both, and settings wait for a power cycle', async () => {
    const { unit, write, sent } = rig(() => [s100(3)]);
    let lost = 1;
    intercept(unit, 6, (_, usual) => (lost-- > 0 ? undefined : usual()));
    const result = await write(unit, { watchdogSeconds: 2.5, baud: 19200, format: '8E1' });
    expect(
      sent()
        .map(({ pdu }) => pdu[0])
        .filter((fn) => fn > 4),
    ).toEqual([68, 6, 68, 6, 68, 16]);
    expect([Object.values(statuses(result)), result.pendingRoute, unit.stored.get(45004)]).toEqual([
      Array(3).fill('pending'),
      { address: 3, protocol: 'rtu', baud: 19200, format: '8E1' },
      25,
    ]);
  });

  test.each([45005, 45028, 45026])(
    'the fallback state goes to %i where that is the first that exists, and spare bits stay',
    async (register) => {
      const { unit, write } = rig(() => [s100(3, register)]);
      unit.stored.set(register, 0x8000);
      await write(unit, { fallbackOutputs: [1, 3] });
      expect(unit.stored.get(register)).toBe(0x8005);
    },
  );
});

describe('PIT ME', () => {
  const databaseWrites = ({ writesSent }) => writesSent().length;

  test('a change owns only its bits, and the unit is left alone for 500 ms after function 69', async () => {
    const { unit, write, sent } = rig(() => [pitMe(17)]);
    unit.database.set([0xa5, 0x5a], 38);
    const expected = Buffer.from(unit.database);
    expected[4] = 0x41;
    expected.writeInt16LE(6758, 7);
    expect((await write(unit, { alarmMode: 'low-low', setpoint1: 82.5 })).ok).toBe(true);
    expect(toHex(unit.database)).toBe(toHex(expected));
    const [written, next] = sent().slice(sent().findIndex(({ pdu }) => pdu[0] === 69));
    expect([next.pdu, next.time - written.time >= 500]).toEqual([[14], true]);
  });

  test.each([
    ['busy for a while', [6, 6, 6], 1, 'verified'],
    ['an EEPROM error once', [5], 2, 'verified'],
    ['an EEPROM error each time, though it shows the new bytes', [5, 5, 5], 3, 'failed'],
    ['a lost reply and then "no write", when it is done', [undefined, 1], 2, 'verified'],
    ['silence throughout', Array(12).fill(undefined), 3, 'failed'],
  ])('function 14 answers %s', async (_, answers, writes, status) => {
    const bench = rig(() => [pitMe(17)]);
    intercept(bench.units[0], 14, (_data, usual) => {
      if (answers.length === 0) return usual();
      const answer = answers.shift();
      if (answer !== 6) bench.units[0].write = undefined;
      return answer;
    });
    expect([
      statuses(await bench.write(bench.units[0], { setpoint1: 70 })).setpoint1,
      databaseWrites(bench),
    ]).toEqual([status, writes]);
  });

  test.each(['garbled', 'lost'])('a write that was %s is sent again, three times at most', async (fate) => {
    const bench = rig(() => [pitMe(17)]);
    intercept(bench.units[0], 69, () => (fate === 'garbled' ? bench.units[0].startWrite([]) : undefined));
    expect([await bench.write(bench.units[0], { setpoint1: 70 }), databaseWrites(bench)]).toMatchObject([
      { ok: false, problems: [{ code: 'pit.writeNotTaken' }] },
      3,
    ]);
  });

  test('busy for ever ends at a deadline, and is not verified even if the new bytes show', async () => {
    const { unit, write } = rig(() => [pitMe(17)]);
    intercept(unit, 14, () => 6);
    expect((await write(unit, { setpoint1: 70 })).problems).toMatchObject([{ code: 'pit.staysBusy' }]);
  });

  test.each([true, false])(
    'without the jumper nothing changes and S1 is named (the unit says so: %s)',
    async (aloud) => {
      const { unit, write } = rig(() => [pitMe(17)]);
      unit.refusesAloud = aloud;
      const before = toHex(unit.database);
      const result = await write(unit, { adcStart: -29000, setpoint1: 70 });
      expect([result.problems[0].code, statuses(result), toHex(unit.database)]).toEqual([
        'pit.jumperMissing',
        { setpoint1: 'not-attempted', adcStart: 'failed' },
        before,
      ]);
    },
  );

  test('it is followed to a new address', async () => {
    const { unit, write } = rig(() => [pitMe(17)]);
    expect(await write(unit, { address: 4 })).toMatchObject({ ok: true, target: { address: 4 } });
  });

  test('a profile changes the type and A1 in separate writes, and setpoints keep their °C where they fit', async () => {
    const { unit, prepare, commit, writesSent, read } = rig(() => [thermocouple(18)]);
    unit.jumper = true;
    const donor = pitMe(2, { sensor: 'L', range: [0, 400], temperature: 100 }).database;
    const review = await prepare(unit, { rangeProfile: toHex(PROFILE_BYTES.map((byte) => donor[byte - 1])) });
    expect(review.notices).toContainEqual(
      expect.objectContaining({ code: 'pit.setpointMoves', key: 'setpoint1' }),
    );
    expect(review.notices).toContainEqual({
      level: 'warning',
      code: 'pit.rangeChanges',
      params: { from: '0..600', to: '0..400' },
    });
    await commit(review);
    expect(writesSent().map(({ pdu }) => [pdu[10], pdu[17] + 256 * pdu[18]])).toEqual([
      [1, 1320],
      [1, 1321],
    ]);
    expect((await read(unit)).settings).toMatchObject({
      setpoint2: 120,
      setpoint1: 320,
      address: 18,
      rangeEnd: 400,
    });
  });

  test('a range that the reading contradicts gives setpoints in %, until the label is given', async () => {
    const { unit, read, prepare } = rig(() => [pitMe(17)]);
    intercept(unit, 68, (_, usual) => usual().with(21, 0).with(22, 100));
    expect((await read(unit)).settings).toMatchObject({ setpoint1Percent: 80 });
    expect(await codeOf(prepare(unit, { setpoint1: 70 }))).toBe('pit.rangeDoubted');
    expect(
      (await prepare(unit, { setpoint1: 70 }, { overrides: { range: [0, 100] } })).changes,
    ).toMatchObject([{ from: 80, to: 70 }]);
  });

  test("a setpoint outside this unit's range is refused", async () => {
    const { units, write, writesSent } = rig(() => [pitMe(17)]);
    expect([await codeOf(write(units[0], { setpoint1: 101 })), writesSent()]).toEqual([
      'pit.setpointOutside',
      [],
    ]);
  });
});
