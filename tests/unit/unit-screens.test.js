import { unstoredSettings } from '@shared/devices/unstored';
import { expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { pitMe, rig, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

test('a TR-100M is shown as in doubt after a change by other means, and not after a write of ours', async () => {
  const bench = rig(() => [tr100m(1)]);
  const { open, list } = openScreen(bench);
  await open(bench.unit);
  await bench.write(bench.unit, { tripTemperature: 160 });
  await bench.pass(1500);
  expect(list()[0].doubtedAt).toBeUndefined();
  bench.unit.settings[2] = 200;
  await bench.pass(17_000);
  expect(list()[0]).toMatchObject({ doubtedAt: expect.any(String), settings: { tripTemperature: 200 } });
});

test.each([{ setpoint1: 70 }, { setpoint2Percent: 33.33 }])(
  '%j, which may not be stored, is written again byte for byte',
  async (wanted) => {
    const bench = rig(() => [pitMe(17)]);
    const { unit } = bench;
    const { serve } = unit;
    intercept(unit, 14, (_, usual) => void usual());
    await bench.write(unit, wanted);
    unit.serve = serve;
    const shown = await bench.examine(unit);
    const { results } = await bench.write(unit, unstoredSettings(shown));
    const after = await bench.examine(unit);
    expect(results).toMatchObject([{ status: 'verified' }]);
    expect([after.image.cells, unstoredSettings(after)]).toEqual([shown.image.cells, {}]);
  },
);
