import { VERIFICATION } from '@shared/api/pit-me/jobs';
import { isOutdated, outcomeOf } from '@shared/devices/pit-me/checking';
import { verdictOf, verificationRecordSchema } from '@shared/devices/pit-me/verification';
import { translatorFor } from '@shared/i18n/translator';
import { verificationReport } from '@shared/report/pit-me/verification';
import { RECORD_SECTIONS } from '@shared/report/registry';
import { describe, expect, test } from 'vitest';
import versionOne from '../fixtures/version-1/home/records/20261221-070000000-000002.json';
import { intercept } from '../support/intercept.js';
import { BACK, desk, MODELS, NEXT, REVIEW } from '../support/pit-me.js';
import { codeOf } from '../support/rig.js';

const t = translatorFor('en');
const ABOUT = { technician: '<i>Night shift</i>', referenceInstrument: 'Box 1', serialNumber: '7' };
const printed = (record) => verificationReport(t, record).replace(/<[^>]*>/g, '');

async function begun({ make, measuring }, drifted = true) {
  const bench = desk(make);
  Object.assign(bench.unit, { jumper: true }).input.drifted = drifted;
  return [bench, await bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring })];
}

async function atTheReview(model) {
  const [bench, job] = await begun(model);
  await bench.recordAll(job, 'asFound');
  await job.act(NEXT);
  await job.act({ do: 'decide', adjustment: { points: model.points } });
  await job.act(NEXT);
  await bench.captureAll(job);
  return [bench, job];
}

describe.each(Object.entries(MODELS))('%s', (_, model) => {
  test('a drifted unit fails as found, passes as left, and leaves one record', async () => {
    const [bench, job] = await atTheReview(model);
    expect(await bench.conditions()).toEqual(['unfit pit.verificationFailed']);
    await job.write(REVIEW);
    await job.act(NEXT);
    await job.act(NEXT);
    await bench.restart();
    await bench.recordAll(job, 'asLeft');
    await job.act(NEXT);
    expect(job.state.step).toBe('record');
    await job.end();

    const {
      unitId,
      settings: { adcStart, adcEnd, rangeProfile },
    } = await bench.read(bench.unit);
    const records = await bench.records();
    expect(records).toMatchObject([{ unitId, calibration: { adcStart, adcEnd, rangeProfile } }]);
    for (const text of [
      t('verify.notCertificate'),
      t('report.virtual'),
      'As found: Fail',
      'As left: Pass',
      'Night shift',
    ])
      expect(printed(records[0])).toContain(text);
    expect(verificationReport(t, records[0])).not.toContain('<i>');
    expect(
      [...bench.disk.files]
        .filter(([path]) => path.includes('records'))
        .map(([, text]) => JSON.parse(text).version),
    ).toEqual([3]);
    expect(await bench.conditions()).toEqual([]);
  });

  test('giving up at the review changes nothing, and the failure stays on record', async () => {
    const [bench, job] = await atTheReview(model);
    await job.act(REVIEW);
    await job.end();
    expect([bench.writesSent(), await bench.history(), (await bench.records()).map(verdictOf)]).toEqual([
      [],
      [],
      ['fail'],
    ]);
  });

  test('abandoned after calibrating, its record says "adjusted, not checked afterwards"', async () => {
    const [bench, job] = await atTheReview(model);
    await job.write(REVIEW);
    await bench.recordAll(job, 'asLeft', [0]);
    await job.end();
    const [record, ...others] = await bench.records();
    expect(printed(record)).toMatch(/As found: Fail.*As left: adjusted, not checked afterwards/s);
    expect([others, await bench.conditions()]).toEqual([[], ['attention pit.notChecked']]);
  });
});

test.each([
  ['lands', true, 'unchecked', 'attention pit.notChecked'],
  ['is lost', false, 'fail', 'unfit pit.verificationFailed'],
])(
  'killed during a write that %s, it is judged rightly at once, and recorded so',
  async (_, lands, verdict, condition) => {
    const [bench, job] = await atTheReview(MODELS.rtd);
    const sent = new Promise((resolve) =>
      intercept(bench.unit, 69, (_data, usual) => resolve(lands && usual())),
    );
    bench.writer.commit((await job.act(REVIEW)).id, false).catch(() => undefined);
    await bench.drive(sent);
    await bench.restart();
    await bench.pass(1000);
    expect(await bench.conditions()).toEqual([condition]);
    await job.end();
    expect((await bench.records()).map(verdictOf)).toEqual([verdict]);
  },
);

test('a write that the unit refused is not recorded as an adjustment', async () => {
  const [bench, job] = await atTheReview(MODELS.rtd);
  bench.unit.jumper = false;
  await job.write(REVIEW);
  expect(printed((await bench.records())[0])).toContain('As found and as left: Fail');
});

