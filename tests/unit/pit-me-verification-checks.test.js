import { CALIBRATION, VERIFICATION } from '@shared/api/pit-me/jobs';
import { planShorted } from '@shared/devices/pit-me/shorted-input';
import { planSwitching } from '@shared/devices/pit-me/switching';
import { verdictOf, verificationRecordSchema } from '@shared/devices/pit-me/verification';
import { translatorFor } from '@shared/i18n/translator';
import { verificationReport } from '@shared/report/pit-me/verification';
import { RECORD_SECTIONS } from '@shared/report/registry';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { desk, MODELS, NEXT, REVIEW } from '../support/pit-me.js';
import { codeOf, pitMe } from '../support/rig.js';

const t = translatorFor('en');
const ABOUT = { technician: 'Night shift', referenceInstrument: 'Box 1', serialNumber: '7' };
const REAL = { port: 'COM3' };
const SIX = [0, 1, 2, 3, 4, 5];
const FAILED = 'unfit pit.verificationFailed';
const ALARM_FAILED = 'unfit pit.switchingFailed';
const printed = (record) => verificationReport(t, record).replace(/<[^>]*>/g, '');
const verdicts = async (bench) => (await bench.records()).map(verdictOf);

const start = (bench, { measuring }, change, setUp) =>
  bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring, ...setUp }, change);

async function begun(model = MODELS.rtd, change = undefined) {
  const bench = desk(model.make);
  bench.onEveryPort();
  return [bench, await start(bench, model, change)];
}

async function verify(bench, model = MODELS.rtd) {
  const job = await start(bench, model);
  await bench.recordAll(job, 'asFound');
  await job.end();
  return (await bench.records())[0];
}

/** Gives a unit a comparator that is `late` and has `hysteresis`, both in per cent of the span. */
function withComparator(unit, comparator) {
  const measure = unit.measure.bind(unit);
  const held = [false, false];
  unit.measure = () => {
    const { late = 0, hysteresis = 0, stuck } = comparator;
    const measured = measure();
    const mode = unit.database[4] % 4;
    const [first, second] = [7, 5].map((offset, index) => {
      const sign = mode === 2 || (mode === 0 && index === 0) ? 1 : -1;
      const beyond = (sign * (measured.code - unit.database.readInt16LE(offset))) / 81.91;
      return (held[index] = stuck ?? beyond > late - (held[index] ? hysteresis : 0));
    });
    return { ...measured, first, second };
  };
  return comparator;
}

