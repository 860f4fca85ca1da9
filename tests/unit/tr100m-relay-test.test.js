import { endingOf, RELAY_TEST } from '@shared/api/tr100m/relay-test';
import { describe, expect, test } from 'vitest';
import { Sampler } from '../../src/main/services/monitor/sampler';
import { settled } from '../support/relays.js';
import { codeOf, rig, targetOf, tr100m } from '../support/rig.js';

const [AUTOMATIC, REMOTE] = [1, 2];
const RELEASED = [false, false, false, false];
const READINGS = [
  ['takes commands in any mode', {}],
  ['ignores commands outside remote control', { takesRelayWritesEarly: false }],
  [
    'refuses commands outside remote control',
    { takesRelayWritesEarly: false, refusesRelayWritesAloud: true },
  ],
];

const mode = (unit) => unit.settings[9];
const switchOn = (relay) => ({ do: 'switch', relay, on: true, acceptDangers: true });
const left = ({ drive, services }) => drive(services.waysBack.left());
const benchWith = (manner, registers) => rig(() => [Object.assign(tr100m(1, registers), manner)]);

async function inControl(bench) {
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  expect((await job.write({ do: 'takeControl' }, true)).ok).toBe(true);
  await job.act({ do: 'proceed' });
  expect([mode(bench.unit), job.state]).toMatchObject([REMOTE, { step: 'switch', inControl: true }]);
  return job;
}

/** Notes whether TRIP is on at any moment from now on, however briefly. */
function watchTrip(unit) {
  const seen = { tripped: false };
  const tick = unit.tick.bind(unit);
  unit.tick = () => void (tick(), (seen.tripped ||= unit.relays[0]));
  return seen;
}

describe.each(READINGS)('on a unit that %s', (_, manner) => {
  test('a test that ends with TRIP on does not trip the next one', async () => {
    const bench = benchWith(manner);
    const { unit } = bench;
    const job = await inControl(bench);
    await job.act(switchOn('fan'));
    await job.act(switchOn('trip'));
    expect([unit.relays, job.state.moved]).toEqual([
      [true, false, true, false],
      ['fan', 'trip'],
    ]);
    await job.stop();
    expect(job.state).toMatchObject({ step: 'result', inControl: false, back: true });
    expect([mode(unit), unit.relays, unit.commanded, await left(bench)]).toEqual([
      AUTOMATIC,
      RELEASED,
      [0, 0, 0, 0],
      [],
    ]);
    await job.end();

    const seen = watchTrip(unit);
    await inControl(bench);
    expect(seen.tripped).toBe(false);
  });

  test('a TRIP command that somebody else left never trips on entry', async () => {
    const bench = benchWith(manner);
    const { unit } = bench;
    unit.commanded[0] = 1;
    const seen = watchTrip(unit);
    const job = await bench.job(RELAY_TEST, unit, {});
    const { problems } = await job.write({ do: 'takeControl' }, true);
    expect([seen.tripped, mode(unit), problems.map(({ code }) => code), await left(bench)]).toEqual(
      unit.takesRelayWritesEarly ? [false, REMOTE, [], []] : [false, AUTOMATIC, ['tr100m.staleTrip'], []],
    );
  });

  test('a TRIP command that outlives a crash and the keypad is a condition until it is cleared', async () => {
    const bench = benchWith(manner);
    const { unit } = bench;
    await (await inControl(bench)).act(switchOn('trip'));
    await bench.restart();
    unit.settings[9] = AUTOMATIC;
    const stale = [{ level: 'attention', code: 'condition.staleCommand', key: 'tripRelay' }];
    expect((await bench.examine(unit)).conditions).toMatchObject(stale);

    const seen = watchTrip(unit);
    expect(await bench.write(unit, { tripRelay: false, fanRelay: false })).toMatchObject(
      unit.takesRelayWritesEarly
        ? { ok: true, results: [{ status: 'verified' }], conditions: [] }
        : { ok: false, problems: [{ code: 'tr100m.commandStays' }], conditions: stale },
    );
    expect([seen.tripped, mode(unit), unit.commanded[0]]).toEqual([
      false,
      AUTOMATIC,
      Number(!unit.takesRelayWritesEarly),
    ]);
  });

  test('a fan that was running runs during the test and after it', async () => {
    const bench = benchWith(manner, { 105: 90 });
    await settled(bench);
    const job = await inControl(bench);
    await job.act(switchOn('fan'));
    expect([bench.unit.relays[2], job.state.moved]).toEqual([true, []]);
    await job.end();
    expect([bench.unit.relays[2], bench.unit.commanded]).toEqual([true, [0, 0, 0, 0]]);
  });
});

test('taking control and operating TRIP each need their own confirmation', async () => {
  const bench = benchWith();
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  expect(await codeOf(job.write({ do: 'takeControl' }))).toBe('write.needsForce');
  expect([await codeOf(job.act(switchOn('fan'))), bench.writesSent()]).toEqual([
    'tr100m.relaysNeedRemote',
    [],
  ]);
  await inControl(bench);
  await job.act({ do: 'switch', relay: 'fan', on: true });
  expect(await codeOf(job.act({ do: 'switch', relay: 'trip', on: true }))).toBe('write.needsForce');
  expect([bench.unit.relays, job.state.inControl]).toEqual([[false, false, true, false], true]);
});

