import { prepareRestore } from '@main/services/history/restore';
import { resultFile, UNIT_CHECK } from '@shared/api/unit-check';
import { toHex } from '@shared/bytes';
import { describe, expect, test } from 'vitest';
import { BROKEN, HANDS } from '../support/broken-units.js';
import { withQuirk } from '../support/intercept.js';
import { codesIn, dangersIn } from '../support/pit-me.js';
import { codeOf, pitMe, rig, s100, targetOf, thermocouple, tr100m } from '../support/rig.js';
import { checked, idsWith, startCheck } from '../support/unit-check.js';

const WRITE = { do: 'write' };

async function checkedOn(bench, unit, ...intents) {
  const check = await startCheck(bench, targetOf(unit));
  for (const intent of [{ do: 'read' }, ...intents]) await check.act(intent);
  return check;
}

describe('what a check finds', () => {
  test('a failed row is a condition of its unit, and a danger for the writes that rest on it and no others', async () => {
    const { bench, check, unit } = await checked(BROKEN['tr100m.offset']);
    await check.act(WRITE);
    await bench.restart({ cleanly: true });
    expect((await bench.examine(unit)).conditions).toMatchObject([
      { level: 'attention', code: 'condition.assumptionFailed', key: 'tr100m.offset' },
    ]);
    const review = await bench.prepare(unit, { ch2Offset: 3 });
    expect([dangersIn(review), await codeOf(bench.commit(review))]).toEqual([
      ['check.restsOnFailed'],
      'write.needsForce',
    ]);
    expect(dangersIn(await bench.prepare(unit, { relayDelay: 9 }))).toEqual([]);
  });

  test('raw bytes rest on what their named settings do', async () => {
    const { bench, unit } = await checked(BROKEN['pit-me.alarmFlags']);
    expect(dangersIn(await bench.prepare(unit, { byte8: 1 }))).toEqual(['check.restsOnFailed']);
    expect(dangersIn(await bench.prepare(unit, { byte40: 1 }))).toEqual([]);
  });

  test('a spare’s failure is a danger on its firmware, until a later check holds or it is forgotten', async () => {
    const bench = rig(() => [BROKEN['tr100m.offset'](), tr100m(8), tr100m(9), s100(3)]);
    const [spare, inService, sound] = bench.units;
    const dangers = async () => dangersIn(await bench.prepare(inService, { ch1Offset: 2 }));
    const first = await checkedOn(bench, spare, WRITE);
    expect([await dangers(), (await bench.examine(inService)).conditions]).toEqual([
      ['check.restsOnFailedAlike'],
      [],
    ]);
    await checkedOn(bench, sound, WRITE);
    expect(await dangers()).toEqual([]);
    expect(dangersIn(await bench.prepare(spare, { ch1Offset: 2 }))).toEqual(['check.restsOnFailed']);
    await first.act({ do: 'forget' });
    expect((await bench.examine(spare)).conditions).toEqual([]);
  });

  test('a check that only reads leaves what writes found, and says so beside the row', async () => {
    const { bench, check, unit } = await checked(BROKEN['tr100m.offset']);
    await check.act(WRITE);
    await bench.drive(bench.services.jobs.end(check.id));
    const again = await checkedOn(bench, unit);
    expect(again.row('tr100m.offset')).toMatchObject({ status: 'not-tried', earlier: { status: 'fails' } });
    expect(codesIn((await bench.examine(unit)).conditions)).toEqual(['condition.assumptionFailed']);
  });

  test.each([
    [true, 'atOnce', /at once/],
    [false, 'afterRestart', /after a restart/],
  ])(
    'the behaviour that was seen is remembered for that unit alone (%s)',
    async (lineActsAtOnce, seen, words) => {
      const bench = rig(() => [Object.assign(tr100m(7), { lineActsAtOnce }), tr100m(8)]);
      const check = await checkedOn(bench, bench.unit, WRITE);
      expect([check.row('tr100m.address').seen, check.state.restored]).toEqual([seen, true]);
      await bench.restart({ cleanly: true });
      const told = async (unit) =>
        (await bench.prepare(unit, { address: 30 })).notices.filter(({ code }) => code === 'check.wasSeen');
      expect((await told(bench.unit))[0].params.behaviour[0]).toMatch(words);
      expect([await told(bench.units[1]), (await bench.examine(bench.unit)).conditions]).toEqual([[], []]);
    },
  );

  test.each([
    [true, 'refuses'],
    [false, 'ignores'],
  ])('a transmitter without its jumper is seen to refuse aloud or not (%s)', async (refusesAloud, seen) => {
    const { check } = await checked(() => Object.assign(pitMe(17), { refusesAloud }));
    await check.act({ ...WRITE, id: 'pit-me.jumper' });
    expect(check.row('pit-me.jumper')).toMatchObject({ status: 'holds', seen });
  });

  test('the user’s word settles a row, and can be taken back', async () => {
    const { bench, check, unit } = await checked(() => tr100m(7));
    const dangers = async () => dangersIn(await bench.prepare(unit, { baud: 19200 }));
    await check.act({ do: 'answer', id: 'tr100m.line', holds: false });
    expect([idsWith(check.state, 'fails'), await dangers()]).toEqual([
      ['tr100m.line'],
      ['check.restsOnFailed'],
    ]);
    await check.act({ do: 'answer', id: 'tr100m.line', holds: true });
    expect([idsWith(check.state, 'fails'), await dangers()]).toEqual([[], []]);
  });

  test('an unsteady input fails no row', async () => {
    const { check } = await checked(() => {
      const unit = pitMe(17);
      unit.input.noisy = true;
      return unit;
    });
    expect(idsWith(check.state, 'fails')).toEqual([]);
  });

  test('a sound twin on another port clears no failure', async () => {
    const bench = rig(() => [BROKEN['tr100m.offset']()]);
    bench.onEveryPort();
    const broken = bench.unit;
    for (const [port, unit] of Object.entries({ COM3: broken, COM4: tr100m(7) })) {
      bench.units.splice(0, 1, unit);
      const check = await startCheck(bench, { ...targetOf(unit), port });
      for (const intent of [{ do: 'read' }, WRITE]) await check.act(intent);
    }
    const dangersOn = async (port) => dangersIn(await bench.prepare(broken, { ch1Offset: 2 }, { port }));
    expect([await dangersOn('COM3'), await dangersOn('COM4')]).toEqual([['check.restsOnFailed'], []]);
  });

  test('what the bench shows counts for no real unit', async () => {
    const { bench, unit } = await checked(BROKEN['pit-me.alarmFlags']);
    await bench.restart({ cleanly: true });
    bench.onEveryPort();
    const review = await bench.prepare(unit, { setpoint1: 70 }, { port: 'COM3' });
    expect([dangersIn(review), review.conditions.filter(({ code }) => /assumption/.test(code))]).toEqual([
      [],
      [],
    ]);
    expect(review.offersCheck).toBeDefined();
  });
});