describe('switching error', () => {
  describe.each(['high-low', 'low-low', 'high-high'])('%s', (alarmMode) => {
    test.each([
      [{}, 'pass'],
      [{ late: 0.2 }, 'pass'],
      [{ late: -0.2, hysteresis: 3 }, 'pass'],
      [{ late: 0.3 }, 'fail'],
      [{ late: 0.3, hysteresis: 3 }, 'fail'],
      [{ late: -0.3 }, 'fail'],
      [{ stuck: true }, 'fail'],
      [{ stuck: false }, 'fail'],
    ])('a comparator with %j is a %s, and nothing is written', async (comparator, verdict) => {
      const bench = desk(MODELS.rtd.make);
      await bench.write(bench.unit, { alarmMode }, true);
      withComparator(bench.unit, comparator);
      const writes = bench.writesSent().length;
      expect(verdictOf(await verify(bench))).toBe(verdict);
      expect(await bench.conditions()).toEqual(
        verdict === 'pass' ? [] : [FAILED, ALARM_FAILED, ALARM_FAILED],
      );
      expect(bench.writesSent()).toHaveLength(writes);
    });

    test('setpoints at the ends of the range are checked', async () => {
      const bench = desk(MODELS.rtd.make);
      await bench.write(bench.unit, { alarmMode, setpoint1: 100, setpoint2: 0 }, true);
      withComparator(bench.unit, { hysteresis: 0.6 });
      const record = await verify(bench);
      expect([verdictOf(record), record.asFound.switching.map(({ skipped }) => skipped)]).toEqual([
        'pass',
        [undefined, undefined],
      ]);
    });
  });

  test('it is judged against the applied signal, though the reading and the comparator are each within the limit', async () => {
    const bench = desk(MODELS.rtd.make);
    const adc = bench.unit.input.adc.bind(bench.unit.input);
    bench.unit.input.adc = () => adc() - 13;
    withComparator(bench.unit, { late: 0.15 });
    expect(printed(await verify(bench))).toMatch(/Setpoint 1, past.*offFail\nSetpoint 2/);
  });

  test('an alarm that is held on, or another signal, passes no point', async () => {
    const [bench, job] = await begun();
    withComparator(bench.unit, { late: 1, hysteresis: 3 });
    await bench.recordAll(job, 'asFound', SIX);
    await bench.switchAt(job, 'asFound', 1, 'past');
    const { releaseDue, points } = job.state.asFound.switching[0];
    expect([releaseDue, points.filter(({ taken }) => taken)]).toEqual([true, []]);
    await bench.switchAt(job, 'asFound', 1, 'release');
    bench.apply(135);
    await job.act({ do: 'switching', number: 1, side: 'past', signal: points[2].signal });
    expect(printed(job.state.record)).toMatch(/Setpoint 1, past.*onFail\n/);
    expect(await bench.conditions()).toEqual([FAILED]);
  });

  describe('an alarm that came on at another signal asks for the release point', () => {
    async function atShort(comparator) {
      const [bench, job] = await begun(MODELS.rtd, REAL);
      withComparator(bench.unit, comparator);
      await bench.switchAt(job, 'asFound', 1, 'release');
      await bench.switchAt(job, 'asFound', 1, 'short');
      return { bench, job, check: () => job.state.asFound.switching[0] };
    }

    test.each([
      ['past', { late: 1, hysteresis: 2 }],
      ['short', { hysteresis: 1 }],
    ])('after an overshoot in the wait for %s', async (side, comparator) => {
      const { bench, job, check } = await atShort(comparator);
      const { signal } = check().points.find((point) => point.side === side);
      bench.apply(signal + 1);
      const taking = job.begin({ do: 'switching', number: 1, side, signal });
      await bench.pass(5000);
      bench.apply(signal);
      await bench.drive(taking);
      expect([check().releaseDue, check().points.filter(({ taken }) => taken?.alarm)]).toEqual([true, []]);
    });

    test('after a wait that was stopped', async () => {
      const { bench, job, check } = await atShort({ late: 1, hysteresis: 2 });
      bench.apply(job.state.asFound.rows[5].signal);
      void codeOf(job.begin({ do: 'record', row: 5 }));
      await bench.pass(5000);
      await job.stop();
      await bench.switchAt(job, 'asFound', 1, 'past');
      expect([check().releaseDue, check().points[2].taken]).toEqual([true, undefined]);
    });

    test('after the setpoint was lowered', async () => {
      const { bench, job, check } = await atShort({ hysteresis: 1 });
      await bench.commit(await bench.prepare(bench.unit, { setpoint1: 70 }, REAL));
      const { settings } = await bench.read(bench.unit, REAL);
      const { signal } = planSwitching(settings, MODELS.rtd.measuring, 25)[0].points[1];
      bench.apply(signal);
      await job.act({ do: 'switching', number: 1, side: 'short', signal });
      expect([check().releaseDue, await bench.conditions(REAL)]).toEqual([true, []]);
    });
  });

  test('six good points are no pass yet', async () => {
    const [bench, job] = await begun();
    await bench.recordAll(job, 'asFound', SIX);
    await bench.switchAt(job, 'asFound', 1, 'short');
    expect([await codeOf(job.act(NEXT)), await verdicts(bench)]).toEqual(['pit.outOfTurn', []]);
    await expect(bench.drive(bench.services.jobs.end(job.id, { discard: false }))).rejects.toThrow(
      '"points":7',
    );
  });

  test('a thermocouple’s signals allow for its cold junction', async () => {
    const bench = desk(MODELS.thermocouple.make);
    const job = await start(bench, MODELS.thermocouple, undefined, { coldJunction: 0 });
    bench.unit.input.coldJunctionOhms = 100;
    await bench.recordSwitching(job, 'asFound');
    const [, short, past] = job.state.asFound.switching[0].points;
    expect([short, past]).toMatchObject([
      { celsius: 478.5, signal: expect.closeTo(19.728, 2), taken: { alarm: false } },
      { celsius: 481.5, taken: { alarm: true } },
    ]);
  });

  test('a range in doubt takes its setpoints from their per cent', async () => {
    const bench = desk(MODELS.rtd.make);
    intercept(bench.unit, 68, (_, usual) => usual().with(21, 200));
    expect((await bench.read(bench.unit)).settings.setpoint1Percent).toBe(80);
    const record = await verify(bench);
    expect([verdictOf(record), record.asFound.switching[0].setting.celsius]).toEqual(['pass', 80]);
  });

  test('a setpoint that has no signal to check it with is named as not checked', async () => {
    const measuring = { sensor: 'Pt100', start: -200, end: 0 };
    expect(planSwitching({ alarmMode: 'high-low', setpoint2: -200 }, measuring, 25)).toMatchObject([
      { skipped: 'invalid' },
      { skipped: 'beyondCurve' },
    ]);
    const bench = desk(MODELS.rtd.make);
    bench.unit.database[4] = 3;
    expect(printed(await verify(bench))).toContain(t('switching.invalid', { number: 2 }));
  });

  test('a setpoint that changes during the verification is checked anew', async () => {
    const [bench, job] = await begun();
    await bench.recordAll(job, 'asFound');
    await bench.write(bench.unit, { setpoint1: 70 });
    expect(await codeOf(job.act(NEXT))).toBe('pit.outOfTurn');
    expect(printed((await bench.records())[0])).toContain(t('switching.changed'));
    expect(await codeOf(bench.switchAt(job, 'asFound', 1, 'short'))).toBe('pit.setpointChanged');
    await bench.recordAll(job, 'asFound', [0]);
    expect(await verdicts(bench)).toEqual(['incomplete']);
    await bench.recordSwitching(job, 'asFound');
    await job.act(NEXT);
    expect(printed(job.state.record)).toMatch(/as left: Pass.*Setpoint 1: 70 °C/s);
    expect(job.state.record.setpointsChanged).toBeUndefined();
  });

  test('one that changes afterwards keeps the verdict, and the commissioning report says so', async () => {
    const bench = desk(MODELS.rtd.make);
    const record = await verify(bench);
    const section = async () =>
      JSON.stringify(RECORD_SECTIONS['pit-me'](t, [record], (await bench.read(bench.unit)).settings));
    expect(await section()).toContain('not at the contacts');
    expect(await section()).not.toContain(t('switching.changed'));
    await bench.write(bench.unit, { alarmMode: 'low-low' }, true);
    expect(await section()).toContain(t('switching.changed'));
    expect(await bench.conditions()).toEqual([]);
  });

  test('neither another setpoint nor a calibration lifts a failure', async () => {
    const [bench, job] = await begun();
    const comparator = withComparator(bench.unit, { late: 1 });
    bench.unit.jumper = true;
    await bench.recordAll(job, 'asFound');
    await bench.write(bench.unit, { setpoint1: 70 });
    await bench.recordAll(job, 'asFound', [0]);
    expect(await codeOf(bench.switchAt(job, 'asFound', 1, 'past'))).toBe('pit.failedSetpointChanged');
    await job.end();
    expect(await verdicts(bench)).toEqual(['fail']);
    await bench.write(bench.unit, { adcStart: -29051 });
    expect(await bench.conditions()).toContain(ALARM_FAILED);

    comparator.late = 0;
    await bench.write(bench.unit, { alarmMode: 'low-low' }, true);
    await verify(bench);
    expect(await bench.conditions()).toEqual([]);
    await bench.write(bench.unit, { alarmMode: 'high-low' }, true);
    expect(await bench.conditions()).toEqual([ALARM_FAILED]);
    await verify(bench);
    expect(await bench.conditions()).toEqual([]);
  });

  test('a failure as left counts, after a pass as found', async () => {
    const [bench, job] = await begun();
    bench.unit.jumper = true;
    await bench.recordAll(job, 'asFound');
    for (const intent of [NEXT, { do: 'decide', adjustment: { points: MODELS.rtd.points } }, NEXT])
      await job.act(intent);
    bench.unit.input.drifted = true;
    await bench.captureAll(job);
    await job.write(REVIEW);
    withComparator(bench.unit, { stuck: false });
    await bench.recordAll(job, 'asLeft');
    expect(printed(job.state.record)).toMatch(/As found: Pass.*As left: Fail/s);
    expect(await bench.conditions()).toContain(ALARM_FAILED);
  });
});