test('a review that outlives its test takes no control', async () => {
  const bench = benchWith();
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  const review = await job.act({ do: 'takeControl' });
  await job.end();
  expect([await codeOf(bench.commit(review, true)), bench.writesSent()]).toEqual(['write.reviewExpired', []]);
});

test('with no way back on disk the test does not begin', async () => {
  const bench = benchWith();
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  bench.disk.broken = true;
  expect([await codeOf(job.write({ do: 'takeControl' }, true)), bench.writesSent()]).toEqual([
    'job.noWayBack',
    [],
  ]);
});

test.each([
  ['leaving the wizard', (_, job) => job.end()],
  ['going to another screen, or closing the window', (_, job) => job.stop()],
  ['sleep', ({ drive, services }) => drive(services.jobs.stopTests())],
  ['the end of the program', (bench) => bench.restart({ cleanly: true })],
  ['leaving with an unwritable home folder', ({ disk }, job) => ((disk.broken = true), job.end())],
])('%s returns the unit to automatic', async (_, leave) => {
  const bench = benchWith();
  const job = await inControl(bench);
  await job.act(switchOn('trip'));
  await leave(bench, job);
  expect([mode(bench.unit), bench.unit.relays, await left(bench)]).toEqual([AUTOMATIC, RELEASED, []]);
});

test('a unit that was in remote control already ends in automatic too', async () => {
  const bench = benchWith({}, { 109: REMOTE });
  await (await inControl(bench)).end();
  expect(mode(bench.unit)).toBe(AUTOMATIC);
});

test('a relay that does not follow ends the test', async () => {
  const bench = benchWith({ relaysStick: true });
  const job = await inControl(bench);
  expect(await codeOf(job.act(switchOn('alarm')))).toBe('tr100m.relayDidNotFollow');
  expect([mode(bench.unit), job.state]).toMatchObject([
    AUTOMATIC,
    { step: 'result', back: true, moved: [], problems: [{ code: 'tr100m.relayDidNotFollow' }] },
  ]);
});

test('a test that fails on a pulled cable is reported, and ended as soon as the unit can be reached', async () => {
  const bench = benchWith();
  const job = await inControl(bench);
  await job.act(switchOn('fan'));
  bench.faults.unplugged = true;
  await expect(job.act(switchOn('trip'))).rejects.toMatchObject({ kind: 'failed' });
  expect([job.state, await left(bench)]).toMatchObject([
    { step: 'result', back: false },
    [{ settings: { rs485Mode: 'on' } }],
  ]);
  bench.faults.unplugged = false;
  await bench.pass(10_000);
  expect([mode(bench.unit), bench.unit.relays, await left(bench)]).toEqual([AUTOMATIC, RELEASED, []]);
});

test('after a crash the unit is unfit, and the way back is on offer', async () => {
  const bench = benchWith({ takesRelayWritesEarly: false });
  const job = await inControl(bench);
  await job.act(switchOn('trip'));
  await bench.restart();
  expect(job.state).toMatchObject({ step: 'result', inControl: false, back: false });
  expect((await bench.examine(bench.unit)).conditions.slice(0, 2)).toEqual([
    { level: 'unfit', code: 'condition.remoteControl' },
    { level: 'unfit', code: 'condition.leftInTest' },
  ]);
  const [{ id }] = await left(bench);
  await bench.commit(await bench.drive(bench.services.waysBack.review(id)));
  expect([mode(bench.unit), bench.unit.commanded, await left(bench)]).toEqual([AUTOMATIC, [0, 0, 0, 0], []]);
});

describe('holding a relay', () => {
  async function holding(seconds) {
    const bench = benchWith();
    const job = await inControl(bench);
    await job.act(switchOn('fan'));
    const began = Date.now();
    const ended = codeOf(job.begin({ do: 'hold', seconds })).then((code) => [
      code,
      Math.round((Date.now() - began) / 1000),
    ]);
    return { bench, job, ended: () => bench.drive(ended) };
  }

  test('lasts as long as was asked', async () => {
    const { bench, ended } = await holding(30);
    expect([await ended(), bench.unit.relays[2]]).toEqual([['no failure', 30], true]);
  });

  test('is cut short by a stop', async () => {
    const { bench, job, ended } = await holding(600);
    await bench.pass(5000);
    await job.stop();
    expect([await ended(), mode(bench.unit)]).toEqual([['no failure', 5], AUTOMATIC]);
  });

  test('gives way to the protection when the transformer overheats', async () => {
    const { bench, ended } = await holding(600);
    bench.unit.sensors.sensors[0].temperature = 170;
    expect([(await ended())[0], mode(bench.unit)]).toEqual(['relayTest.tooHot', AUTOMATIC]);
    expect((await settled(bench)).live.relays.trip).toBe(true);
  });

  test('fails when somebody else ends remote control', async () => {
    const { bench, ended } = await holding(600);
    bench.unit.settings[9] = AUTOMATIC;
    expect((await ended())[0]).toBe('relayTest.controlLost');
  });
});

