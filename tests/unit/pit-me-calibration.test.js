import { prepareRestore } from '@main/services/history/restore';
import { CALIBRATION } from '@shared/api/pit-me/jobs';
import { signalFor } from '@shared/devices/pit-me/calibration';
import { outcomeOf } from '@shared/devices/pit-me/checking';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { BACK, codesIn, dangersIn, desk, MODELS, NEXT, REVIEW } from '../support/pit-me.js';
import { codeOf, pitMe } from '../support/rig.js';

const MAIN = ['adcStart', 'adcEnd'];
const older = () => pitMe(19, { sensor: '50M', range: [-50, 150], temperature: 45, older: true });

async function reviewOf(bench, point) {
  const job = await bench.job(CALIBRATION, bench.unit, { points: [point] });
  await job.act({ do: 'capture', point });
  return job.act(REVIEW);
}

describe.each(Object.entries(MODELS))('%s', (_, { make, measuring, points }) => {
  async function begun() {
    const bench = desk(make);
    bench.unit.input.drifted = true;
    return [bench, await bench.job(CALIBRATION, bench.unit, { points, measuring })];
  }

  test('calibration names a missing jumper, then an EEPROM error, then succeeds and ends with a check', async () => {
    const [bench, job] = await begun();
    const { unit } = bench;
    const [before, { adcStart }] = [bench.bytes(), (await bench.read(unit)).settings];
    await bench.captureAll(job);
    expect(codesIn((await job.write(REVIEW)).problems)).toEqual(['pit.jumperMissing']);
    expect(await codeOf(job.act(NEXT))).toBe('pit.outOfTurn');
    Object.assign(unit, { jumper: true, eeprom: 'always' });
    expect((await job.write(REVIEW)).problems).toEqual([
      { code: 'pit.eepromError', params: { attempts: 3 } },
    ]);
    expect([bench.bytes(), await bench.conditions()]).toEqual([before, []]);

    unit.eeprom = 'once';
    expect((await job.write(REVIEW)).results.map(({ status }) => status)).toEqual(
      points.map(() => 'verified'),
    );
    expect((await bench.read(unit)).settings.adcStart).toBe(adcStart + 260);
    await job.act(NEXT);
    expect([job.state.step, await codeOf(job.act(BACK))]).toEqual(['removeJumper', 'pit.outOfTurn']);
    await job.act(NEXT);
    expect([job.state.step, await bench.conditions()]).toEqual(['check', ['attention pit.notChecked']]);
    await bench.recordAll(job, 'check');
    expect([outcomeOf(job.state.check, measuring), await bench.conditions()]).toEqual(['pass', []]);
  });

  test.each([0, 1, 2, 3])('giving up after %i steps leaves the unit as it was', async (steps) => {
    const [bench, job] = await begun();
    bench.unit.jumper = true;
    const before = bench.bytes();
    for (let step = 0; step < steps; step++) {
      if (step > 0) await bench.capture(job, job.state.step);
      await job.act(NEXT);
    }
    await job.end();
    expect([bench.bytes(), await bench.history(), await bench.conditions()]).toEqual([before, [], []]);
  });

  test('it goes on after a kill at every step, and a review does not outlive the job', async () => {
    const [bench, job] = await begun();
    bench.unit.jumper = true;
    await job.act(NEXT);
    for (const point of points) {
      await bench.capture(job, point);
      await bench.restart();
      await job.act(NEXT);
    }
    const review = await job.act(REVIEW);
    await job.stop();
    expect(await codeOf(bench.commit(review))).toBe('write.reviewExpired');
    expect((await job.write(REVIEW)).ok).toBe(true);
    await bench.restart();
    expect(job.state).toMatchObject({ step: 'review', adjusting: { written: true } });
    await job.end();
    expect(await bench.conditions()).toEqual(['attention pit.notChecked']);
  });
});

