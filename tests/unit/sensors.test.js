import { sensorsMatching, standardRangesOf } from '@shared/devices/pit-me/profile';
import { pointPasses, sixPoints } from '@shared/devices/pit-me/verification';
import { CURVES, findCurve, SENSOR_IDS, toCelsius, toSignal } from '@shared/sensors/curves';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const TABLE = readFileSync(new URL('../fixtures/pit-me-ranges.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));

test("the manual's 1,122 cells agree with the curves, but for its four misprints", () => {
  const cells = TABLE.flatMap(([sensor, low, high, , ...printed]) =>
    printed.map((text, step) => {
      const celsius = Number(low) + ((high - low) * step) / 5;
      return { sensor, celsius, text, exact: toSignal(CURVES[sensor], celsius) };
    }),
  );
  // Half a last digit: the tables give 0.01 Ω and 0.001 mV.
  const misprints = cells.filter(
    ({ sensor, text, exact }) =>
      Math.abs(exact - text) > (CURVES[sensor].unit === 'ohm' ? 0.00501 : 0.000501),
  );
  expect(cells).toHaveLength(1122);
  expect(
    misprints
      .map(({ sensor, celsius, text, exact }) => `${sensor} at ${celsius}: ${text} for ${exact.toFixed(3)}`)
      .sort(),
  ).toEqual([
    '100P at 160: 162.020 for 162.009',
    'R at 1040: 11.038 for 11.039',
    'R at 1300: 14.624 for 14.629',
    'R at 780: 7.704 for 7.705',
  ]);
});

test('the 187 standard ranges are those of the manual', () => {
  const offered = SENSOR_IDS.flatMap((id) =>
    standardRangesOf(id).map(({ start, end }) => `${id},${start},${end}`),
  );
  expect([offered.length, offered.sort()]).toEqual([187, TABLE.map((row) => row.slice(0, 3).join()).sort()]);
});

test.each(SENSOR_IDS)('%s goes there and back, and refuses what is off its curve', (id) => {
  const curve = CURVES[id];
  const temperatures = fc.double({
    min: id === 'B' ? 250 : Math.max(curve.min, -250),
    max: curve.max,
    noNaN: true,
  });
  fc.assert(
    fc.property(
      temperatures,
      (celsius) => Math.abs(toCelsius(curve, toSignal(curve, celsius)) - celsius) < 0.02,
    ),
    { seed: 385, numRuns: 100 },
  );
  expect(() => toSignal(curve, curve.max + 1)).toThrow('temperatureOutside');
  expect(() => toCelsius(curve, curve.signalAt(curve.max) + 1)).toThrow('signalOutside');
});

test('Cyrillic spellings, and the one that names two sensors', () => {
  expect(['100П', '50м', '100Н', 'Гр.21', 'ТХА', 'pt 100', 'К'].map((name) => findCurve(name).id)).toEqual([
    '100P',
    '50M',
    '100N',
    'Gr21',
    'K',
    'Pt100',
    'K',
  ]);
  expect(() => findCurve('ТПП')).toThrow('sensor.unknown');
});

test('a sensor is named from its reading, and is ambiguous near 0 °C', () => {
  const named = (celsius, signal) => sensorsMatching('rtd', celsius, signal).map(({ id }) => id);
  expect([named(100.01, 139.117), named(0.5, 100.2), named(100, 120)]).toEqual([
    ['100P'],
    ['Pt100', '100P', '100M', '100N'],
    [],
  ]);
});

test('check points allow for the cold junction, and the limit is 0.25 % of the span, of the loop too', () => {
  const scale = { start: 0, end: 600 };
  expect(sixPoints({ sensor: 'K', ...scale }, 25).map(({ signal }) => signal)).toEqual([
    -1, 3.92, 8.747, 13.712, 18.792, 23.905,
  ]);
  const point = { milliamps: 4, celsius: 0 };
  expect(
    [{ reading: 1.5 }, { reading: -1.51 }, { reading: 0, loopCurrent: 4.041 }].map((each) =>
      pointPasses({ ...point, ...each }, scale),
    ),
  ).toEqual([true, false, false]);
});