test('a failure stays through a move, becomes a doubt after another calibration, and returns with the old one', async () => {
  const [bench, job] = await begun(MODELS.rtd);
  await bench.recordAll(job, 'asFound');
  await job.end();
  await bench.write(bench.unit, { address: 5, setpoint1: 70 });
  expect(await bench.conditions()).toEqual(['unfit pit.verificationFailed']);
  await bench.write(bench.unit, { adcStart: -29000 });
  expect(await bench.conditions()).toEqual(['attention pit.notChecked']);
  await bench.write(bench.unit, { adcStart: -29052 });
  expect(await bench.conditions()).toEqual(['unfit pit.verificationFailed']);

  bench.unit.input.drifted = false;
  const again = await bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring: MODELS.rtd.measuring });
  await bench.recordAll(again, 'asFound');
  expect([await bench.conditions(), (await bench.records()).map(verdictOf)]).toEqual([[], ['pass', 'fail']]);
});

test.each([
  [{ end: 50 }, 'pit.otherRange'],
  [{ start: -50 }, 'pit.otherRange'],
  [{ sensor: 'K' }, 'pit.sensorOtherModel'],
])('a 100P unit of 0..100 is not verified with %j', async (change, code) => {
  const bench = desk(MODELS.rtd.make);
  const measuring = { ...MODELS.rtd.measuring, ...change };
  expect(await codeOf(bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring }))).toBe(code);
});

test('where the stored range is in doubt, the readings expose a wrong one', async () => {
  const bench = desk(MODELS.rtd.make);
  intercept(bench.unit, 68, (_, usual) => usual().with(21, 0).with(22, 100));
  bench.apply(100);
  const job = await bench.job(VERIFICATION, bench.unit, {
    ...ABOUT,
    measuring: { sensor: '100P', start: 0, end: 50 },
  });
  expect(await codeOf(bench.recordAll(job, 'asFound'))).toBe('pit.labelContradicted');
});

test('a saturated reading is recorded as over range and fails; an open input is not recorded', async () => {
  const [bench, job] = await begun(MODELS.rtd, false);
  await bench.recordAll(job, 'asFound');
  bench.apply(213.81);
  await job.act({ do: 'record', row: 5 });
  const [record] = await bench.records();
  expect([record.asFound.points[5], verdictOf(record)]).toMatchObject([
    { reading: null, outOfRange: 'over' },
    'fail',
  ]);
  expect(printed(record)).toContain(t('channel.overRange'));
  expect(verificationReport(t, record)).not.toContain('NaN');
  bench.unit.input.condition = 'open';
  expect(await codeOf(job.act({ do: 'record', row: 0 }))).toBe('pit.inputOpen');
});

test('a loop current outside the limit fails a good reading', async () => {
  const [bench, job] = await begun(MODELS.rtd, false);
  await job.act({ do: 'loopCurrent', row: 5, milliamps: 20.05 });
  await bench.recordAll(job, 'asFound');
  expect(outcomeOf(job.state.asFound, MODELS.rtd.measuring)).toBe('fail');
  await job.act({ do: 'loopCurrent', row: 5, milliamps: 20.03 });
  expect((await bench.records()).map(verdictOf)).toEqual(['pass']);
});

test('going back to correct a name keeps the readings, and to correct the sensor drops them', async () => {
  const [bench, job] = await begun(MODELS.rtd, false);
  const { measuring } = MODELS.rtd;
  expect(await codeOf(job.act(NEXT))).toBe('pit.outOfTurn');
  await bench.recordAll(job, 'asFound');
  await job.act(BACK);
  await job.act({ do: 'setUp', setUp: { ...ABOUT, serialNumber: '8', measuring } });
  expect(await bench.records()).toMatchObject([{ serialNumber: '8' }]);
  await job.act({
    do: 'setUp',
    setUp: { ...ABOUT, measuring: { ...measuring, sensor: 'Pt100' } },
    discard: true,
  });
  expect([job.state.asFound.rows[0].reading, job.state.record]).toEqual([undefined, undefined]);
  expect(await bench.records()).toMatchObject([{ sensor: '100P', serialNumber: '8' }]);
});

test('readings from before and after another calibration never share a pass', async () => {
  const [bench, job] = await begun(MODELS.rtd);
  await bench.recordAll(job, 'asFound');
  await bench.write(bench.unit, { adcStart: -29000 });
  await job.act({ do: 'record', row: 5 });
  expect(job.state.asFound.rows.filter(({ reading }) => reading !== undefined)).toHaveLength(1);
  expect(await bench.records()).toMatchObject([
    { calibration: { adcStart: -29000 }, asFound: { partial: true } },
    { calibration: { adcStart: -29052 } },
  ]);
});

const FAILED = ['unfit pit.verificationFailed'];
const verdicts = async (bench) => (await bench.records()).map(verdictOf);

async function verify(bench, { measuring }, milliamps) {
  const job = await bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring });
  await job.act({ do: 'loopCurrent', row: 0, milliamps });
  await bench.recordAll(job, 'asFound');
  await job.end();
  return bench.conditions();
}

test('a new set-up starts another record, and the failure stays', async () => {
  const [bench, job] = await begun(MODELS.rtd);
  await bench.recordAll(job, 'asFound');
  await job.act({
    do: 'setUp',
    setUp: { ...ABOUT, measuring: { ...MODELS.rtd.measuring, sensor: 'Pt100' } },
    discard: true,
  });
  expect([await verdicts(bench), await bench.conditions()]).toEqual([['fail'], FAILED]);
  await bench.recordAll(job, 'asFound');
  await job.end();
  expect((await bench.records()).map(({ sensor }) => sensor)).toEqual(['Pt100', '100P']);
});

