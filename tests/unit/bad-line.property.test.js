import { cellsFrom, sameBits } from '@shared/devices/image';
import { DEVICES } from '@shared/devices/registry';
import { Failure } from '@shared/failure';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pitMe, rig, s100, thermocouple, tr100m, useSimulatedTime } from '../support/rig.js';

const WRITES = 2000;

/** Straight from the virtual unit's memory, past the bus and the drivers. */
const MEMORY = {
  tr100m: (unit) =>
    cellsFrom(
      100,
      unit.settings.map((value) => value & 0xffff),
    ),
  's100-ro8': (unit) => ({
    ...Object.fromEntries(unit.stored),
    ...cellsFrom(
      0,
      Array.from({ length: 8 }, (_, bit) => (unit.outputs >> bit) & 1),
    ),
  }),
  'pit-me': (unit) => cellsFrom(1, unit.database),
};

function valuesOf(spec) {
  if (spec.key === 'address') return fc.integer({ min: 20, max: 32 });
  if (/^setpoint\d$/.test(spec.key)) return fc.integer({ min: 0, max: 100 });
  if (spec.kind === 'number')
    return fc.integer({ min: Math.ceil(spec.min), max: Math.min(Math.floor(spec.max), 3000) });
  if (spec.kind === 'choice')
    return fc.constantFrom(
      ...spec.options
        .filter((option) => !option.readOnly && !/^7\w\d$/.test(option.value))
        .map(({ value }) => value),
    );
  if (spec.kind === 'outputs') return fc.subarray([1, 2, 3, 4, 5, 6, 7, 8]);
  return spec.kind === 'switch' ? fc.boolean() : fc.integer({ min: 0, max: 999 });
}

function changeOf(type, index) {
  const specs = DEVICES[type].settings.filter(
    ({ key, scope, group }) =>
      (group && scope !== 'route' && !/Percent|rs485Mode|coldJunction/.test(key)) || /^output/.test(key),
  );
  const entries = fc.uniqueArray(
    fc.constantFrom(...specs).chain((spec) => valuesOf(spec).map((value) => [spec.key, value])),
    { minLength: 1, maxLength: 3, selector: ([key]) => key },
  );
  return entries.map((pairs) => ({ index, settings: Object.fromEntries(pairs) }));
}

const sometimes = (most) => fc.constantFrom(0, most / 4, most);
const scenario = fc.record({
  seed: fc.integer(),
  change: fc.oneof(
    changeOf('tr100m', 0),
    changeOf('s100-ro8', 1),
    changeOf('pit-me', 2),
    changeOf('pit-me', 3),
  ),
  faults: fc.record({
    loss: sometimes(0.15),
    corruption: sometimes(0.15),
    late: sometimes(0.2),
    repeat: sometimes(0.3),
    lateMs: fc.constantFrom(300, 700, 1500),
    echo: fc.boolean(),
    strays: fc.boolean(),
    batched: fc.boolean(),
  }),
  unplugAfterMs: fc.option(fc.nat(1500), { freq: 2 }),
  unplugs: fc.nat(3).map((roll) => roll === 0),
  lineActsAtOnce: fc.boolean(),
  eeprom: fc.constantFrom('ok', 'ok', 'ok', 'once', 'always'),
});

test(
  `${WRITES} writes on a bad line: "verified" is true, and nothing else changes`,
  { timeout: 600_000 },
  async () => {
    const time = useSimulatedTime();
    const counts = { begun: 0, ok: 0, failed: 0 };

    for (const { seed, change, faults, unplugAfterMs, unplugs, lineActsAtOnce, eeprom } of fc.sample(
      scenario,
      { seed: 2026, numRuns: 2 * WRITES, unbiased: true },
    )) {
      if (counts.begun === WRITES) break;
      const bench = rig(() => [tr100m(1), s100(3), pitMe(17), thermocouple(18)], { seed, time });
      const unit = Object.assign(bench.units[change.index], { lineActsAtOnce, eeprom });
      const { codec } = DEVICES[unit.type];
      const before = bench.units.map((each) => MEMORY[each.type](each));
      Object.assign(bench.faults, faults);
      bench.history.begin = async () =>
        void (unplugs && setTimeout(() => (bench.faults.unplugged = true), unplugAfterMs ?? 0));

      const result = await bench
        .write(unit, change.settings, true)
        .catch((error) => void expect(error).toBeInstanceOf(Failure));
      await time.drive(bench.ports.closeAll());
      const context = JSON.stringify({ seed, change, faults, result });
      const after = bench.units.map((each) => MEMORY[each.type](each));
      const wanted = codec.encode(
        { cells: before[change.index], facts: {} },
        Object.fromEntries((result?.results ?? []).map(({ key, to }) => [key, to])),
      ).image;

      for (const { key, status } of result?.results ?? []) {
        const holds = (cells) => sameBits(codec.bits(key, wanted), cells, after[change.index]);
        if (status === 'verified' || status === 'pending') expect(holds(wanted.cells), context).toBe(true);
        if (status === 'not-attempted') expect(holds(before[change.index]), context).toBe(true);
      }
      after.forEach((cells, index) => {
        const isHighestTemperature = (cell) =>
          bench.units[index].type === 'tr100m' && cell > 120 && cell % 4 === 3;
        const strange = Object.keys(cells).filter(
          (cell) =>
            cells[cell] !== before[index][cell] &&
            !isHighestTemperature(cell) &&
            !(index === change.index && cells[cell] === wanted.cells[cell]),
        );
        expect(strange, context).toEqual([]);
      });
      if (result?.results.length)
        [counts.begun, counts[result.ok ? 'ok' : 'failed']] = [
          counts.begun + 1,
          counts[result.ok ? 'ok' : 'failed'] + 1,
        ];
    }
    expect(counts.begun).toBe(WRITES);
    // Neither side of the property may hold merely because it never came up.
    expect(Math.min(counts.ok, counts.failed)).toBeGreaterThan(WRITES / 10);
  },
);
