import { CALIBRATION, VERIFICATION } from '@shared/api/pit-me/jobs';
import { openSiteOf } from '@shared/desk/open-site';
import { gapsOf, lineForSpare, mayBeSpare } from '@shared/desk/spares';
import { describe, expect, test } from 'vitest';
import { BACK, desk, MODELS, NEXT, REVIEW } from '../support/pit-me.js';
import { pitMe, rig, targetOf, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const ABOUT = { technician: '', referenceInstrument: '', serialNumber: '7' };
const { make, measuring, points } = MODELS.thermocouple;
const MAIN = ['adcStart', 'adcEnd'];

async function begun(kind, input) {
  const bench = desk(make);
  bench.unit.jumper = true;
  return [bench, await bench.job(kind, bench.unit, { measuring, ...input })];
}

/** The work is refused for this many points, and the job stays as it was. */
async function expectRefusal(job, work, count) {
  const before = structuredClone(job.state);
  await expect(work()).rejects.toThrow(
    JSON.stringify({ code: 'job.wouldDiscard', params: { points: count } }),
  );
  expect(job.state).toEqual(before);
}

describe('taken points', () => {
  test.each([{ measuring: { ...measuring, sensor: 'L' } }, { coldJunction: 30 }])(
    'outlive a restart, and go for %j only at the word',
    async (change) => {
      const [bench, job] = await begun(VERIFICATION, { ...ABOUT, coldJunction: 25 });
      await bench.recordAll(job, 'asFound', [0, 1]);
      await job.act({ do: 'loopCurrent', row: 2, milliamps: 10.4 });
      await bench.restart();
      const again = { do: 'setUp', setUp: { ...job.state.setUp, ...change } };
      await expectRefusal(job, () => job.act(again), 3);
      await job.act({ ...again, discard: true });
      expect(job.state.asFound.rows.filter((row) => 'reading' in row || 'loopCurrent' in row)).toEqual([]);
    },
  );

  test('are not written over by another running copy that has not seen them', async () => {
    const [bench, job] = await begun(VERIFICATION, ABOUT);
    await bench.recordAll(job, 'asFound', [0]);
    const other = rig(() => [], { time: bench, disk: bench.disk }).services.jobs;
    await bench.drive(other.load());
    await bench.recordAll(job, 'asFound', [1, 2]);
    const enter = () => bench.drive(other.act(job.id, { do: 'loopCurrent', row: 0, milliamps: 4 }));
    await expect(enter()).rejects.toMatchObject({ code: 'job.overtaken' });
    await enter();
    await bench.restart();
    await bench.drive(bench.services.jobs.load());
    expect(job.state.asFound.rows.filter((row) => 'reading' in row)).toHaveLength(3);
    expect(job.state.asFound.rows[0].loopCurrent).toBe(4);
  });

  test('stop a window from ending their job, until they are on record or it says the word', async () => {
    const [bench, job] = await begun(VERIFICATION, ABOUT);
    const { call } = openScreen(bench);
    await bench.recordAll(job, 'asFound', [0, 1]);
    await expectRefusal(job, () => call('job.end', { id: job.id }), 2);
    await call('job.end', { id: job.id, discard: true });
    expect(job.state).toBeUndefined();

    const whole = await bench.job(VERIFICATION, bench.unit, { ...ABOUT, measuring });
    await bench.recordAll(whole, 'asFound');
    await call('job.end', { id: whole.id });
    expect([whole.state, (await bench.records()).length]).toEqual([undefined, 1]);
  });

  test('of a calibration stay through Back and Next, and only those that no longer apply go', async () => {
    const [bench, job] = await begun(CALIBRATION, { points, age: 'newer' });
    await bench.captureAll(job);
    const { codes } = job.state.adjusting;
    const setUp = (change, discard) =>
      job.act({ do: 'setUp', setUp: { measuring, points, age: 'newer', ...change }, discard });
    await setUp({});
    expect(job.state.adjusting.codes).toEqual(codes);
    await expectRefusal(job, () => setUp({ age: 'older' }), 4);
    await expectRefusal(job, () => job.act({ do: 'capture', point: 'adcStart' }), 1);
    await expectRefusal(job, () => setUp({ points: MAIN }), 2);
    await setUp({ points: MAIN }, true);
    expect(job.state.adjusting.codes).toEqual({ adcStart: codes.adcStart, adcEnd: codes.adcEnd });

    const end = () => bench.drive(bench.services.jobs.end(job.id, { discard: false }));
    await expectRefusal(job, end, 2);
    await job.write(REVIEW);
    await bench.recordAll(job, 'check', [0]);
    await expectRefusal(job, end, 1);
  });

  test('of an adjustment stay when the decision is passed again', async () => {
    const [bench, job] = await begun(VERIFICATION, ABOUT);
    const decide = { do: 'decide', adjustment: { points: MAIN } };
    await bench.recordAll(job, 'asFound');
    for (const intent of [NEXT, decide, NEXT]) await job.act(intent);
    await bench.captureAll(job);
    const { codes } = job.state.adjusting;
    while (job.state.step !== 'decision') await job.act(BACK);
    await job.act(decide);
    expect(job.state.adjusting.codes).toEqual(codes);
    await expectRefusal(job, () => job.act({ do: 'decide' }), 2);
  });
});

test('Back in each of two windows goes back one step', async () => {
  const [, job] = await begun(CALIBRATION, { points });
  await job.act(NEXT);
  await job.act({ ...BACK, from: 'adcStart' });
  await job.act({ ...BACK, from: 'adcStart' });
  expect(job.state.step).toBe('fitJumper');
});

describe('a wizard’s note of its write', () => {
  async function noted() {
    const bench = rig(() => [tr100m(1)]);
    const { call } = openScreen(bench);
    const prepare = (tripTemperature) =>
      call('write.prepare', { target: targetOf(bench.unit), settings: { tripTemperature }, purpose: 'edit' });
    const { id } = await prepare(160);
    const value = { step: 1, reviewId: id, state: 'writing' };
    await call('desk.edit', { tag: 'test', edits: [{ do: 'keep', key: 'note', value }] });
    return { bench, call, prepare, id };
  }
  const stateIn = async (call) => (await call('desk.get')).desk.kept.note.state;

  test('is completed with no word from its window', async () => {
    const { call, id } = await noted();
    await call('write.commit', { id, acceptDangers: false });
    expect(await stateIn(call)).toBe('written');
  });

  test('is not completed by another write, and says so when its own fails', async () => {
    const { call, prepare, id } = await noted();
    await call('write.commit', { id: (await prepare(170)).id, acceptDangers: false });
    expect(await stateIn(call)).toBe('writing');
    await expect(call('write.commit', { id, acceptDangers: false })).rejects.toThrow(
      'write.changedSinceReview',
    );
    expect(await stateIn(call)).toBe('failed');
  });

  test('does not wait for a write that died with the app', async () => {
    const { bench } = await noted();
    await bench.pass(1000);
    await bench.restart();
    const { call } = openScreen(bench);
    await bench.pass(100);
    expect(await stateIn(call)).toBe('failed');
  });
});

describe('a spare', () => {
  const planned = { type: 'tr100m', port: 'COM3', rowId: 'failed' };
  const backedUp = { type: 'tr100m', port: 'COM3', address: 7 };
  const unit = (plan, target, problem) => ({ plan, problem, target: { ...backedUp, address: 1, ...target } });

  test.each([
    ['outside the plan', unit({ state: 'extra' }), planned, true],
    ['paired with the failed unit’s row', unit({ rowId: 'failed' }, { address: 7 }), planned, true],
    ['paired with another row', unit({ rowId: 'other' }), planned, false],
    ['at the backup’s place', unit({ rowId: 'failed' }, { address: 7 }), backedUp, true],
    ['in the plan, away from the backup’s place', unit({ rowId: 'other' }), backedUp, false],
    ['that is silent', unit(undefined, {}, { code: 'bus.timeout' }), planned, false],
    ['of another type', unit(undefined, { type: 'pit-me' }), planned, false],
  ])('%s', (_, candidate, vacancy, expected) => expect(mayBeSpare(candidate, vacancy)).toBe(expected));

  const siteOn = (port) => openSiteOf({ devices: [{ type: 'tr100m', port, settings: { address: 7 } }] });
  test.each([
    ['COM3', siteOn('COM3'), ['demo', 'COM4'], 'COM3'],
    [undefined, siteOn(undefined), ['demo', 'COM4'], 'COM4'],
    [undefined, siteOn(undefined), ['demo'], undefined],
    ['demo', siteOn('COM3'), ['demo', 'COM3'], 'COM3'],
    ['demo', siteOn('demo'), ['COM3', 'demo'], 'demo'],
    ['demo', openSiteOf(), ['COM3', 'demo'], 'demo'],
  ])('is looked for on the right line (%#)', (port, site, ports, expected) =>
    expect(lineForSpare({ type: 'tr100m', port }, site, ports)).toBe(expected),
  );
});

test('what a plan leaves blank is held against the failed unit, also after a restart', async () => {
  const bench = rig(() => [tr100m(7, { 102: 130 }), tr100m(1)]);
  const [failed, spare] = bench.units;
  await bench.read(failed);
  failed.powered = false;
  await bench.restart({ cleanly: true });
  const settings = await openScreen(bench).call('device.lastHeld', {
    target: targetOf(failed),
    spareId: 'spare',
  });
  const gaps = async (planned) =>
    gapsOf({ type: 'tr100m', settings: planned }, settings, (await bench.read(spare)).settings);
  expect([await gaps({ address: 7 }), await gaps({ tripTemperature: 140 })]).toEqual([
    { tripTemperature: 130 },
    {},
  ]);
});

test('a spare PIT ME of another range is a gap, and its calibration is none', async () => {
  const bench = rig(() => [pitMe(17), make()]);
  const screen = openScreen(bench);
  await screen.open(bench.unit);
  const settings = await screen.call('device.lastHeld', { target: targetOf(bench.unit), spareId: 'spare' });
  const row = { type: 'pit-me', settings: { setpoint1: 80, setpoint2: 20, alarmMode: 'high-low' } };
  expect(Object.keys(gapsOf(row, settings, (await bench.read(bench.units[1])).settings))).toEqual([
    'rangeProfile',
  ]);
});

test('the failed unit is found at another speed than the plan’s, and behind a spare that has taken its address', async () => {
  const bench = rig(() => [tr100m(1, { 102: 130, 109: 2 })]);
  const { call } = openScreen(bench);
  const { unitId } = await bench.read(bench.unit);
  const target = { ...targetOf(bench.unit), baud: 19200 };
  const held = await call('device.lastHeld', { target, spareId: 'spare' });
  expect([held.tripTemperature, held.baud, held.rs485Mode]).toEqual([130, 9600, undefined]);
  bench.wire.units[0] = tr100m(1);
  await bench.read(bench.wire.units[0]);
  expect(await call('device.lastHeld', { target, spareId: unitId })).toMatchObject({ tripTemperature: 130 });
});

test('a unit that fails just after a write is held to have what was written', async () => {
  const bench = rig(() => [tr100m(1)]);
  const screen = openScreen(bench);
  await screen.open(bench.unit);
  await bench.pass(3000);
  const target = targetOf(bench.unit);
  bench.services.writer.once('ended', () => (bench.unit.powered = false));
  await bench.write(bench.unit, { fanTemperature: 111, baud: 19200 });
  const held = (on) => on.call('device.lastHeld', { target, spareId: 'spare' });
  expect(await held(screen)).toMatchObject({ fanTemperature: 111, baud: 19200 });
  await bench.drive(screen.engine.close());
  await bench.restart();
  expect(await held(openScreen(bench))).toMatchObject({ fanTemperature: 111, baud: 19200 });
});
