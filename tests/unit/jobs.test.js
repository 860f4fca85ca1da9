import { prepareRestore } from '@main/services/history/restore';
import { PROCEDURES } from '@main/services/jobs/registry';
import { jobKind } from '@shared/api/jobs';
import { RELAY_TEST } from '@shared/api/tr100m/relay-test';
import { translatorFor } from '@shared/i18n/translator';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { codeOf, rig, s100, targetOf, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

/** The least that a test does: it records its way back, and switches every output on. */
const ALL_ON = jobKind()('allOn', z.object({}), z.enum(['enter', 'count']));
const ALL = [1, 2, 3, 4, 5, 6, 7, 8];
const onlyOn = (outputs) =>
  Object.fromEntries(ALL.map((output) => [`output${output}`, outputs.includes(output)]));
PROCEDURES.push({
  kind: ALL_ON,
  type: 's100-ro8',
  isTest: true,
  begin: () => ({ count: 0 }),
  act: (job, intent) =>
    intent === 'count'
      ? job.save({ count: job.state.count + 1 })
      : job.unit.review(onlyOn(ALL), 'relayTest', {
          before: () => job.unit.recordWayBack(onlyOn([2])),
        }),
  stopped: (job, back) => job.save({ back }),
});
afterAll(() => PROCEDURES.pop());

const AT_REST = 0b10;

async function underTest(options) {
  const bench = rig(() => [Object.assign(s100(3), { outputs: AT_REST })], options);
  const job = await bench.job(ALL_ON, bench.unit, {});
  await job.write('enter', true);
  expect(bench.unit.outputs).toBe(255);
  return { bench, job, unit: bench.unit, left: () => bench.drive(bench.services.waysBack.left()) };
}

test('a job is saved after each step, is one for each unit, and is gone once it has ended', async () => {
  const bench = rig(() => [s100(3), s100(4), tr100m(1)]);
  const job = await bench.job(ALL_ON, bench.unit, {});
  await job.act('count');
  await bench.restart();
  expect([(await bench.job(ALL_ON, bench.unit, {})).id, job.state]).toEqual([job.id, { count: 1 }]);
  expect((await bench.job(ALL_ON, bench.units[1], {})).state).toEqual({ count: 0 });
  expect(await codeOf(bench.job(ALL_ON, bench.units[2], {}))).toBe('job.otherType');
  expect(await codeOf(job.act('explode'))).toBe('api.badCall');
  await job.end();
  await bench.restart();
  expect([job.state, await codeOf(job.act('count'))]).toEqual([undefined, 'job.gone']);
});

test('a test does not begin if its way back cannot be saved', async () => {
  const bench = rig(() => [s100(3)]);
  const job = await bench.job(ALL_ON, bench.unit, {});
  bench.disk.broken = true;
  expect([await codeOf(job.write('enter', true)), bench.writesSent()]).toEqual(['job.noWayBack', []]);
});

test('a review is void once its job has been stopped', async () => {
  const bench = rig(() => [s100(3)]);
  const job = await bench.job(ALL_ON, bench.unit, {});
  const review = await job.act('enter');
  await job.stop();
  expect([await codeOf(bench.commit(review, true)), bench.writesSent()]).toEqual(['write.reviewExpired', []]);
});

test.each([0, 5, 20, 40, 60])(
  'a stop %i ms into the write that enters the test still ends it',
  async (ms) => {
    const bench = rig(() => [Object.assign(s100(3), { outputs: AT_REST })]);
    const job = await bench.job(ALL_ON, bench.unit, {});
    const writing = bench.writer.commit((await job.act('enter')).id, true).catch(() => undefined);
    await bench.pass(ms);
    await job.stop();
    await bench.drive(writing);
    expect([bench.unit.outputs, await bench.drive(bench.services.waysBack.left())]).toEqual([AT_REST, []]);
  },
);

test('a full disk does not block the way back', async () => {
  const { bench, job, unit, left } = await underTest();
  bench.disk.broken = true;
  await job.stop();
  expect([unit.outputs, job.state.back, await left()]).toEqual([AT_REST, true, []]);
});

test('the way back runs when the program closes, with the computer awake until then', async () => {
  let isAwake = false;
  const { bench, unit, left } = await underTest({
    keepAwake: () => ((isAwake = true), () => (isAwake = false)),
  });
  expect(isAwake).toBe(true);
  await bench.restart({ cleanly: true });
  expect([unit.outputs, await left(), isAwake]).toEqual([AT_REST, [], false]);
});

test('it runs when the window that ran the test goes away, and not when another does', async () => {
  const bench = rig(() => [Object.assign(s100(3), { outputs: AT_REST })]);
  const screen = openScreen(bench);
  const { id } = await screen.call('job.start', {
    kind: 'allOn',
    unitId: await screen.open(bench.unit),
    input: {},
  });
  const review = await screen.call('job.act', { id, intent: 'enter' });
  await screen.call('write.commit', { id: review.id, acceptDangers: true });
  await bench.drive(screen.engine.connect(() => undefined).close());
  expect(bench.unit.outputs).toBe(255);
  await screen.close();
  expect(bench.unit.outputs).toBe(AT_REST);
});

test('a way back that fails is reported, and tried until it is read back', async () => {
  const { bench, job, unit, left } = await underTest();
  unit.powered = false;
  await job.stop();
  expect([job.state.back, await left()]).toMatchObject([false, [{ settings: onlyOn([2]) }]]);
  await bench.pass(60_000);
  unit.powered = true;
  await bench.pass(6000);
  expect([unit.outputs, await left()]).toEqual([AT_REST, []]);
});

test('it is never written to another unit that has taken the place', async () => {
  const { bench, job, left } = await underTest();
  const other = (bench.units[0] = s100(103));
  await job.stop();
  await bench.pass(10_000);
  expect([other.outputs, (await left()).length]).toEqual([0, 1]);
});

test('after a kill the next start reports the unit as unfit, writes nothing unasked, and undoes the test when asked', async () => {
  const { bench, unit, left } = await underTest();
  await bench.restart();
  await bench.pass(20_000);
  const [{ id }] = await left();
  expect([unit.outputs, (await bench.examine(unit)).conditions]).toMatchObject([
    255,
    [{ level: 'unfit', code: 'condition.leftInTest' }],
  ]);
  await bench.commit(await bench.drive(bench.services.waysBack.review(id)), true);
  expect([unit.outputs, await left(), (await bench.examine(unit)).conditions]).toEqual([AT_REST, [], []]);
});

test('what the user has since set on purpose is not undone', async () => {
  const { bench, unit, left } = await underTest();
  await bench.restart();
  await bench.write(unit, onlyOn([7]), true);
  await bench.pass(10_000);
  expect([unit.outputs, await left()]).toEqual([0b1000000, []]);
});

test('undoing a test on another module is refused, names both, and keeps the reminder', async () => {
  const { bench, left } = await underTest();
  await bench.restart();
  const other = (bench.units[0] = s100(103));
  const [{ id }] = await left();
  const { problems } = await bench.drive(bench.services.waysBack.review(id)).catch((error) => error);
  expect([translatorFor('en').message(problems[0]), other.outputs, (await left()).length]).toEqual([
    expect.stringMatching(/4103.*4203/),
    0,
    1,
  ]);
});

test('a test that is killed in mid-write leaves one reminder, which the undoing clears from its own result', async () => {
  const bench = rig(() => [Object.assign(s100(3), { outputs: AT_REST })]);
  const job = await bench.job(ALL_ON, bench.unit, {});
  void bench.writer.commit((await job.act('enter')).id, true);
  while (bench.unit.outputs === AT_REST) await bench.pass(1);
  await bench.restart();
  const { history, waysBack } = bench.services;
  expect([await bench.drive(history.interrupted()), await bench.history()]).toMatchObject([
    [],
    [{ state: 'interrupted' }],
  ]);
  const [{ id }] = await bench.drive(waysBack.left());
  expect(await bench.commit(await bench.drive(waysBack.review(id)), true)).toMatchObject({
    ok: true,
    conditions: [],
  });
});

test.each([0.5, 4.9])(
  'a setting changed at the keypad %f s into a relay test does not keep the protection off',
  async (seconds) => {
    const bench = rig(() => [tr100m(1)]);
    const job = await bench.job(RELAY_TEST, bench.unit, {});
    await job.write({ do: 'takeControl' }, true);
    setTimeout(() => (bench.unit.settings[5] = 120), seconds * 1000);
    await codeOf(job.act({ do: 'hold', seconds: 5 }));
    await job.stop();
    expect([
      bench.unit.settings[9],
      job.state.back,
      await bench.drive(bench.services.waysBack.left()),
    ]).toEqual([1, true, []]);
  },
);

test('the entries of a relay test give its test state neither back nor to a spare', async () => {
  const bench = rig(() => [tr100m(1, { 102: 170 }), tr100m(2)]);
  const job = await bench.job(RELAY_TEST, bench.unit, {});
  await job.write({ do: 'takeControl' }, true);
  await job.end();
  const [leaving, entering] = await bench.history();
  const keysFrom = async (entry, options) =>
    (await bench.drive(prepareRestore(bench.services, entry, options))).changes.map(({ key }) => key);
  expect(await keysFrom(leaving, {})).toEqual([]);
  expect(await keysFrom(entering, { replacing: true, target: targetOf(bench.units[1]) })).toEqual([
    'tripTemperature',
  ]);
});