describe('the offer', () => {
  test('comes with the first write to a type and firmware, and does not block it', async () => {
    const bench = rig(() => [tr100m(7), tr100m(8), s100(3)]);
    const [first, second, module] = bench.units;
    await bench.prepare(first, { relayDelay: 8 });
    const review = await bench.prepare(first, { relayDelay: 9 });
    expect([review.offersCheck, (await bench.commit(review)).ok]).toEqual([expect.any(String), true]);
    await bench.restart({ cleanly: true });
    expect((await bench.prepare(second, { relayDelay: 9 })).offersCheck).toBeUndefined();
    expect((await bench.prepare(module, { watchdogSeconds: 9 })).offersCheck).toBeDefined();
  });

  test('is not made once that firmware has been checked, and is for another', async () => {
    const newer = () =>
      withQuirk(s100(5), (fn, data, serve) =>
        fn === 4 && data[1] === 0x30 ? serve().with(4, 104) : serve(),
      );
    const bench = rig(() => [s100(3), s100(4), newer()]);
    await checkedOn(bench, bench.unit);
    const offered = async (unit) => 'offersCheck' in (await bench.prepare(unit, { watchdogSeconds: 9 }));
    expect([await offered(bench.units[1]), await offered(bench.units[2])]).toEqual([false, true]);
  });
});

