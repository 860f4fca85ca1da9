import { prepareRestore } from '@main/services/history/restore';
import { targetKey } from '@shared/devices/target';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOME } from '../support/lifetime.js';
import { MemoryDisk } from '../support/memory-disk.js';
import { pitMe, rig, s100, targetOf, tr100m, useSimulatedTime } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const PORT = 'COM3';
const onPort = (unit) => ({ ...targetOf(unit), port: PORT });

/** Moves three units around, and leaves what version 1 would have stored of that. */
async function cabinetOfVersion1() {
  const time = useSimulatedTime();
  const first = rig(() => [tr100m(1), tr100m(2, { 102: 160 }), s100(3), pitMe(17)], { time });
  const [a, b, module, transmitter] = first.units;
  await first.write(a, { relayDelay: 9 });
  await first.write(b, { relayDelay: 8 });
  await first.write(a, { address: 5 });
  await first.write(b, { address: 1 });
  await first.write(transmitter, { address: 18, setpoint1: 70 });
  await first.write(module, { address: 9 });

  const disk = new MemoryDisk();
  const put = (path, kind, data) =>
    disk.write(join(HOME, path), JSON.stringify({ ...data, format: `buswright-${kind}`, version: 1 }));
  const entries = (await first.history()).reverse();
  for (const entry of entries)
    await put(`history/${entry.id}.json`, 'history', {
      ...entry,
      unitId: undefined,
      target: { ...entry.target, port: PORT },
    });
  await put('devices.json', 'devices', {
    routes: [],
    pendingMoves: [{ target: onPort(module), route: { ...module.dialect, address: 9 } }],
    details: {
      [targetKey(onPort(a))]: { name: 'T1', timing: { timeoutMs: 700 } },
      [targetKey(onPort(b))]: { name: 'T2' },
      [targetKey({ ...onPort(b), address: 40 })]: { name: 'Never written' },
    },
  });
  await put('drafts.json', 'drafts', { devices: { [targetKey(onPort(a))]: { tripTemperature: 171 } } });
  const bench = rig(() => first.units, { time, disk });
  bench.onEveryPort();
  return { ids: entries.map(({ id }) => id), bench };
}

test.each([false, true])(
  'each unit gets its own history, name, draft and pending move (disk full: %s)',
  async (broken) => {
    const { bench, ids } = await cabinetOfVersion1();
    bench.disk.broken = broken;
    const stored = new Map(bench.disk.files);
    const unitIds = [];
    for (const unit of bench.units) unitIds.push((await bench.examine(unit, { port: PORT })).unitId);
    const [a, b, module, transmitter] = unitIds;

    for (const run of ['the first', 'the next']) {
      const { call, engine } = openScreen(bench);
      const { units } = bench.services;
      expect(
        (await bench.history()).reverse().map(({ id, unitId }) => [id, unitId]),
        run,
      ).toEqual([a, b, a, b, transmitter, module].map((unitId, index) => [ids[index], unitId]));
      expect([units.get(a), units.get(b)], run).toMatchObject([
        { name: 'T1', target: { address: 5, timeoutMs: 700 } },
        { name: 'T2', target: { address: 1 } },
      ]);
      expect(units.at({ ...onPort(bench.unit), address: 40 }).name, run).toBe('Never written');
      expect((await call('desk.get')).desk.drafts, run).toEqual({ [a]: { tripTemperature: 171 } });
      expect(engine.view().pendingMoves, run).toMatchObject([{ unitId: module, route: { address: 9 } }]);
      await bench.restart();
      bench.onEveryPort();
    }
    for (const [path, text] of stored)
      if (!path.endsWith('devices.json')) expect(bench.disk.files.get(path)).toBe(text);
  },
);

test('an entry of version 1 is restored to its unit, not to the one that has taken its address', async () => {
  const { bench, ids } = await cabinetOfVersion1();
  const { services, drive, units } = bench;
  const entry = await drive(services.history.get(ids[0]));
  await bench.commit(await drive(prepareRestore(services, entry, { sameUnit: false, withLine: false })));
  expect([units[0].settings[7], units[1].settings[7]]).toEqual([4, 8]);
});
