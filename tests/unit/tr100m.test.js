import { describeLive } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { settled } from '../support/relays.js';
import { codeOf, rig, tr100m } from '../support/rig.js';

const t = translatorFor('en');
const levels = ({ conditions }) => conditions.map(({ level, code }) => `${level} ${code}`);
const dangers = ({ notices }) => notices.flatMap(({ level, code }) => (level === 'danger' ? [code] : []));
const unitWith = (registers) => rig(() => [tr100m(1, registers)]);

describe('conditions', () => {
  test('a cool unit in automatic has none', async () => {
    const { unit, examine } = unitWith();
    expect(levels(await examine(unit))).toEqual([]);
  });

  test('remote control and an EEPROM fault each make it unfit', async () => {
    const { unit, examine } = unitWith({ 109: 2 });
    unit.eepromFault = true;
    expect(levels(await examine(unit))).toEqual([
      'unfit condition.remoteControl',
      'unfit condition.eepromFault',
    ]);
  });

  test('so does a fault flag that no known bit explains', async () => {
    const { unit, examine } = unitWith();
    intercept(unit, 3, (data, usual) =>
      data[1] === 0 && data[3] === 16 ? usual().with(6, 1).with(8, 0x40) : usual(),
    );
    expect((await examine(unit)).conditions).toEqual([
      { level: 'unfit', code: 'condition.unknownFault', params: { raw: '0x0040' } },
    ]);
  });

  test('a unit with every channel off needs attention', async () => {
    const { unit, examine } = unitWith({ 120: 0, 124: 0, 128: 0 });
    expect(levels(await examine(unit))).toEqual(['attention tr100m.noChannels']);
  });

  test("each channel's threshold bits reach the reading, its words, the log and the conditions", async () => {
    const { live, conditions } = await settled(unitWith({ 100: 100, 105: 98 }));
    const none = { trip: false, alarm: false, fan: false };
    expect(live.exceeded).toEqual([none, { ...none, alarm: true, fan: true }, { ...none, fan: true }, none]);
    expect(describeLive(t, live).slice(-2)).toEqual([
      ['Channel 2, threshold exceeded', 'Alarm, Fan'],
      ['Channel 3, threshold exceeded', 'Fan'],
    ]);
    expect(DEVICES.tr100m.addedLogColumns(live)).toEqual({
      exceeded1: '',
      exceeded2: 'alarm+fan',
      exceeded3: 'fan',
      exceeded4: '',
    });
    expect(conditions.map((condition) => [condition.level, t.message(condition)])).toEqual([
      ['attention', 'Channel 2 is above its threshold: Alarm, Fan'],
      ['attention', 'Channel 3 is above its threshold: Fan'],
      ['attention', 'Alarm relay is on'],
      ['attention', 'Fan relay is on'],
    ]);
  });
});

describe('what would trip at once', () => {
  const IN_DELAY = { 102: 100, 107: 300 };
  const PLUS_TRIP = { 108: 2 };

  test.each([
    ['a shorter delay above the threshold', IN_DELAY, { relayDelay: 0 }, 'tr100m.wouldTrip'],
    ['a delay in place of an odd one', { 102: 100, 107: 9999 }, { relayDelay: 300 }, 'tr100m.wouldTrip'],
    ['another sensor type under plus-trip', PLUS_TRIP, { ch1Sensor: 'Pt1000' }, 'tr100m.unseenMayTrip'],
    ['enabling a channel under plus-trip', PLUS_TRIP, { ch4Enabled: true }, 'tr100m.unseenMayTrip'],
    [
      'enabling it along with plus-trip',
      {},
      { ch4Enabled: true, sensorFaultAction: 'plus-trip' },
      'tr100m.unseenMayTrip',
    ],
    [
      'ending remote control above the threshold',
      { 102: 100, 109: 2 },
      { rs485Mode: 'on' },
      'tr100m.wouldTrip',
    ],
  ])('%s needs its own confirmation', async (_, registers, settings, code) => {
    const { unit, prepare, commit, writesSent } = unitWith(registers);
    const review = await prepare(unit, settings);
    expect([dangers(review), await codeOf(commit(review)), writesSent()]).toEqual([
      [code],
      'write.needsForce',
      [],
    ]);
    expect((await commit(review, true)).ok).toBe(true);
  });

  test('so does ending remote control with a hot PTC, which shows no temperature', async () => {
    const bench = unitWith({ 109: 2, 122: 3 });
    bench.unit.sensors.sensors[0].temperature = 140;
    await settled(bench);
    expect(dangers(await bench.prepare(bench.unit, { rs485Mode: 'on' }))).toEqual([
      'tr100m.exceededWouldTrip',
    ]);
  });

  test.each([
    ['a shorter delay below the threshold', {}, { relayDelay: 0 }],
    ['a longer delay above it', { 102: 100, 107: 200 }, { relayDelay: 300 }],
    ['a shorter delay with a threshold raised clear', IN_DELAY, { relayDelay: 0, tripTemperature: 150 }],
    ['another sensor type where a fault does not trip', { 108: 1 }, { ch1Sensor: 'Pt1000' }],
    ['the sensor type of a channel that is off', PLUS_TRIP, { ch4Sensor: 'Pt1000' }],
    [
      'enabling a channel while leaving plus-trip',
      PLUS_TRIP,
      { ch4Enabled: true, sensorFaultAction: 'plus-alarm' },
    ],
    ['ending remote control while cool', { 109: 2 }, { rs485Mode: 'on' }],
  ])('%s needs none, and does not trip', async (_, registers, settings) => {
    const { unit, write } = unitWith(registers);
    expect([(await write(unit, settings)).ok, unit.relays[0]]).toEqual([true, false]);
  });

  test('the review warns of a threshold out of reach, an idle fan and the wrong order', async () => {
    const { unit, prepare } = unitWith();
    const { notices } = await prepare(unit, {
      ch1Sensor: 'PTC1000',
      fanMode: 'channel-4',
      tripTemperature: 140,
    });
    expect(notices.map(({ code }) => code)).toEqual([
      'tr100m.channelUnseen',
      'tr100m.alarmNotBelowTrip',
      'tr100m.fanChannelOff',
      'tr100m.unreachable',
    ]);
  });
});

