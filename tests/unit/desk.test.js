import { applyEdits, editsBetween } from '@shared/desk/edits';
import { asRows, checkedRow, isUnsaved, openSiteOf, planOf } from '@shared/desk/open-site';
import { takingBack } from '@shared/desk/undoing';
import { translatorFor } from '@shared/i18n/translator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rig, s100, targetOf, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const planned = (name, address, settings) => ({
  name,
  type: 'tr100m',
  port: 'COM3',
  settings: { address, ...settings },
});
const twoDevices = () =>
  openSiteOf({ devices: [planned('T1', 1), planned('T2', 2)] }, { fileName: 'site.json' });
const change = ({ id }, entries, texts = {}) => ({ do: 'change', rows: [{ id, texts, entries }] });
const deskOf = async (screen) => (await screen.call('desk.get')).desk;

test('the edits between two plans turn one into the other, and back', () => {
  const settings = fc.dictionary(
    fc.constantFrom('a', 'b', 'c'),
    fc.oneof(fc.integer(), fc.boolean(), fc.constant([1, 2])),
    { noNullPrototype: true },
  );
  const row = fc.record(
    { name: fc.constantFrom('x', 'y'), port: fc.constant('COM1'), settings },
    { requiredKeys: ['settings'] },
  );
  const plan = fc.record({
    details: fc.record({ name: fc.string(), place: fc.string() }, { requiredKeys: [] }),
    devices: fc
      .array(fc.option(row))
      .map((rows) =>
        rows.flatMap((each, index) => (each ? [{ ...each, type: 'tr100m', id: `r${index}` }] : [])),
      ),
  });
  const turn = (from, to) => planOf(applyEdits({ site: from }, editsBetween(from, to)).site);
  fc.assert(
    fc.property(plan, plan, (a, b) => void expect([turn(a, b), turn(turn(a, b), a)]).toEqual([b, a])),
    { seed: 11, numRuns: 200 },
  );
});

test('a site is unsaved only while it differs from its file', () => {
  const site = twoDevices();
  const edited = applyEdits({ site }, [change(site.devices[0], { tripTemperature: 170 })]);
  const back = applyEdits(edited, [change(site.devices[0], { tripTemperature: null })]);
  expect([site, edited.site, back.site].map(isUnsaved)).toEqual([false, true, false]);
});

test('undo takes back all of a step but what another window has changed since', () => {
  const before = twoDevices();
  const [t1, t2] = before.devices;
  const [t3, t4] = asRows([planned('T3', 3), planned('T4', 4)]);
  const edited = (site, ...edits) => applyEdits({ site }, edits).site;
  const after = edited(
    before,
    change(t1, { tripTemperature: 151, fanTemperature: 100 }, { name: 'Mine' }),
    change(t2, { tripTemperature: 152 }),
    { do: 'add', rows: [t3, t4].map((row, index) => ({ row, index: index + 2 })) },
    { do: 'details', texts: { name: 'Mine', place: 'Mine' } },
  );
  const undone = (present) => {
    const { edits, whole } = takingBack({ before, after }, present);
    return { ...planOf(edited(present, ...edits)), whole };
  };
  expect(undone(after)).toEqual({ ...planOf(before), whole: true });

  const elsewhere = change(t2, { alarmTemperature: 140 });
  expect(undone(edited(after, elsewhere))).toEqual({ ...planOf(edited(before, elsewhere)), whole: true });

  const overtaken = edited(
    after,
    change(t1, { tripTemperature: 160 }, { name: 'Theirs' }),
    { do: 'remove', ids: [t2.id] },
    change(t4, { tripTemperature: 164 }),
    { do: 'details', texts: { place: 'Theirs' } },
  );
  expect(undone(overtaken)).toEqual({
    details: { place: 'Theirs' },
    devices: [
      { ...t1, name: 'Theirs', settings: { address: 1, tripTemperature: 160 } },
      { ...t4, settings: { address: 4, tripTemperature: 164 } },
    ],
    whole: false,
  });
});

test("a row's problems name the setting as its form does, and never repeat a password", () => {
  const { problems } = checkedRow(planned('T1', 1, { tripTemperature: '1510', password: '98765' }));
  const [trip, password] = problems.map(translatorFor('en').message);
  expect(trip).toMatch(/^Trip temperature: 1510 /);
  expect(password).toMatch(/^Password/);
  expect(password).not.toContain('98765');
});

test('the edits of two windows add up, and all of it outlives a restart', async () => {
  const bench = rig(() => []);
  const first = openScreen(bench);
  const heard = [];
  const second = first.engine.connect((event) => event.name === 'desk' && heard.push(event.tag));
  const site = twoDevices();
  const [t1, t2] = site.devices;
  await first.edit({ do: 'open', site });
  await first.edit(
    { do: 'add', rows: [{ row: asRows([planned('T0', 9)])[0], index: 0 }] },
    change(t2, { fanTemperature: '12' }),
  );
  const edits = [
    change(t2, { tripTemperature: 170 }, { name: 'Spare' }),
    { do: 'remove', ids: [t1.id] },
    { do: 'draft', unitId: 'u', entries: { a: '1' } },
  ];
  await bench.drive(second.call('desk.edit', { tag: 'second', edits }));
  await first.edit(
    change(t1, { tripTemperature: 1 }),
    { do: 'draft', unitId: 'u', entries: { b: '2' } },
    { do: 'keep', key: 'k', value: [1] },
  );

  const desk = await deskOf(first);
  expect(desk).toMatchObject({ drafts: { u: { a: '1', b: '2' } }, kept: { k: [1] } });
  expect(desk.site.devices).toMatchObject([
    planned('T0', 9),
    planned('Spare', 2, { fanTemperature: '12', tripTemperature: 170 }),
  ]);
  expect(heard).toEqual(['own', 'own', 'second', 'own']);
  await bench.pass(500);
  await bench.restart();
  expect(await deskOf(openScreen(bench))).toEqual(desk);
});

