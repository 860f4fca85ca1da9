import { CALIBRATION, RANGE_CHANGE } from '@shared/api/pit-me/jobs';
import { outcomeOf } from '@shared/devices/pit-me/checking';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { codesIn, dangersIn, desk, MODELS, NEXT, profileOf, REVIEW } from '../support/pit-me.js';
import { codeOf, pitMe } from '../support/rig.js';

const labelled = (start, end) => ({ overrides: { range: [start, end] } });
const storeHighByteFirst = (unit) => intercept(unit, 68, (_, usual) => usual().with(21, 0).with(22, 100));
const setpointCode = ({ database }) => database.readInt16LE(7);

async function giveLabel(bench, range) {
  const { unitId } = await bench.read(bench.unit);
  bench.services.units.update(unitId, { overrides: { range } });
  return unitId;
}

describe('which range is believed', () => {
  test.each([
    [200, 'with a reading'],
    [50, 'with a reading'],
    [200, 'with the sensor open'],
    [200, 'at the start, which both share'],
  ])('0..%i is refused for a unit of 0..100 %s', async (end, situation) => {
    const bench = desk(MODELS.rtd.make);
    if (situation.includes('open')) bench.unit.input.condition = 'open';
    if (situation.includes('start')) bench.apply(100.2);
    expect(await codeOf(bench.prepare(bench.unit, { setpoint1: 45 }, labelled(0, end)))).toBe(
      'pit.labelContradicted',
    );
    expect((await bench.read(bench.unit, labelled(0, end))).settings.setpoint1).toBe(80);
    expect(await bench.conditions(labelled(0, end))).toContain('attention pit.labelContradicted');
  });

  test.each(['ok', 'open'])(
    'a label does not outlive a range change (sensor %s): 90 °C is stored as 90',
    async (condition) => {
      const bench = desk(MODELS.rtd.make);
      const { unit } = bench;
      const unitId = await giveLabel(bench, [0, 100]);
      Object.assign(unit, { jumper: true }).input.condition = condition;
      const { results } = await bench.write(unit, { rangeProfile: profileOf(pitMe(2, { range: [0, 200] })) });
      expect(results).toContainEqual(expect.objectContaining({ key: 'setpoint1', readBack: 80 }));
      await bench.restart();
      await bench.write(unit, { setpoint1: 90 });
      expect([setpointCode(unit), bench.services.units.get(unitId).overrides.range]).toEqual([
        3686,
        undefined,
      ]);
    },
  );

  test('nor a change made with another program', async () => {
    const bench = desk(MODELS.rtd.make);
    await giveLabel(bench, [0, 100]);
    await bench.read(bench.unit);
    bench.unit.database.writeInt16LE(200, 20);
    await bench.write(bench.unit, { setpoint1: 90 });
    expect(setpointCode(bench.unit)).toBe(3686);
  });

  test('with the sensor open a range is unconfirmed, unless an earlier reading has confirmed these very bytes', async () => {
    const bench = desk(MODELS.rtd.make);
    const { unit } = bench;
    const told = async () => [
      await bench.conditions(),
      codesIn((await bench.prepare(unit, { setpoint1: 70 })).notices),
    ];
    const unconfirmed = [['attention pit.rangeUnconfirmed'], ['pit.rangeUnconfirmed']];
    unit.input.condition = 'open';
    expect(await told()).toEqual(unconfirmed);
    unit.input.condition = 'ok';
    await bench.read(unit);
    unit.input.condition = 'open';
    await bench.restart({ cleanly: true });
    expect(await told()).toEqual([[], []]);
    unit.database.writeInt16LE(200, 20);
    expect(await told()).toEqual(unconfirmed);
  });

  test.each([
    ['open', { condition: 'open' }],
    ['just above the start', { source: 'calibrator', signal: 100.4 }],
  ])('a range in the other byte order is not believed with the sensor %s', async (_, input) => {
    const bench = desk(MODELS.rtd.make);
    storeHighByteFirst(bench.unit);
    Object.assign(bench.unit.input, input);
    expect(await codeOf(bench.prepare(bench.unit, { setpoint1: 90 }))).toBe('pit.rangeDoubted');
    expect(await codeOf(bench.prepare(bench.unit, { setpoint1: 90 }, labelled(0, 200)))).toBe(
      'pit.labelContradicted',
    );
    expect(await bench.conditions()).toEqual(['attention pit.rangeDoubted']);
  });

  test('a label that a reading has confirmed serves once the sensor is open', async () => {
    const bench = desk(MODELS.rtd.make);
    storeHighByteFirst(bench.unit);
    await bench.read(bench.unit, labelled(0, 100));
    bench.unit.input.condition = 'open';
    expect(await bench.prepare(bench.unit, { setpoint1: 90 })).toMatchObject({
      changes: [{ from: 80, to: 90 }],
      notices: [],
    });
    expect(dangersIn(await bench.prepare(bench.unit, { rangeEnd: 200 }))).toEqual(['pit.rangeOrderUnknown']);
  });

  test('a stored range that a reading has contradicted stays in doubt once the sensor is open', async () => {
    const bench = desk(MODELS.rtd.make);
    intercept(bench.unit, 68, (_, usual) => usual().with(21, 200));
    await bench.read(bench.unit);
    bench.unit.input.condition = 'open';
    expect(await codeOf(bench.prepare(bench.unit, { setpoint1: 90 }))).toBe('pit.rangeDoubted');
    expect(await bench.prepare(bench.unit, { setpoint1: 90 }, labelled(0, 100))).toMatchObject({
      changes: [{ from: 80, to: 90 }],
      notices: [{ code: 'pit.rangeUnconfirmed' }],
    });
  });

  test('a temperature that jumps between two requests casts no doubt', async () => {
    const bench = desk(MODELS.rtd.make);
    intercept(bench.unit, 4, (_, usual) => bench.apply(105) && usual());
    expect(await bench.conditions()).toEqual([]);
  });
});

