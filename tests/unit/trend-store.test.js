import { TrendStore } from '@main/services/monitor/trend-store';
import { expect, test } from 'vitest';

test('a failed reading and a pause in polling each leave one gap', () => {
  const store = new TrendStore(1);
  for (const [time, values] of [
    [1, [20]],
    [2, []],
    [90, [21]],
    [200, [22]],
  ])
    store.add(time, values);
  expect(store.read()).toEqual({ times: [1, 2, 90, 91, 200], channels: [[20, null, 21, null, 22]] });
});

test('two days of readings leave the last day, in order, with its gap', () => {
  const store = new TrendStore(2);
  for (let time = 1; time <= 2 * 86_400; time++) store.add(time, time === 100_002 ? [] : [time % 100, null]);
  const { times, channels } = store.read();
  expect([times.length, times[0], times.at(-1)]).toEqual([18_000, expect.closeTo(86_400, -2), 2 * 86_400]);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(channels[0].filter((value) => value === null)).toHaveLength(1);
});