describe('a relay command', () => {
  const inRemote = () => unitWith({ 109: 2 });

  test('is verified when the state register follows, also late or with its reply lost', async () => {
    const { unit, write } = inRemote();
    unit.relaysStick = true;
    setTimeout(() => (unit.relaysStick = false), 3500);
    intercept(unit, 6, (_, usual) => void usual());
    expect((await write(unit, { fanRelay: true })).results).toMatchObject([{ status: 'verified' }]);
    expect(unit.relays).toEqual([false, false, true, false]);
  });

  test('fails, and is withdrawn, when the state register does not follow', async () => {
    const { unit, write } = inRemote();
    unit.relaysStick = true;
    expect(await write(unit, { fanRelay: true })).toMatchObject({
      ok: false,
      results: [{ status: 'failed', readBack: false }],
      problems: [{ code: 'tr100m.relayDidNotFollow', params: { relay: 'FAN' } }],
    });
    expect(unit.commanded).toEqual([0, 0, 0, 0]);
  });

  test('does not pass as "nothing to write" for a relay that ignored it before', async () => {
    const { unit, write } = inRemote();
    await write(unit, { fanRelay: true });
    unit.relaysStick = true;
    expect((await write(unit, { fanRelay: false })).results).toMatchObject([{ status: 'failed' }]);
    expect(await codeOf(write(unit, { fanRelay: false }))).toBe('tr100m.relayDidNotFollow');
  });

  test('is not confirmed while the state register cannot be read', async () => {
    const { unit, write } = inRemote();
    intercept(unit, 3, (data, usual) => (unit.commanded[2] && data[1] === 2 ? undefined : usual()));
    expect((await write(unit, { fanRelay: true })).results).toMatchObject([
      { status: 'failed', unconfirmed: true },
    ]);
  });

  test.each([{ rs485Mode: 'on' }, { rs485Mode: 'off' }, { factoryReset: true }])(
    'is cleared before %j',
    async (settings) => {
      const { unit, write } = inRemote();
      unit.takesRelayWritesEarly = false;
      await write(unit, { tripRelay: true, fanRelay: true }, true);
      expect([(await write(unit, settings, true)).ok, unit.commanded]).toEqual([true, [0, 0, 0, 0]]);
    },
  );

  test('that cannot be cleared does not keep the protection suspended, and is reported', async () => {
    const { unit, write } = inRemote();
    await write(unit, { tripRelay: true }, true);
    intercept(unit, 6, (data, usual) => (data[1] === 12 ? 4 : usual()));
    expect(await write(unit, { rs485Mode: 'on' })).toMatchObject({
      ok: true,
      notices: [{ code: 'tr100m.commandsNotCleared' }],
    });
    expect(unit.settings[9]).toBe(1);
  });
});

describe('upkeep', () => {
  test('the password is changed with its zeros, and disabled', async () => {
    const { unit, write, read } = unitWith();
    for (const password of ['007', '000']) {
      expect((await write(unit, { password })).results).toMatchObject([{ status: 'verified' }]);
      expect([(await read(unit)).settings.password, unit.settings[17]]).toEqual([password, Number(password)]);
    }
  });

  test('a factory reset is not verifiable, and the unit is known again at address 1', async () => {
    const { unit, write, read } = rig(() => [tr100m(7, { 102: 150, 117: 7 })]);
    const { unitId } = await read(unit);
    expect(await write(unit, { factoryReset: true }, true)).toMatchObject({
      results: [{ status: 'unverifiable' }],
      notices: [{ code: 'tr100m.linkCut' }],
    });
    unit.settings[9] = 1;
    expect(await read(unit)).toMatchObject({
      unitId,
      target: { address: 1 },
      settings: { tripTemperature: 155, password: '007' },
    });
  });

  test('a reset that was lost is sent again, but never to another unit in its place', async () => {
    const { unit, write } = unitWith({ 102: 150 });
    let heard = 0;
    intercept(unit, 6, () => {
      if (++heard === 2) unit.settings[2] = 170;
    });
    await write(unit, { factoryReset: true }, true);
    expect(heard).toBe(2);
  });
});

test('a channel above the trip threshold needs attention while the relay delay still runs', async () => {
  const { unit, examine } = rig(() => [tr100m(1, { 107: 300 })]);
  unit.sensors.sensors[1].temperature = 190;
  expect((await examine(unit)).conditions).toMatchObject([
    { level: 'attention', code: 'condition.aboutToTrip', key: 'channel2' },
  ]);
});