describe('shorted input', () => {
  const ohms = (sensor, start, end) => planShorted({ sensor, start, end }).points.map((point) => point.ohms);

  test('its resistances stay inside the range', () => {
    expect([ohms('K', 0, 600), ohms('T', -50, 30), ohms('T', -100, 0)]).toEqual([
      [100, 119.4],
      [100, 111.67],
      [100],
    ]);
  });

  test.each([
    ['K', 0, 600, 'shorted.method'],
    ['T', -50, 30, 'shorted.method'],
    ['K', 200, 600, 'shorted.noZero'],
    ['100P', 0, 100, 'shorted.rtd'],
  ])('%s at %i..%i passes, and its record says %s', async (sensor, start, end, code) => {
    const bench = desk(() => pitMe(18, { sensor, range: [start, end], temperature: (start + end) / 2 }));
    const record = await verify(bench, { measuring: { sensor, start, end } });
    expect(verdictOf(record)).toBe('pass');
    expect(printed(record)).toContain(t(code, { celsius: 5 }));
  });

  test.each([
    ['readings that part', (code) => ({ coldJunctionCode: code + 140 })],
    ['a cold junction that stays at 25 °C', () => ({ coldJunctionCode: 2048, celsius: 25, code: 341 })],
  ])('%s make the unit unfit', async (_, fault) => {
    const [bench, job] = await begun(MODELS.thermocouple);
    const measure = bench.unit.measure.bind(bench.unit);
    bench.unit.measure = () => ({
      ...measure(),
      ...(bench.unit.input.condition === 'short' && fault(measure().coldJunctionCode)),
    });
    await bench.recordAll(job, 'asFound');
    expect([await verdicts(bench), await bench.conditions()]).toEqual([['fail'], [FAILED]]);
  });

  test('a calibrator that is still connected, or an open input, is no short', async () => {
    const [bench, job] = await begun(MODELS.thermocouple);
    await bench.recordAll(job, 'asFound', [...SIX, 6]);
    bench.unit.input.coldJunctionOhms = 119.4;
    expect(await codeOf(job.act({ do: 'shorted', row: 1 }))).toBe('pit.notShorted');
    bench.unit.input.condition = 'open';
    expect(await codeOf(job.act({ do: 'shorted', row: 1 }))).toBe('pit.inputOpen');
    expect(await verdicts(bench)).toEqual([]);
  });
});

