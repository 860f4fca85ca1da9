import { expect, test } from 'vitest';
import { rig, tr600 } from '../support/rig.js';

test('an internal error makes a TR600 unfit, and a broken sensor needs attention', async () => {
  const { unit, examine } = rig(() => [tr600(5)]);
  const levels = async () => (await examine(unit)).conditions.map(({ level, code }) => `${level} ${code}`);
  expect(await levels()).toEqual([]);
  unit.sensors.sensors[1].condition = 'open';
  expect(await levels()).toEqual(['attention condition.sensorOpen', 'attention condition.alarm']);
  unit.errorNumber = 2;
  expect((await examine(unit)).conditions[0]).toEqual({
    level: 'unfit',
    code: 'condition.internalError',
    params: { number: 2 },
  });
});