test('opening another site leaves the units’ drafts, and a late save of the first does not mark it', async () => {
  const screen = openScreen(rig(() => []));
  const [old, next] = [twoDevices(), { ...openSiteOf(), id: 'next' }];
  await screen.edit(
    { do: 'open', site: old },
    { do: 'keep', key: 'site/ticks', value: 1 },
    { do: 'keep', key: 'work/u/step', value: 2 },
    { do: 'draft', unitId: 'u', entries: { a: 1 } },
    { do: 'open', site: next },
    { do: 'saved', siteId: old.id, fileName: 'old.json', saved: planOf(old) },
  );
  expect(await deskOf(screen)).toEqual({ site: next, drafts: { u: { a: 1 } }, kept: { 'work/u/step': 2 } });
});

test('two running copies of the app lose neither one’s drafts nor its unsaved site', async () => {
  const bench = rig(() => []);
  const screens = [openScreen(bench), openScreen(rig(() => [], { time: bench, disk: bench.disk }))];
  for (const screen of screens) await deskOf(screen);
  for (const [index, screen] of screens.entries()) {
    await screen.edit(
      { do: 'details', texts: { name: `Site ${index}` } },
      { do: 'add', rows: [{ row: asRows([planned('T', index + 1)])[0], index: 0 }] },
      { do: 'draft', unitId: `u${index}`, entries: { a: index } },
    );
    await bench.pass(500);
  }
  await bench.restart();
  const screen = openScreen(bench);
  expect(await deskOf(screen)).toMatchObject({
    site: { details: { name: 'Site 1' } },
    drafts: { u0: { a: 0 }, u1: { a: 1 } },
  });
  const [{ id: recentId }] = (await screen.call('workspace.get')).recentFiles;
  expect((await screen.call('site.open', { recentId })).site).toMatchObject({
    name: 'Site 0',
    devices: [planned('T', 1)],
  });
});

test('work that cannot be kept is said so, until it has been', async () => {
  const bench = rig(() => []);
  const screen = openScreen(bench);
  const problems = () => screen.engine.view().problems.map(({ code }) => code);
  bench.disk.broken = true;
  await screen.edit({ do: 'draft', unitId: 'u', entries: { a: 1 } });
  await bench.pass(500);
  expect(problems()).toEqual(['desk.notKept', 'store.cannotWrite']);
  bench.disk.broken = false;
  await bench.pass(6000);
  expect(problems()).toEqual([]);
  await bench.restart();
  expect((await deskOf(openScreen(bench))).drafts).toEqual({ u: { a: 1 } });
});

test.each([false, true])(
  'a restart opens no port, and offers the last line as it was (paused: %s)',
  async (paused) => {
    const bench = rig(() => [tr100m(1), s100(3)]);
    const before = openScreen(bench);
    await before.call('workspace.get');
    for (const unit of bench.units) await before.open(unit);
    await before.call('port.pause', { port: 'demo', paused });
    await bench.pass(500);
    for (let restarts = 0; restarts < 2; restarts++) await bench.restart();

    const screen = openScreen(bench);
    expect(await screen.call('workspace.get')).toMatchObject({ ports: [], lastLines: [{ port: 'demo' }] });
    await screen.call('lastLines.settle', { reconnect: true });
    await bench.pass(2000);
    expect(screen.engine.view()).toMatchObject({ ports: [{ paused }], lastLines: [] });
    expect(screen.list().map(({ target, live }) => [target, live !== undefined])).toMatchObject(
      bench.units.map((unit) => [targetOf(unit), !paused]),
    );

    await screen.call('port.close', { port: 'demo' });
    await bench.pass(500);
    await bench.restart();
    expect((await openScreen(bench).call('workspace.get')).lastLines).toEqual([]);
  },
);

test('the last lines are offered after a restart, also once an undo has used their port, and open only when asked', async () => {
  const bench = rig(() => [tr100m(1)]);
  const first = openScreen(bench);
  await first.call('workspace.get');
  const id = await first.open(bench.unit);
  await bench.drive(first.engine.close());
  await bench.restart();
  const { call, list } = openScreen(bench);
  const offered = async () => (await call('workspace.get')).lastLines;
  expect([await offered(), list()]).toMatchObject([[{ port: 'demo', unitIds: [id] }], []]);
  await bench.read(bench.unit);
  await bench.pass(1000);
  expect(await offered()).toHaveLength(1);
  await call('lastLines.settle', { reconnect: true });
  expect([await offered(), list()]).toMatchObject([[], [{ id }]]);
});