describe('the writes of a check', () => {
  async function inMidWrite(make, isChanged) {
    const { bench, check, unit } = await checked(make);
    const acting = bench.services.jobs.act(check.id, WRITE);
    while (!isChanged(unit)) await bench.pass(20);
    return { bench, check, unit, acting };
  }
  const isShifted = ({ settings }) => settings[21] !== 0;

  test('a stop undoes the write under way, and makes no more', async () => {
    const { bench, check, unit } = await inMidWrite(() => tr100m(7), isShifted);
    await bench.drive(bench.services.jobs.stop(check.id));
    expect([isShifted(unit), check.state.restored, check.row('tr100m.address').status]).toEqual([
      false,
      true,
      'not-tried',
    ]);
    expect(idsWith(check.state, 'fails')).toEqual([]);
  });

  test.each([
    ['offset', isShifted],
    ['address', ({ address }) => address !== 7],
  ])('a kill leaves the way back of the %s on offer', async (_, isChanged) => {
    const { bench, unit } = await inMidWrite(() => tr100m(7), isChanged);
    await bench.restart();
    const [left] = await bench.drive(bench.services.waysBack.left());
    await bench.commit(await bench.drive(bench.services.waysBack.review(left.id)));
    expect([isChanged(unit), (await bench.examine(unit)).conditions]).toEqual([false, []]);
  });

  test('a lost line fails no row, and the unit is put back when it returns', async () => {
    const { bench, check, unit, acting } = await inMidWrite(() => tr100m(7), isShifted);
    bench.faults.loss = 1;
    await bench.drive(acting);
    expect([
      idsWith(check.state, 'fails'),
      check.state.restored,
      check.state.failure.problems[0].code,
    ]).toEqual([[], false, 'check.notUndone']);
    bench.faults.loss = 0;
    await bench.pass(20_000);
    await check.act({ do: 'read' });
    expect([isShifted(unit), check.state.restored]).toEqual([false, true]);
  });

  test.each([1, 2, 3])(
    'a bad line fails no row of a sound unit, and changes nothing (seed %i)',
    async (seed) => {
      const bench = rig(() => [[pitMe(17), tr100m(7), s100(3)][seed - 1]], { seed });
      const before = (await bench.examine(bench.unit)).settings;
      Object.assign(bench.faults, { loss: 0.06, corruption: 0.04, repeat: 0.05 });
      const check = await checkedOn(bench, bench.unit, WRITE);
      Object.assign(bench.faults, { loss: 0, corruption: 0, repeat: 0 });
      await bench.pass(20_000);
      expect([idsWith(check.state, 'fails'), (await bench.examine(bench.unit)).settings]).toMatchObject([
        [],
        Object.fromEntries(Object.entries(before).filter(([key]) => !key.endsWith('Highest'))),
      ]);
    },
  );

  test.each([4000, 8000])('a unit that takes its place %i ms into a write is not "put back"', async (gap) => {
    const { bench, check, unit } = await checked(() => tr100m(7));
    const acting = bench.services.jobs.act(check.id, WRITE);
    while (!isShifted(unit)) await bench.pass(10);
    const other = tr100m(7, { 100: 120, 102: 140, 121: 4 });
    bench.units.pop();
    await bench.pass(gap);
    bench.units.push(other);
    await bench.drive(acting);
    await bench.pass(20_000);
    const left = await bench.drive(bench.services.waysBack.left());
    expect([other.settings[21], left.length, check.state.restored]).toEqual([4, 1, false]);
  });

  test.each([
    [
      'address',
      () => Object.assign(tr100m(7), { lineActsAtOnce: false }),
      ({ settings }) => settings[10] !== 7,
    ],
    ['fallback state', () => s100(3), ({ stored }) => stored.get(45005) !== 0],
  ])('a unit that restarts with a trial’s %s is not called restored', async (_, make, isChanged) => {
    const { bench, check, unit, acting } = await inMidWrite(make, isChanged);
    unit.powered = false;
    await bench.pass(2000);
    unit.powered = true;
    unit.powerCycle();
    await bench.drive(acting);
    expect([check.state.restored, codesIn(check.state.failure.problems), isChanged(unit)]).toEqual([
      false,
      ['check.needsPowerCycle'],
      false,
    ]);
    expect(check.state.rows.filter(({ seen }) => seen)).toEqual([]);
  });

  test('what a killed check left is undone before another writes', async () => {
    const { bench, unit } = await inMidWrite(() => tr100m(7), isShifted);
    await bench.restart();
    const [{ id }] = await bench.drive(
      bench.services.jobs.load().then(() => bench.services.jobs.summaries()),
    );
    await bench.drive(bench.services.jobs.end(id)).catch(() => undefined);
    const { state } = await checkedOn(bench, unit, WRITE);
    expect([state.restored, codesIn(state.failure.problems)]).toEqual([undefined, ['job.undoFirst']]);
  });

  test('a kill while a PIT ME stores its own address again is undone without a move', async () => {
    let hasMoved = false;
    const { bench } = await inMidWrite(
      () => pitMe(17),
      ({ address }) => (hasMoved ||= address !== 17) && address === 17,
    );
    await bench.restart();
    await bench.pass(3000);
    const [left] = await bench.drive(bench.services.waysBack.left());
    const { results } = await bench.commit(await bench.drive(bench.services.waysBack.review(left.id)));
    expect(results).toMatchObject([{ key: 'address', status: 'verified' }]);
  });

  test('a later read that gets no reply keeps the rows', async () => {
    const { check, unit } = await checked(() => tr100m(7));
    await check.act(WRITE);
    const { rows } = check.state;
    const hear = unit.hear.bind(unit);
    let missed = 0;
    unit.hear = (frame) => (missed++ < 3 ? undefined : hear(frame));
    await check.act({ do: 'read' });
    expect([check.state.rows, check.state.failure.problems[0].code]).toEqual([rows, 'bus.noReply']);
  });

  test('the trial address is one that nobody has', async () => {
    const bench = rig(() => [pitMe(17), pitMe(32), tr100m(31)]);
    const check = await checkedOn(bench, bench.unit, WRITE);
    expect(check.row('pit-me.address').evidence[0]).toContain('from 17 to 30');
  });

  test('a unit whose new address waits for a power cycle is not written to', async () => {
    const bench = rig(() => [s100(3)]);
    await bench.write(bench.unit, { address: 9 });
    const sent = bench.writesSent().length;
    const check = await checkedOn(bench, bench.unit, WRITE);
    expect([check.state.failure, bench.writesSent().length]).toMatchObject([{ kind: 'refused' }, sent]);
  });

  test('a checked spare is still a spare, and no backup of the check gives a trial value back', async () => {
    const { bench, check, unit } = await checked(() => pitMe(17));
    const bytes = toHex(unit.database);
    await check.act(WRITE);
    expect(bench.services.units.all()).toMatchObject([{ target: { address: 17 } }]);
    expect(bench.services.units.all()[0].isSetUp).toBeUndefined();
    for (const entry of await bench.history()) {
      const review = await bench.drive(
        prepareRestore(bench.services, entry, { sameUnit: true, withLine: true }),
      );
      expect(review.changes, entry.purpose).toEqual([]);
    }
    expect(toHex(unit.database)).toBe(bytes);
  });
});