test('in automatic the register of an operated relay is no stale command, and no relay can be moved', async () => {
  const bench = benchWith({}, { 105: 90 });
  await settled(bench);
  bench.unit.commanded[2] = 1;
  const { live } = await bench.examine(bench.unit);
  expect([live.relays.fan, live.staleCommands]).toEqual([true, undefined]);
  for (const settings of [{ fanRelay: false }, { alarmRelay: true }])
    expect(await codeOf(bench.write(bench.unit, settings))).toBe('tr100m.relaysNeedRemote');
});

test('remote control set at the keypad shows in the very next reading', async () => {
  const bench = benchWith();
  const sampler = new Sampler(bench.services);
  const next = async () => (await bench.drive(sampler.read(targetOf(bench.unit), 'poll'))).conditions;
  expect(await next()).toEqual([]);
  bench.unit.settings[9] = REMOTE;
  expect(await next()).toEqual([{ level: 'unfit', code: 'condition.remoteControl' }]);
});

test('releasing an operated TRIP is a danger of its own, on the way in and on the way out', async () => {
  const bench = benchWith({}, { 102: 90 });
  const dangers = ({ notices }) => notices.filter(({ level }) => level === 'danger').map(({ code }) => code);
  await settled(bench);
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  expect(dangers(await job.act({ do: 'takeControl' }))).toEqual([
    'tr100m.suspendsProtection',
    'tr100m.releasesTrip',
  ]);
  await inControl(bench);
  expect(dangers(await bench.prepare(bench.unit, { rs485Mode: 'on' }))).toEqual(['tr100m.releasesTrip']);
  await job.stop();
  expect([job.state.back, bench.unit.relays[0]]).toEqual([true, true]);
});

describe('a test in which nobody touches anything', () => {
  test('goes on while all is well', async () => {
    const bench = benchWith();
    const job = await inControl(bench);
    await bench.pass(20_000);
    expect([job.state.inControl, mode(bench.unit)]).toEqual([true, REMOTE]);
  });

  test.each([
    ['relayTest.tooHot', (unit) => (unit.sensors.sensors[0].temperature = 190)],
    ['relayTest.controlLost', (unit) => (unit.settings[9] = AUTOMATIC)],
  ])('ends by itself with %s', async (code, happen) => {
    const bench = benchWith();
    const job = await inControl(bench);
    happen(bench.unit);
    await bench.pass(4000);
    expect([mode(bench.unit), job.state, await left(bench)]).toMatchObject([
      AUTOMATIC,
      { step: 'result', inControl: false, back: true, problems: [{ code }] },
      [],
    ]);
  });
});

test('a unit swapped in during a test is not taken for the tested one back in automatic', async () => {
  const bench = benchWith();
  const job = await inControl(bench);
  const other = tr100m(1, { 100: 140 });
  bench.unit.powered = false;
  bench.wire.units.push(other);
  await bench.pass(10_000);
  const { live } = await bench.examine(other);
  expect([job.state.back, endingOf(job.state, (await left(bench)).length > 0, live)]).toEqual([
    false,
    'mayBeAnother',
  ]);
});

test('the line is blamed for a missing way back only when the unit does not answer', async () => {
  const { unit, examine } = benchWith({}, { 109: REMOTE });
  const { live } = await examine(unit);
  const state = { back: false };
  expect([
    endingOf(state, true),
    endingOf(state, true, live),
    endingOf(state, false, { ...live, remoteControl: false }),
  ]).toEqual(['notBack', 'stillRemote', 'automatic']);
});

describe.each(READINGS)('through a gateway with a cache, on a unit that %s', (_, manner) => {
  function cachedFor(cacheMs) {
    const bench = rig(() => [Object.assign(tr100m(1), manner)], { port: 'modbus-tcp://box:502' });
    Object.assign(bench.faults.converter, { cache: true, cacheMs });
    return bench;
  }

  test.each([1000, 5000, 9000])(
    'of %i ms, the relay is seen to move and the unit comes back',
    async (cacheMs) => {
      const bench = cachedFor(cacheMs);
      const job = await inControl(bench);
      await job.act(switchOn('fan'));
      expect([bench.unit.relays[2], job.state.moved]).toEqual([true, ['fan']]);
      await job.stop();
      expect([mode(bench.unit), bench.unit.commanded, await left(bench)]).toEqual([
        AUTOMATIC,
        [0, 0, 0, 0],
        [],
      ]);
    },
  );

  test.each([15_000, 40_000, 1e7])(
    'of %i ms, its old mode never passes for the way back',
    async (cacheMs) => {
      const bench = cachedFor(cacheMs);
      const job = await bench.job(RELAY_TEST, bench.unit, {});
      await job.write({ do: 'takeControl' }, true);
      await job.stop();
      expect(mode(bench.unit)).toBe(AUTOMATIC);
    },
  );
});