test('coefficient A1 lifts no failure, not even by returning to a value that once passed', async () => {
  const bench = desk(MODELS.thermocouple.make);
  const { coldJunctionA1 } = (await bench.read(bench.unit)).settings;
  expect(await verify(bench, MODELS.thermocouple)).toEqual([]);
  await bench.write(bench.unit, { coldJunctionA1: coldJunctionA1 + 1 });
  bench.unit.input.drifted = true;
  expect(await verify(bench, MODELS.thermocouple)).toEqual(FAILED);
  for (const step of [2, 0]) {
    await bench.write(bench.unit, { coldJunctionA1: coldJunctionA1 + step });
    expect(await bench.conditions()).toEqual(FAILED);
  }
  bench.unit.input.drifted = false;
  expect(await verify(bench, MODELS.thermocouple)).toEqual([]);
});

test('one point out of tolerance is a failure on record, though the rest were never taken', async () => {
  const [bench, job] = await begun(MODELS.rtd);
  await bench.recordAll(job, 'asFound', [2]);
  await job.end();
  await bench.restart();
  const [record] = await bench.records();
  expect(await bench.conditions()).toEqual(FAILED);
  expect(printed(record)).toContain('As found and as left: Fail');
  expect(verificationReport(t, record)).toContain('points="296,');
});

test('so is one as left', async () => {
  const [bench, job] = await atTheReview(MODELS.rtd);
  await job.write(REVIEW);
  bench.unit.input.drifted = false;
  await bench.recordAll(job, 'asLeft', [2]);
  await job.end();
  expect([await verdicts(bench), await bench.conditions()]).toEqual([['fail'], FAILED]);
});

test.each([
  [false, []],
  [true, FAILED],
])(
  'a slip that is taken again neither fails nor passes a unit (failed before: %s)',
  async (drifted, conditions) => {
    const bench = desk(MODELS.rtd.make);
    bench.unit.input.drifted = drifted;
    await verify(bench, MODELS.rtd);
    bench.unit.input.drifted = false;
    const job = await bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring: MODELS.rtd.measuring });
    await job.act({ do: 'record', row: 0 });
    await bench.recordAll(job, 'asFound', [0]);
    await job.end();
    expect([(await verdicts(bench))[0], await bench.conditions()]).toEqual(['incomplete', conditions]);
  },
);

test('a wrong loop current stands until it is measured again', async () => {
  const bench = desk(MODELS.rtd.make);
  bench.unit.jumper = true;
  expect(await verify(bench, MODELS.rtd, 5)).toEqual(FAILED);
  expect(await verify(bench, MODELS.rtd)).toEqual(['unfit pit.loopFailed']);
  await bench.write(bench.unit, { adcStart: -29051 });
  expect(await verify(bench, MODELS.rtd)).toEqual(['attention pit.loopFailed']);
  expect(await verify(bench, MODELS.rtd, 4.01)).toEqual([]);
});

test('a pass is withdrawn when the old calibration is restored before the verification ends', async () => {
  const [bench, job] = await atTheReview(MODELS.rtd);
  const { adcStart, adcEnd } = job.state.asFound.calibration;
  await job.write(REVIEW);
  await job.act(NEXT);
  await job.act(NEXT);
  await bench.recordAll(job, 'asLeft');
  expect(isOutdated(job.state.asLeft, (await bench.read(bench.unit)).settings)).toBe(false);
  await bench.write(bench.unit, { adcStart, adcEnd });
  expect(isOutdated(job.state.asLeft, (await bench.read(bench.unit)).settings)).toBe(true);
  await job.act(NEXT);
  expect(printed(job.state.record)).toMatch(/As found: Fail.*As left: withdrawn/s);
  expect([await verdicts(bench), await bench.conditions()]).toEqual([['withdrawn'], FAILED]);
  await bench.recordAll(job, 'asLeft');
  expect(await verdicts(bench)).toEqual(['fail', 'withdrawn']);
});

test('nothing is adjusted while the record cannot be saved', async () => {
  const [bench, job] = await atTheReview(MODELS.rtd);
  const review = await job.act(REVIEW);
  bench.disk.broken = true;
  expect([await codeOf(bench.commit(review)), bench.writesSent()]).toEqual(['store.cannotWrite', []]);
  bench.disk.broken = false;
  await job.end();
  expect((await bench.records()).map(verdictOf)).toEqual(['fail']);
});

test('a record of version 1 prints, and joins a report only while it describes the unit', () => {
  const record = verificationRecordSchema.parse(versionOne);
  expect(printed(record)).toMatch(/As found: Pass.*As left: Pass/s);
  const section = (change) =>
    JSON.stringify(RECORD_SECTIONS['pit-me'](t, [record], { ...record.calibration, ...change }));
  expect(section()).toContain(record.referenceInstrument);
  expect(section({ adcEnd: 1 })).toContain('is left out');
});