describe('a step by hand', () => {
  test('waits for as long as the user needs, ends by itself, and a stop fails nothing', async () => {
    const { bench, check, unit } = await checked(() => pitMe(17));
    await check.act({ do: 'watch', id: 'pit-me.openInput' });
    await bench.pass(60_000);
    expect(await codeOf(check.act(WRITE))).toBe('check.stepUnderWay');
    await bench.drive(bench.services.jobs.stop(check.id));
    await bench.pass(1000);
    expect([check.state.hands, check.row('pit-me.openInput').status]).toEqual([undefined, 'not-tried']);
    await check.watch('pit-me.openInput', () => (unit.input.condition = 'open'), Infinity);
    expect(check.row('pit-me.openInput').status).toBe('holds');
  });

  test('a power cycle that was never seen settles nothing', async () => {
    const { check } = await checked(() => s100(3));
    await check.watch('s100-ro8.powerFlag', () => undefined);
    expect(check.row('s100-ro8.powerFlag').status).toBe('not-tried');
  });

  test('nor does a pulled bus cable', async () => {
    const { bench, check } = await checked(() => s100(3));
    await check.act(WRITE);
    await check.watch('s100-ro8.powerFlag', async () => {
      bench.faults.loss = 1;
      await bench.pass(5000);
      bench.faults.loss = 0;
    });
    expect(check.state.rows.filter(({ by, status }) => by === 'hands' && status !== 'not-tried')).toEqual([]);
  });

  test('outputs that the watchdog closes after the power cycle fail nothing', async () => {
    const { bench, check, unit } = await checked(() => {
      const module = s100(3);
      module.stored.set(45004, 3).set(45005, 5);
      module.boot();
      return module;
    });
    await check.act(WRITE);
    await HANDS['s100-ro8.powerFlag'](unit, (hands) => check.watch('s100-ro8.powerFlag', hands), bench);
    expect(['powerFlag', 'outputsDrop'].map((id) => check.row(`s100-ro8.${id}`).status)).toEqual([
      'holds',
      'not-tried',
    ]);
  });

  test.each([
    [{}, {}],
    [{ coldJunctionOpen: true }, { condition: 'open' }],
  ])('the cold junction is not judged alone with %j and then %j', async (before, step) => {
    const { check, unit } = await checked(() => thermocouple(18));
    Object.assign(unit.input, before);
    await check.watch('pit-me.openInput', () => Object.assign(unit.input, step));
    expect(check.row('pit-me.coldJunctionAlone').status).toBe('not-tried');
  });

  test('another unit in its place ends the step with no verdict', async () => {
    const { bench, check } = await checked(() => pitMe(17));
    const other = pitMe(17, { sensor: '50M', range: [-50, 150], older: true });
    await check.watch('pit-me.shortedInput', () => bench.units.splice(0, 1, other));
    expect([check.row('pit-me.shortedInput').status, check.state.failure.problems[0].code]).toEqual([
      'not-tried',
      'unit.isAnother',
    ]);
  });
});