describe('settling', () => {
  const SECOND_POINT = { do: 'record', row: 1 };

  async function waiting(seconds, signal = 107.915) {
    const [bench, job] = await begun(MODELS.rtd, REAL);
    bench.apply(signal);
    const outcome = codeOf(job.begin(SECOND_POINT));
    await bench.pass(seconds * 1000);
    return { bench, job, outcome: () => bench.drive(outcome), point: () => job.state.asFound.rows[1] };
  }

  test('a real unit’s point is taken after 15 s, and not before', async () => {
    const { bench, job, point } = await waiting(15);
    expect([point().reading, job.state.settling.again]).toEqual([undefined, false]);
    await bench.pass(2000);
    expect([point(), job.state.settling]).toMatchObject([{ reading: 20, settledSeconds: 15 }, undefined]);
  });

  test('a signal that comes late begins the wait again', async () => {
    const { bench, job, point, outcome } = await waiting(10, 100);
    bench.apply(107.915);
    await bench.pass(15_000);
    expect([point().reading, job.state.settling.again]).toEqual([undefined, true]);
    await outcome();
    expect(point().reading).toBe(20);
  });

  test.each([
    [{ signal: 108.11 }, 'pit.signalChanged'],
    [{ condition: 'open' }, 'pit.inputOpen'],
  ])('%j for a moment of the wait gives no point', async (change, code) => {
    const { bench, job, point, outcome } = await waiting(12);
    Object.assign(bench.unit.input, change);
    await bench.pass(1500);
    Object.assign(bench.unit.input, { signal: 107.915, condition: 'ok' });
    expect([await outcome(), point().reading, job.state.settling]).toEqual([code, undefined, undefined]);
  });

  test.each([
    ['a stop', ({ job }) => job.stop()],
    ['a kill', ({ bench }) => bench.restart().then(bench.onEveryPort)],
  ])('%s ends the wait at once, with no point, and the job goes on', async (_, interrupt) => {
    const wait = await waiting(5);
    const before = Date.now();
    await interrupt(wait);
    expect(Date.now() - before).toBeLessThan(1000);
    await wait.bench.pass(20_000);
    expect([wait.point().reading, wait.job.state.settling]).toEqual([undefined, undefined]);
    await wait.job.act(SECOND_POINT);
    expect(wait.point().reading).toBe(20);
  });

  test('a setpoint that changes during the wait gives no point', async () => {
    const [bench, job] = await begun(MODELS.rtd, REAL);
    const { signal } = job.state.asFound.switching[0].points[1];
    bench.apply(signal);
    const outcome = codeOf(job.begin({ do: 'switching', number: 1, side: 'short', signal }));
    await bench.pass(5000);
    bench.unit.database.writeInt16LE(7000, 7);
    expect(await bench.drive(outcome)).toBe('pit.setpointChanged');
  });

  test.each([
    [REAL, 13, 'settling.all'],
    [undefined, 0, 'settling.none'],
  ])('on %j, %i points wait, and the record says so', async (change, waits, code) => {
    const [bench, job] = await begun(MODELS.thermocouple, change);
    const before = Date.now();
    await bench.recordAll(job, 'asFound');
    expect(Date.now() - before).toBeGreaterThan(waits * 15_000);
    expect(printed((await bench.records())[0])).toContain(t(code, { seconds: 15 }));
  });

  test('the check after a calibration waits too', async () => {
    const bench = desk(MODELS.rtd.make);
    bench.onEveryPort();
    Object.assign(bench.unit, { jumper: true }).input.drifted = true;
    const { measuring, points } = MODELS.rtd;
    const job = await bench.job(CALIBRATION, bench.unit, { measuring, points }, REAL);
    await bench.captureAll(job);
    await job.write(REVIEW);
    await bench.recordAll(job, 'check', [0]);
    expect(job.state.check.rows[0].settledSeconds).toBe(15);
  });
});

