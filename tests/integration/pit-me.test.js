import { expect, test } from 'vitest';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

async function setUp(id) {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  const pit = Object.assign(unit(id), { jumper: true });
  return { pit, cli: sandbox.cli.bind(sandbox), target: at('pit-me', pit.address) };
}

const said = (status, text) => ({ status, stderr: expect.stringContaining(text) });

test('calibrate names its signal and does one point; a wrong one needs force, and restore takes it back', async () => {
  const { pit, cli, target } = await setUp('pit-rtd');
  Object.assign(pit.input, { source: 'calibrator', signal: 17, drifted: true });
  expect(await cli('calibrate end --yes', target)).toMatchObject(said(2, 'Apply 284 Ω'));
  expect(pit.database.readInt16LE(2)).toBe(29356);
  const { historyId } = (await cli('calibrate end --yes --force --json', target)).json;
  expect(await cli('calibrate start --yes', target)).toMatchObject(said(2, 'must be below the end'));
  expect((await cli('calibrate cj-start --yes', target)).status).toBe(2);
  expect(pit.database.readInt16LE(2)).toBe(-28792);
  await cli('restore --yes', historyId);
  expect(pit.database.readInt16LE(2)).toBe(29356);
});

test('the backup of another kind of write brings a calibration back only with --same-unit', async () => {
  const { pit, cli, target } = await setUp('pit-rtd');
  const { historyId } = (await cli('set setpoint1=70 --yes --json', target)).json;
  Object.assign(pit.input, { source: 'calibrator', signal: 284, drifted: true });
  expect((await cli('calibrate end --yes', target)).status).toBe(0);
  await cli('restore --yes', historyId);
  expect(pit.database.readInt16LE(2)).toBe(29616);
  await cli('restore --yes --same-unit', historyId);
  expect(pit.database.readInt16LE(2)).toBe(29356);
});

test('for a unit from before 12.2018 it names the end of the range, in Ω once the sensor is given', async () => {
  const { pit, cli, target } = await setUp('pit-older');
  Object.assign(pit.input, { source: 'calibrator', signal: 82.1, drifted: true });
  expect(await cli('calibrate end', target)).toMatchObject(said(2, 'signal at 150 °C'));
  expect(await cli('calibrate end --sensor 50M --yes', target)).toMatchObject(said(0, 'Apply 82.1 Ω'));
});

test('a --range that the reading contradicts writes nothing, and a saturated unit reads as over range', async () => {
  const { pit, cli, target } = await setUp('pit-rtd');
  expect(await cli('set setpoint1=90 --range 0..200 --yes --force', target)).toMatchObject(
    said(2, 'contradicted'),
  );
  expect(pit.database.readInt16LE(7)).toBe(6553);
  Object.assign(pit.input, { source: 'calibrator', signal: 213.81 });
  expect((await cli('read --json', target)).json).toMatchObject({
    channels: [{ state: 'fault', temperature: null, outOfRange: 'over' }],
    signal: expect.closeTo(213.81, 2),
  });
});