describe('the result', () => {
  test.each([
    ['in RTU', () => tr100m(7, { 117: 0x2a7 })],
    ['in ASCII', () => tr100m(7, { 117: 0x2a7, 111: 1 })],
    [
      'from a unit whose reply is a register short',
      () =>
        withQuirk(tr100m(7, { 117: 0x2a7 }), (fn, data, serve) =>
          fn === 3 && data[3] === 36 ? serve(fn, data.with(3, 35)) : serve(),
        ),
    ],
  ])('holds no password %s', async (_, make) => {
    const { check } = await checked(make);
    if (check.state.unit.identity) await check.act(WRITE);
    const { stages, checks } = JSON.parse(resultFile(check.state));
    const frames = stages.flatMap((stage) => stage.frames.map((frame) => frame.replace(/^\d+/, '')));
    expect(frames.join()).toContain('••');
    expect(JSON.stringify([frames, checks])).not.toMatch(/02 A7|30 32 41 37|679/);
  });

  test('nor from a slow reply that is corrupted', async () => {
    const bench = rig(() => [Object.assign(tr100m(7, { 117: 0x2a7 }), { replyDelayMs: 3200 })]);
    const { unit, services } = bench;
    const hear = unit.hear.bind(unit);
    let spoiled = 0;
    unit.hear = (frame) => {
      const reply = hear(frame);
      if (reply?.length > 70 && spoiled++ === 0) reply[10] ^= 1;
      return reply;
    };
    const place = { unitId: services.units.open(targetOf(unit)).id, stated: { timeoutMs: 6000 } };
    const { id } = await bench.drive(services.jobs.start(UNIT_CHECK, place, {}));
    await bench.drive(services.jobs.act(id, { do: 'read' }));
    const file = resultFile(services.jobs.get(id).state);
    expect([file.includes('stray ••'), file.includes('02 A7')]).toEqual([true, false]);
  });

  test('another maker’s device is sent nothing but the first question, and another known type is named', async () => {
    const bench = rig(() => [withQuirk(s100(3), (fn) => (fn === 17 ? [3, 4, 4, 1] : 1)), tr100m(7)]);
    const stranger = await startCheck(bench, { ...targetOf(bench.unit), type: 'pit-me' });
    await stranger.act({ do: 'read' });
    expect([idsWith(stranger.state, 'fails'), await codeOf(stranger.act(WRITE))]).toEqual([
      ['pit-me.identity'],
      'check.readFirst',
    ]);
    expect(bench.sent().filter(({ pdu }) => pdu[0] > 17)).toEqual([]);

    const mistaken = await startCheck(bench, { ...targetOf(bench.units[1]), type: 'pit-me' });
    await mistaken.act({ do: 'read' });
    expect([idsWith(mistaken.state, 'fails'), mistaken.state.failure.problems[0].code]).toEqual([
      [],
      'device.otherType',
    ]);
  });

  test('a type with no assumptions is refused', async () => {
    const bench = rig(() => [tr100m(7)]);
    const { id: unitId } = bench.services.units.open({ ...targetOf(bench.unit), type: 'unknown' });
    expect(await codeOf(bench.drive(bench.services.jobs.start(UNIT_CHECK, { unitId }, {})))).toBe(
      'check.noAssumptions',
    );
  });
});