describe('stored files', () => {
  const fixtures = (version, folder) => {
    const path = join(import.meta.dirname, `../fixtures/version-${version}/home`, folder);
    return readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]);
  };

  async function opened(version, { make }) {
    const bench = desk(make);
    for (const folder of ['units', 'records', 'jobs'])
      for (const [name, text] of fixtures(version, folder))
        await bench.disk.write(join(bench.services.store.home, folder, name), text);
    await bench.restart();
    bench.onEveryPort();
    const { jobs } = bench.services;
    const { id } = jobs.summaries().find(({ kind }) => kind === VERIFICATION.name);
    const job = {
      get state() {
        return jobs.get(id).state;
      },
      act: (intent) => bench.drive(jobs.act(id, intent)),
    };
    return [bench, job];
  }

  test.each([
    [1, 'pass'],
    [2, 'unchecked'],
  ])('a record of version %i keeps its verdict, and says what was not checked', (version, verdict) => {
    const record = verificationRecordSchema.parse(JSON.parse(fixtures(version, 'records')[0][1]));
    expect(verdictOf(record)).toBe(verdict);
    for (const code of ['checks.notMade', 'settling.none']) expect(printed(record)).toContain(t(code));
    expect(printed(record)).not.toContain(t('switching.method'));
  });

  test('an earlier release’s job is finished as it was begun', async () => {
    const [bench, job] = await opened(2, MODELS.rtd);
    bench.unit.input.drifted = true;
    [-28792, 29616].forEach((code, index) => bench.unit.database.writeInt16LE(code, 2 * index));
    const { asFound } = job.state.record;
    await job.act(NEXT);
    await job.act(NEXT);
    await bench.recordAll(job, 'asLeft');
    await job.act(NEXT);
    const [record] = await bench.records();
    expect([job.state.step, verdictOf(record), record.asFound]).toEqual(['record', 'pass', asFound]);
    expect(printed(record)).toMatch(
      /As found: Fail.*Not checked.*not timed.*As left: Pass.*Not checked.*stood for 15 s/s,
    );

    delete record.asLeft.points[0].settledSeconds;
    expect(printed(record)).toContain(t('settling.some', { seconds: 15 }));
    expect(printed(record).match(/\d \*/g)).toHaveLength(5);
  });

  test('a record and a job of version 3 open whole, and the job goes on', async () => {
    const [bench, job] = await opened(8, MODELS.thermocouple);
    const stored = fixtures(8, 'records').map(([, text]) => JSON.parse(text));
    const [record] = await bench.records();
    expect([{ ...record, format: 'buswright-verification', version: 3 }]).toEqual(stored);
    expect([verdictOf(record), job.state.settling]).toEqual(['fail', undefined]);
    expect(await bench.conditions(REAL)).toEqual([FAILED, ALARM_FAILED, ALARM_FAILED]);
    await bench.recordSwitching(job, 'asFound');
    await bench.recordShorted(job, 'asFound');
    expect([await verdicts(bench), await bench.conditions(REAL)]).toEqual([['pass', 'fail'], []]);
  });
});
