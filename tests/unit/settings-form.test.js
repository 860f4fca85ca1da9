import { standingOf } from '@main/services/site/standing';
import { portToPlan } from '@shared/desk/lines';
import { allToWrite, comparePlanned, effectsOf, holds } from '@shared/devices/holding';
import { expect, test } from 'vitest';
import { draftAfter } from '../../src/renderer/settings/draft';
import { intercept } from '../support/intercept.js';
import { pitMe, rig, s100, tr100m } from '../support/rig.js';

const differing = (compared) => Object.keys(compared).filter((key) => compared[key].state === 'differs');

test.each([
  [
    () => tr100m(7),
    { address: 7, tripTemperature: '150', alarmTemperature: 140, baud: 19200, password: '123' },
    ['alarmTemperature', 'baud'],
  ],
  [() => pitMe(17), { address: 17, setpoint1: 80.0001, setpoint2Percent: 20, baud: 19200 }, ['baud']],
  [
    () => pitMe(17),
    { address: 17, setpoint1: '82,5', setpoint2Percent: 50 },
    ['setpoint1', 'setpoint2Percent'],
  ],
  [
    () => s100(3),
    { address: 3, format: '8E1', fallbackOutputs: '1, 2', watchdogSeconds: 0 },
    ['fallbackOutputs', 'format'],
  ],
])('the form and the engine find the same differences from a plan (%#)', async (make, settings, keys) => {
  const bench = rig(() => [make()]);
  if (bench.unit.type === 'tr100m')
    await bench.write(bench.unit, { tripTemperature: 150, alarmTemperature: 135 });
  const read = await bench.examine(bench.unit);
  expect(differing(comparePlanned(settings, read)).toSorted()).toEqual(keys);
  expect(standingOf({ type: read.target.type, settings }, read).differing.toSorted()).toEqual(keys);
});

test('"all from the plan" takes neither a setting of the line nor an invalid one', async () => {
  const bench = rig(() => [tr100m(7)]);
  const read = await bench.examine(bench.unit);
  const plan = { address: 8, baud: 19200, rs485Mode: 'off', relayDelay: '9', fanTemperature: 'hot' };
  const compared = comparePlanned(plan, read);
  expect(allToWrite(read, compared)).toEqual({ relayDelay: 9 });
  expect(compared.baud).toMatchObject({ isWritable: true, offered: 9600 });
  expect(compared.fanTemperature).toMatchObject({
    state: 'invalid',
    isWritable: false,
    offered: read.settings.fanTemperature,
  });
});

test('a speed that cannot be written can only go into the plan', async () => {
  const bench = rig(() => [pitMe(17)]);
  const { baud } = comparePlanned({ baud: 19200 }, await bench.examine(bench.unit));
  expect(baud).toEqual({ value: 19200, state: 'differs', isWritable: false, offered: 9600 });
});

test('an odd value is not offered to the plan', async () => {
  const bench = rig(() => [tr100m(7, { 102: 999 })]);
  const { tripTemperature } = comparePlanned({ tripTemperature: 155 }, await bench.examine(bench.unit));
  expect(tripTemperature).toEqual({ value: 155, state: 'differs', isWritable: true, offered: undefined });
});

test('a value that may not be stored is not offered to the plan', async () => {
  const bench = rig(() => [pitMe(17)]);
  const { unit } = bench;
  const { serve } = unit;
  intercept(unit, 14, (_, usual) => void usual());
  await bench.write(unit, { setpoint1: 70 });
  unit.serve = serve;
  const read = await bench.examine(unit);
  expect(read.settings.setpoint1).toBe(70);
  expect(comparePlanned({ setpoint1: 60 }, read).setpoint1.offered).toBeUndefined();
});

test('another range is a difference, and is told by its ends', async () => {
  const bench = rig(() => [pitMe(17), pitMe(18, { range: [0, 200] })]);
  const [read, { settings }] = [await bench.examine(bench.units[0]), await bench.examine(bench.units[1])];
  expect(holds(read, 'rangeProfile', settings.rangeProfile)).toBe(false);
  expect(effectsOf(read, 'rangeProfile', settings.rangeProfile)).toMatchObject([
    { spec: { key: 'rangeEnd' }, from: 100, to: 200 },
  ]);
});

test('a write clears the entries that it wrote as reviewed, and no others', async () => {
  const bench = rig(() => [tr100m(7)]);
  const reviewed = { tripTemperature: '160', relayDelay: '9' };
  const present = { tripTemperature: '165', relayDelay: '9', fanTemperature: '99' };
  const result = await bench.write(bench.unit, { tripTemperature: 160, relayDelay: 9 });
  expect(draftAfter(result, reviewed, present)).toEqual({ tripTemperature: '165', fanTemperature: '99' });

  const review = await bench.prepare(bench.unit, { tripTemperature: 170, relayDelay: 10 });
  let writes = 0;
  intercept(bench.unit, 6, (_, usual) => (writes++ === 0 ? usual() : undefined));
  const partial = await bench.commit(review);
  const [first, second] = ['verified', 'failed'].map(
    (status) => partial.results.find((each) => each.status === status).key,
  );
  const draft = { [first]: 1, [second]: 2 };
  expect(draftAfter(partial, draft, draft)).toEqual({ [second]: 2 });
});

test('a new row names the planned port that its line stands for, while the plan still names it', () => {
  const site = { devices: [{ port: 'COM3' }, {}], lines: { COM3: 'COM7', COM4: 'COM9', '': 'demo' } };
  expect(['COM7', 'demo', 'COM9'].map((line) => portToPlan(line, site))).toEqual(['COM3', undefined, 'COM9']);
  expect(() => portToPlan('COM3', site)).toThrow(expect.objectContaining({ code: 'adding.portTaken' }));
});