test('it refuses an open input, an unsteady code, and a start that is not below the end', async () => {
  const bench = desk(MODELS.rtd.make);
  const { input } = bench.unit;
  const job = await bench.job(CALIBRATION, bench.unit, { points: MAIN });
  await job.act(NEXT);
  await bench.capture(job, 'adcStart');
  input.condition = 'open';
  expect([await codeOf(bench.capture(job, 'adcStart')), job.state.adjusting.codes.adcStart]).toEqual([
    'pit.inputOpen',
    undefined,
  ]);
  Object.assign(input, { condition: 'ok', noisy: true });
  expect(await codeOf(bench.capture(job, 'adcStart'))).toBe('pit.unsteady');
  input.noisy = false;
  await bench.capture(job, 'adcStart');
  await job.act(NEXT);
  await expect(job.act({ do: 'capture', point: 'adcEnd' })).rejects.toMatchObject({
    problems: [{ code: 'pit.startNotBelowEnd', params: { start: -29052, end: -29052 } }],
  });
  expect([await codeOf(job.act(NEXT)), await codeOf(job.act(REVIEW))]).toEqual([
    'pit.outOfTurn',
    'pit.outOfTurn',
  ]);
});

test('17.01 Ω as the 284 Ω point is not written unforced', async () => {
  const bench = desk(MODELS.rtd.make);
  bench.apply(17.01);
  const review = await reviewOf(bench, 'adcEnd');
  expect(dangersIn(review)).toEqual(['pit.spanImplausible', 'pit.calibrationJumps']);
  expect(translatorFor('en').message(review.notices[1])).toMatch(/^ADC code at scale end moves/);
  expect([await codeOf(bench.commit(review)), bench.writesSent()]).toEqual(['write.needsForce', []]);
});

test.each([
  ['an RTD', MODELS.rtd.make, 'adcStart', 'pit.calibrationJumps'],
  ['an RTD', MODELS.rtd.make, 'adcEnd', 'pit.calibrationJumps'],
  [
    'a thermocouple at room temperature',
    () => pitMe(18, { sensor: 'K', range: [0, 600], temperature: 25 }),
    'adcStart',
    'pit.calibrationJumps',
  ],
  ['the compensation board', MODELS.thermocouple.make, 'coldJunctionAdcStart', 'pit.calibrationJumps'],
  ['an older unit’s RTD', older, 'adcEnd', 'pit.olderCalibrationJumps'],
])('%s that is still connected is a danger (%#)', async (_, make, point, danger) => {
  const bench = desk(make);
  // The bench's temperatures wander more than a calibration allows.
  if (bench.unit.input.sensor.unit === 'ohm') bench.apply(bench.unit.input.signal);
  expect(dangersIn(await reviewOf(bench, point))).toContain(danger);
});

test('a unit from before 12.2018 is known by its reading, and calibrated at the ends of its range', async () => {
  const bench = desk(older);
  const measuring = { sensor: '50M', start: -50, end: 150 };
  bench.unit.input.drifted = bench.unit.jumper = true;
  const job = await bench.job(CALIBRATION, bench.unit, { points: MAIN, measuring });
  expect(MAIN.map((point) => signalFor(point, 'rtd', job.state.adjusting.age, measuring).value)).toEqual([
    39.228, 82.1,
  ]);
  await bench.captureAll(job);
  expect((await job.write(REVIEW)).ok).toBe(true);
  await bench.recordAll(job, 'check');
  expect(outcomeOf(job.state.check, measuring)).toBe('pass');
});

test.each([
  ['older', MODELS.rtd.make, MODELS.rtd.measuring],
  ['newer', older, { sensor: '50M', start: -50, end: 150 }],
])('the signals of a unit wrongly called %s are a danger', async (age, make, measuring) => {
  const bench = desk(make);
  const job = await bench.job(CALIBRATION, bench.unit, { points: MAIN, age, measuring });
  await bench.captureAll(job);
  expect(dangersIn(await job.act(REVIEW)).length).toBeGreaterThan(1);
});

test('putting a wrong point right is no danger', async () => {
  const bench = desk(MODELS.rtd.make);
  bench.unit.database.writeInt16LE(-4000, 2);
  bench.apply(284);
  expect(await reviewOf(bench, 'adcEnd')).toMatchObject({
    changes: [{ to: 29356 }],
    notices: [{ code: 'pit.needsJumper' }],
  });
});