describe('changing the range', () => {
  async function fromProfile(bench, measuring, change) {
    const { sensor, start, end } = measuring;
    const bytes = profileOf(pitMe(2, { sensor, range: [start, end] }));
    const profile = { id: 'donor', ...measuring, bytes, source: '', virtual: true, ...change };
    await bench.drive(bench.services.store.profiles.put(profile.id, profile));
    bench.unit.jumper = true;
    return bench.job(RANGE_CHANGE, bench.unit, { measuring, from: { profileId: profile.id } });
  }

  test('a profile gives a unit its range, and leaves it its calibration, address and setpoints', async () => {
    const bench = desk(MODELS.rtd.make);
    const measuring = { sensor: '50M', start: -50, end: 150 };
    const { adcStart, adcEnd, address, setpoint1, setpoint2 } = (await bench.read(bench.unit)).settings;
    const job = await fromProfile(bench, measuring);
    const review = await job.act(REVIEW);
    expect(codesIn(review.notices)).not.toContain('pit.olderNeedsCalibration');
    await bench.commit(review);
    await bench.restart();
    expect(await bench.conditions()).toContain('attention pit.notChecked');
    await bench.recordAll(job, 'check');
    expect([outcomeOf(job.state.check, measuring), await bench.conditions()]).toEqual(['pass', []]);
    expect((await bench.read(bench.unit)).settings).toMatchObject({
      adcStart,
      adcEnd,
      address,
      setpoint1,
      setpoint2,
      rangeStart: -50,
      rangeEnd: 150,
    });
  });

  test('a unit from before 12.2018 reads 90 °C for 50, fails its check, and is fit once calibrated', async () => {
    const bench = desk(() => pitMe(19, { older: true }));
    const measuring = { sensor: '100P', start: 0, end: 180 };
    const job = await fromProfile(bench, measuring);
    const review = await job.act(REVIEW);
    expect([job.state.age, codesIn(review.notices)]).toEqual([
      'older',
      expect.arrayContaining(['pit.olderNeedsCalibration']),
    ]);
    await bench.commit(review);
    bench.apply(119.7);
    expect((await bench.read(bench.unit)).live.channels[0].temperature).toBeCloseTo(90, -0.5);
    await bench.recordAll(job, 'check');
    await job.end();
    expect(await bench.conditions()).toEqual(['unfit pit.checkFailed']);

    const calibration = await bench.job(CALIBRATION, bench.unit, {
      points: ['adcStart', 'adcEnd'],
      measuring,
    });
    await bench.captureAll(calibration);
    await calibration.write(REVIEW, true);
    await bench.recordAll(calibration, 'check');
    expect(await bench.conditions()).toEqual([]);
  });

  test.each([
    ['rtd', 'Pt100', 3],
    ['thermocouple', 'E', 2],
  ])(
    '%s: an expert’s wrong codes fail the check, and are undone whole',
    async (model, sensor, sensorCode) => {
      const bench = desk(MODELS[model].make);
      const measuring = { ...MODELS[model].measuring, sensor };
      const before = bench.bytes();
      bench.unit.jumper = true;
      const job = await bench.job(RANGE_CHANGE, bench.unit, {
        measuring,
        from: { sensorCode, rangeCode: 4 },
      });
      await job.act(NEXT);
      expect(await codeOf(job.act({ do: 'undo' }))).toBe('pit.outOfTurn');
      await job.write(REVIEW);
      await job.act(NEXT);
      expect(await codeOf(job.act(NEXT))).toBe('pit.outOfTurn');
      await bench.recordAll(job, 'check');
      expect(outcomeOf(job.state.check, measuring)).toBe('fail');
      await bench.restart();
      bench.unit.input.source = 'sensor';
      await job.write({ do: 'undo' });
      expect([job.state.undone, bench.bytes(), await bench.conditions()]).toEqual([true, before, []]);
    },
  );

  test.each(Object.entries(MODELS))(
    '%s: giving up at the review changes nothing',
    async (_, { make, measuring }) => {
      const bench = desk(make);
      const job = await fromProfile(bench, { ...measuring, end: 150 });
      await job.act(REVIEW);
      await job.end();
      expect([bench.writesSent(), await bench.history(), await bench.conditions()]).toEqual([[], [], []]);
    },
  );

  test.each([
    ['rtd', 'thermocouple'],
    ['thermocouple', 'rtd'],
  ])('the %s model refuses a profile of the %s model', async (own, other) => {
    const bench = desk(MODELS[own].make);
    const rangeProfile = profileOf(MODELS[other].make());
    expect(await codeOf(bench.prepare(bench.unit, { rangeProfile }))).toBe('pit.profileOtherModel');
    expect(await codeOf(fromProfile(bench, MODELS[other].measuring))).toBe('pit.sensorOtherModel');
  });

  test('an older unit is unfit after any change of range, until the end that moved is calibrated or put back', async () => {
    const bench = desk(() => pitMe(19, { older: true }));
    const { unit } = bench;
    unit.jumper = true;
    const { rangeProfile, adcStart, adcEnd } = (await bench.read(unit)).settings;
    const wider = profileOf(pitMe(2, { range: [0, 200] }));
    const unfit = ['unfit pit.olderNeedsCalibration'];
    for (const [change, conditions] of [
      [{ rangeProfile: wider }, unfit],
      [{ rangeProfile }, []],
      [{ sensorCode: 3 }, unfit],
      [{ rangeProfile: wider }, unfit],
      [{ adcStart: adcStart + 1 }, unfit],
      [{ adcEnd: adcEnd + 1 }, ['attention pit.notChecked']],
      [{ rangeProfile }, unfit],
      [{ adcStart, adcEnd }, []],
    ]) {
      expect((await bench.write(unit, change)).ok).toBe(true);
      await bench.restart();
      expect(await bench.conditions(), JSON.stringify(change)).toEqual(conditions);
    }
  });

  test('undoing leaves what was edited since, and a setpoint its °C', async () => {
    const bench = desk(MODELS.rtd.make);
    const { rangeProfile } = (await bench.read(bench.unit)).settings;
    const job = await fromProfile(bench, { sensor: '100P', start: 0, end: 200 });
    await job.write(REVIEW);
    const edits = { setpoint2: 35, alarmMode: 'low-low', adcEnd: 29357 };
    await bench.write(bench.unit, edits);
    expect((await job.write({ do: 'undo' })).ok).toBe(true);
    expect((await bench.read(bench.unit)).settings).toMatchObject({ ...edits, setpoint1: 80, rangeProfile });
  });

  test('a profile of another range than the chosen one is refused', async () => {
    expect(await codeOf(fromProfile(desk(MODELS.rtd.make), MODELS.rtd.measuring, { end: 50 }))).toBe(
      'range.noProfile',
    );
  });
});
