import { RELAY_TEST } from '@shared/api/tr100m/relay-test';
import { translatorFor } from '@shared/i18n/translator';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { HeldDisk } from '../support/held-disk.js';
import { HOME } from '../support/lifetime.js';
import { codeOf, rig, s100, targetOf, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

async function homeOfVersion1() {
  const disk = new HeldDisk();
  const fixture = inProject('tests/fixtures/version-1/home');
  for (const name of readdirSync(fixture, { recursive: true }).filter((each) => each.endsWith('.json')))
    await disk.write(join(HOME, name), readFileSync(join(fixture, name), 'utf8'));
  return disk;
}

function onHeldDisk(makeUnits = () => [tr100m(7)], disk = new HeldDisk()) {
  const bench = rig(makeUnits, { disk, port: 'COM3' });
  bench.onEveryPort();
  return bench;
}

test('a held file is neither set aside nor written over', async () => {
  const { disk, services, drive } = onHeldDisk(undefined, await homeOfVersion1());
  const before = new Map(disk.files);
  disk.held = /devices\.json/;
  await drive(services.routes.add({ ...targetOf(tr100m(9)), port: 'COM3' }));
  expect([disk.files, services.setAside.untold]).toEqual([before, []]);
});

test.each([/devices\.json/, /drafts\.json/, /history\/./, /history$/, /records\/./, /unfinished\/./])(
  'version 1 is not taken over while %s is held, and loses nothing',
  async (held) => {
    const outline = ({ target, name, pendingRoute, inherited }) => [target, name, pendingRoute, inherited];
    const { services, disk, drive, ...time } = onHeldDisk(undefined, await homeOfVersion1());
    const undisturbed = rig(() => [], { disk: await homeOfVersion1(), time: { ...time, drive } }).services
      .units;
    await drive(undisturbed.load());

    disk.held = held;
    expect(await codeOf(drive(services.units.load()))).toBe('store.cannotRead');
    disk.held = undefined;
    await drive(services.units.load());
    expect(services.units.all().map(outline)).toEqual(undisturbed.all().map(outline));
    expect(services.units.all().some(({ pendingRoute }) => pendingRoute)).toBe(true);
  },
);

test('a unit whose file is held is not taken for a new one, and keeps its pending move', async () => {
  const bench = onHeldDisk(() => [s100(3)]);
  await bench.write(bench.unit, { address: 40 }, true);
  await bench.drive(bench.services.close());
  bench.disk.held = /units\/./;
  expect(await codeOf(bench.restart())).toBe('store.cannotRead');
  bench.onEveryPort();
  expect(await codeOf(bench.prepare(bench.unit, { watchdogSeconds: 2 }))).toBe('store.cannotRead');
  bench.disk.held = undefined;
  await bench.read(bench.unit);
  expect(bench.services.units.all()).toMatchObject([{ pendingRoute: { address: 40 } }]);
});

test('a backup that cannot be saved for a held file stops the write, with advice that fits', async () => {
  const bench = onHeldDisk();
  const review = await bench.prepare(bench.unit, { tripTemperature: 160 });
  bench.disk.held = /unfinished\/./;
  const { problems } = await bench.commit(review).catch((error) => error);
  const said = translatorFor('en').message(problems.at(-1));
  expect([said, bench.writesSent()]).toEqual([expect.stringMatching(/EPERM.*antivirus/), []]);
  expect(said).not.toContain('space');
});

test('an older entry does not pass for the newest while that is held', async () => {
  const bench = onHeldDisk();
  for (const tripTemperature of [160, 165]) await bench.write(bench.unit, { tripTemperature });
  const [newest] = await bench.history();
  bench.disk.held = new RegExp(newest.id);
  expect(await codeOf(bench.drive(bench.services.history.latest()))).toBe('store.cannotRead');
  const shown = await openScreen(bench).call('history.list', { limit: 10 });
  expect([shown.length, bench.services.setAside.untold]).toMatchObject([1, [{ code: 'store.cannotRead' }]]);
});

test('the app does not start without work that is only held, and has it all at the next try', async () => {
  const bench = onHeldDisk();
  await openScreen(bench).call('desk.edit', { tag: 'a', edits: [{ do: 'keep', key: 'entry', value: 1 }] });
  await bench.restart({ cleanly: true });
  bench.disk.held = /drafts\.json/;
  expect(await codeOf(bench.drive(bench.services.desk.load()))).toBe('store.cannotRead');
  bench.disk.held = undefined;
  expect((await openScreen(bench).call('desk.get')).desk.kept).toEqual({ entry: 1 });
});

test('a folder that was read without a held file is read again', async () => {
  const bench = onHeldDisk(undefined, await homeOfVersion1());
  const { store, setAside } = bench.services;
  bench.disk.held = /records\/./;
  expect([await bench.drive(store.records.all()), setAside.untold[0].code]).toEqual([[], 'store.cannotRead']);
  bench.disk.held = undefined;
  expect(await bench.drive(store.records.all())).not.toEqual([]);
});

test('a file that stays held is waited for once', async () => {
  const bench = onHeldDisk();
  await bench.read(bench.unit);
  const moveTo = async (address) => {
    const start = performance.now();
    return { ...(await bench.write(bench.unit, { address }, true)), ms: performance.now() - start };
  };
  const undisturbed = await moveTo(8);
  bench.disk.held = /units\/./;
  const { ok, notices, ms } = await moveTo(9);
  expect([ok, notices.at(-1).code]).toEqual([true, 'unit.notSaved']);
  expect(ms - undisturbed.ms).toBeCloseTo(4000, -3);
});

test('an interrupted write whose record is held does not pass for none', async () => {
  const bench = onHeldDisk();
  bench.disk.held = /history\/./;
  const { historyId } = await bench.write(bench.unit, { tripTemperature: 160 });
  bench.disk.held = undefined;
  await bench.restart();
  bench.disk.held = /unfinished\/./;
  const { history } = bench.services;
  for (const ask of ['get', 'dismiss'])
    expect(await codeOf(bench.drive(history[ask](historyId)))).toBe('store.cannotRead');
  expect(await codeOf(bench.history())).toBe('store.cannotRead');
});

describe('in a relay test', () => {
  const [AUTOMATIC, REMOTE] = [1, 2];
  const modeOf = ({ unit }) => unit.settings[9];
  const switchOn = (relay) => ({ do: 'switch', relay, on: true, acceptDangers: true });

  async function inControl() {
    const bench = onHeldDisk();
    const job = await bench.job(RELAY_TEST, bench.unit, {});
    await job.write({ do: 'takeControl' }, true);
    await job.act({ do: 'proceed' });
    return { bench, job };
  }

  async function comesWithin8s(bench, condition) {
    for (let ms = 0; ms < 8000 && !condition(); ms += 10) await bench.pass(10);
    return Boolean(condition());
  }

  const ENDINGS = {
    'an overheat': ({ unit }) =>
      unit
        .controls()
        .find(({ key }) => /temp/i.test(key))
        .set(200),
    'a stop': ({ services }, { id }) => void services.jobs.stop(id),
  };
  const HOLDS = [
    ['the unit’s file, for good', { held: /units\/./ }],
    ['every file, for good', { held: /./ }],
    ['every file, for almost as long as it is waited for', { eachHeldMs: 3500 }],
  ];
  describe.each(Object.keys(ENDINGS))('the protection is back within 8 s of %s', (ending) => {
    test.each(HOLDS)('with %s held', async (_, hold) => {
      const { bench, job } = await inControl();
      job.begin(switchOn('fan')).catch(() => undefined);
      expect([await comesWithin8s(bench, () => bench.unit.relays[2]), modeOf(bench)]).toEqual([true, REMOTE]);
      Object.assign(bench.disk, hold);
      ENDINGS[ending](bench, job);
      expect(await comesWithin8s(bench, () => modeOf(bench) === AUTOMATIC)).toBe(true);
    });
  });

  test('a file that is held for a moment still costs nothing', async () => {
    const { bench, job } = await inControl();
    bench.disk.eachHeldMs = 100;
    await job.act(switchOn('fan'));
    await job.stop();
    expect([job.state, await bench.drive(bench.services.store.waysBack.list())]).toMatchObject([
      { back: true, problems: undefined },
      [],
    ]);
    expect((await bench.history()).map(({ state }) => state)).toEqual(['done', 'done', 'done']);
  });

  test('a way back whose file is held is not taken for none', async () => {
    const { bench } = await inControl();
    await bench.restart();
    bench.onEveryPort();
    const { waysBack, setAside } = bench.services;
    const [name] = await bench.disk.list(join(HOME, 'ways-back'));
    bench.disk.held = /ways-back\/./;
    const job = await bench.job(RELAY_TEST, bench.unit, {});
    expect([
      await codeOf(bench.drive(waysBack.review(name.replace('.json', '')))),
      await codeOf(job.write({ do: 'takeControl' }, true)),
      setAside.untold.map(({ code }) => code),
      modeOf(bench),
    ]).toEqual(['store.cannotRead', 'store.cannotRead', ['store.cannotReadWayBack'], REMOTE]);
  });
});