test('a calibration that fails its check leaves the unit unfit, until its entry is restored', async () => {
  const bench = desk(MODELS.rtd.make);
  const { unit } = bench;
  const before = bench.bytes();
  unit.jumper = unit.input.drifted = true;
  const job = await bench.job(CALIBRATION, unit, { points: MAIN, measuring: MODELS.rtd.measuring });
  await bench.captureAll(job);
  await job.write(REVIEW);
  unit.input.drifted = false;
  await bench.recordAll(job, 'check');
  await job.end();
  expect(await bench.conditions()).toEqual(['unfit pit.checkFailed']);

  const [entry] = await bench.history();
  const review = await bench.drive(
    prepareRestore(bench.services, entry, { sameUnit: false, withLine: false }),
  );
  expect((await bench.commit(review)).ok).toBe(true);
  expect([bench.bytes(), await bench.conditions()]).toEqual([before, []]);
});

test('the cold junction is calibrated with the thermocouple input open, but not with its own open', async () => {
  const bench = desk(MODELS.thermocouple.make);
  const { input } = Object.assign(bench.unit, { jumper: true });
  Object.assign(input, { condition: 'open', drifted: true, coldJunctionOpen: true });
  const job = await bench.job(CALIBRATION, bench.unit, {
    points: ['coldJunctionAdcStart', 'coldJunctionAdcEnd'],
  });
  expect(await codeOf(bench.capture(job, 'coldJunctionAdcStart'))).toBe('pit.coldJunctionOpen');
  input.coldJunctionOpen = false;
  await bench.captureAll(job);
  expect((await job.write(REVIEW)).results).toMatchObject([
    { to: -10745, status: 'verified' },
    { to: -2321, status: 'verified' },
  ]);
});

test('a point is never taken from another unit in its place', async () => {
  const bench = desk(MODELS.rtd.make);
  const job = await bench.job(CALIBRATION, bench.unit, { points: MAIN });
  bench.unit.database.writeInt16LE(-29100, 0);
  expect(await codeOf(bench.capture(job, 'adcStart'))).toBe('unit.isAnother');
});

test('a point that is taken with no check, as on the command line, leaves the check owed', async () => {
  const bench = desk(MODELS.rtd.make);
  bench.unit.jumper = true;
  bench.apply(22);
  await bench.commit(await reviewOf(bench, 'adcStart'));
  bench.apply(119.7);
  expect(await bench.conditions()).toEqual(['attention pit.notChecked']);
});

test.each(['byte1', 'byte15', 'byte30', 'coldJunctionA1'])(
  'a change of %s leaves the check owed until it is put back',
  async (key) => {
    const bench = desk(MODELS.thermocouple.make);
    bench.unit.jumper = true;
    const held = (await bench.read(bench.unit)).settings[key];
    await bench.write(bench.unit, { [key]: held ^ 1, setpoint1: 70 });
    await bench.restart();
    expect(await bench.conditions()).toEqual(['attention pit.notChecked']);
    await bench.write(bench.unit, { [key]: held });
    expect(await bench.conditions()).toEqual([]);
  },
);

test('one failed point fails a check, which only another calibration lifts, and only while the unit holds it', async () => {
  const { make, measuring, points } = MODELS.thermocouple;
  const bench = desk(make);
  const { unit } = bench;
  unit.jumper = unit.input.drifted = true;
  const job = await bench.job(CALIBRATION, unit, { points, measuring });
  await bench.captureAll(job);
  await job.write(REVIEW);
  unit.input.drifted = false;
  await bench.recordAll(job, 'check', [0]);
  await job.end();
  const { adcEnd, coldJunctionA1 } = (await bench.read(unit)).settings;
  for (const [change, condition] of [
    [{ coldJunctionA1: coldJunctionA1 + 1 }, 'unfit pit.checkFailed'],
    [{ adcEnd: adcEnd + 1 }, 'attention pit.notChecked'],
    [{ adcEnd }, 'unfit pit.checkFailed'],
  ]) {
    await bench.write(unit, change);
    expect(await bench.conditions()).toEqual([condition]);
  }
});
