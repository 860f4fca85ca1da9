import { RELAY_TEST } from '@shared/api/tr100m/relay-test';
import { lineOf, linesAfterMove } from '@shared/desk/lines';
import { openSiteOf } from '@shared/desk/open-site';
import { rollOf, worstEntriesFirst } from '@shared/desk/roll';
import { expect, test } from 'vitest';
import { pitMe, rig, targetOf, tr100m, tr600 } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const planned = (name, type, address, settings) => ({
  name,
  type,
  port: 'demo',
  settings: { address, ...settings },
});

/** A site, with the bench's line open and no unit in the list yet. */
async function atSite(makeUnits, devices) {
  const bench = rig(makeUnits);
  const screen = openScreen(bench);
  const site = openSiteOf({ devices });
  await screen.edit({ do: 'open', site });
  await screen.call('port.pause', { port: 'demo', paused: false });
  await bench.pass(8000);
  const entries = () => rollOf(bench.services.desk.desk.site, screen.engine.view().ports)[0].entries;
  const states = () =>
    entries().map(({ unit, row, state }) => [
      unit?.name ?? row?.name,
      state,
      ...(unit?.plan?.differing ?? []),
    ]);
  return { bench, screen, site, entries, states };
}

test('each unit is found at its planned place and stands under its planned name, and nothing is written', async () => {
  const { bench, screen, entries } = await atSite(
    () => [tr100m(1), tr100m(2), tr100m(3, { 109: 2 }), pitMe(4), tr600(5), tr100m(6), pitMe(17)],
    [
      planned('Same', 'tr100m', 1, { tripTemperature: '155' }),
      planned('Other value', 'tr100m', 2, { tripTemperature: 170 }),
      planned('Remote', 'tr100m', 3),
      planned('Other type', 'tr100m', 4),
      planned('Unreadable', 'tr600', 5),
      planned('Gone', 'tr100m', 9),
      planned('Rounded', 'pit-me', 17, { setpoint1: 75 }),
    ],
  );
  expect(bench.writesSent()).toEqual([]);
  await bench.write(bench.units[6], { setpoint1: 75 }, true);
  await screen.open(bench.units[5]);
  expect(
    worstEntriesFirst(entries()).map(({ unit, row, state }) => [unit?.name ?? row?.name, state]),
  ).toEqual([
    ['Remote', 'unfit'],
    ['Other type', 'wrongType'],
    ['Gone', 'missing'],
    ['Other value', 'differs'],
    [undefined, 'extra'],
    ['Unreadable', 'unconfirmed'],
    ['Same', 'asPlanned'],
    ['Rounded', 'asPlanned'],
  ]);
  expect((await bench.history())[0].name).toBe('Rounded');
});

test.each([
  ['a password, which the screens never see', { password: '999' }, ['differs', 'password']],
  ['stop bits, which do not show on the wire', { format: '8N1' }, ['differs', 'format']],
  ['an invalid entry', { tripTemperature: 'hot' }, ['unconfirmed']],
])('%s is not as planned', async (_, settings, standing) => {
  const { states } = await atSite(() => [tr100m(1)], [planned('T', 'tr100m', 1, settings)]);
  expect(states()).toEqual([['T', ...standing]]);
});

test('the standing follows the plan, the keypad and the power', async () => {
  const { bench, screen, site, states } = await atSite(() => [tr100m(1)], [planned('T', 'tr100m', 1)]);
  await screen.edit({
    do: 'change',
    rows: [{ id: site.devices[0].id, texts: { name: 'T1' }, entries: { tripTemperature: 170 } }],
  });
  expect(states()).toEqual([['T1', 'differs', 'tripTemperature']]);
  for (const [happen, state] of [
    [() => (bench.unit.settings[2] = 170), 'asPlanned'],
    [() => (bench.unit.powered = false), 'missing'],
    [() => (bench.unit.powered = true), 'asPlanned'],
  ]) {
    happen();
    await bench.pass(35_000);
    expect(states()).toEqual([['T1', state]]);
  }
  await screen.edit({ do: 'open', site: openSiteOf() });
  expect(states()).toEqual([[undefined, undefined]]);
});

test('a unit keeps its row when it moves, until another answers at the planned place', async () => {
  const { bench, states } = await atSite(() => [tr100m(1)], [planned('T', 'tr100m', 1)]);
  await bench.write(bench.unit, { address: 8 }, true);
  await bench.pass(6000);
  expect(states()).toEqual([['T', 'differs', 'address']]);
  bench.wire.units.push(tr100m(1, { 102: 160 }));
  await bench.pass(30_000);
  expect(states()).toEqual([
    ['T', 'asPlanned'],
    [undefined, 'extra'],
  ]);
});

test('an address that is passed through while typing does not capture the unit there', async () => {
  const { bench, screen, site, states } = await atSite(() => [tr100m(1)], [planned('T12', 'tr100m', 13)]);
  await screen.open(bench.unit);
  for (const address of ['1', '12']) {
    await screen.edit({ do: 'change', rows: [{ id: site.devices[0].id, texts: {}, entries: { address } }] });
    await bench.pass(5000);
  }
  expect(states()).toEqual([
    [undefined, 'extra'],
    ['T12', 'missing'],
  ]);
});

test('work left under an adapter’s old name is offered to the unit that looks the same, and to no other', async () => {
  const bench = rig(() => [tr100m(1)]);
  bench.onEveryPort();
  const { call, edit, list } = openScreen(bench);
  async function openOn(port) {
    const id = await call('device.add', { target: { ...targetOf(bench.unit), port } });
    await bench.pass(3000);
    return id;
  }
  const knownId = await openOn('COM3');
  await edit({ do: 'draft', unitId: knownId, entries: { tripTemperature: '161' } });
  await call('port.close', { port: 'COM3' });
  const id = await openOn('COM7');
  expect(list()).toMatchObject([{ id, workElsewhere: [{ unitId: knownId, port: 'COM3' }] }]);
  await call('device.claim', { id, knownId });
  await bench.pass(3000);
  expect(list().map((unit) => [unit.id, unit.target.port, unit.problem, unit.doubtedAt])).toEqual([
    [knownId, 'COM7', undefined, undefined],
  ]);

  await call('port.close', { port: 'COM7' });
  bench.unit.settings[2] = 170;
  const stranger = await openOn('COM9');
  expect(list()[0].workElsewhere).toBeUndefined();
  await expect(call('device.claim', { id: stranger, knownId })).rejects.toMatchObject({
    code: 'elsewhere.notAlike',
  });
  expect(bench.writesSent()).toEqual([]);
});

test('a twin that is not in remote control cannot be claimed for the relay that was left in it', async () => {
  const bench = rig(() => [tr100m(1)]);
  bench.onEveryPort();
  const job = await bench.job(RELAY_TEST, bench.unit, {}, { port: 'COM3' });
  await bench.commit(await job.act({ do: 'takeControl' }), true);
  await bench.restart();
  bench.onEveryPort();
  await bench.pass(30_000);
  const { call, list } = openScreen(bench);
  const [{ unitId: knownId }] = (await call('workspace.get')).leftInTest;
  async function offersOn(port) {
    const id = await call('device.add', { target: { ...targetOf(bench.unit), port } });
    await bench.pass(3000);
    return list().find((each) => each.id === id).workElsewhere;
  }
  expect(await offersOn('COM7')).toEqual([{ unitId: knownId, port: 'COM3' }]);
  await call('port.close', { port: 'COM7' });
  bench.wire.units[0] = tr100m(1);
  expect(await offersOn('COM9')).toBeUndefined();
});

test('a unit at another speed than the plan’s is one entry, which differs', async () => {
  const { bench, screen, states } = await atSite(
    () => [tr100m(1)],
    [planned('T', 'tr100m', 1, { baud: 19200 })],
  );
  expect(states()).toEqual([['T', 'missing']]);
  await screen.open(bench.unit);
  expect(states()).toEqual([['T', 'differs', 'baud']]);
});

test('one unit does not stand for two rows', async () => {
  const { states } = await atSite(() => [tr100m(1)], [planned('A', 'tr100m', 1), planned('B', 'tr100m', 1)]);
  expect(states()).toEqual([
    ['A', 'asPlanned'],
    ['B', 'unread'],
  ]);
});

test('a paused line is not searched', async () => {
  const { bench, screen, states } = await atSite(() => [], [planned('T', 'tr100m', 1)]);
  await screen.call('port.pause', { port: 'demo', paused: true });
  bench.wire.units.push(tr100m(1));
  await bench.pass(60_000);
  expect(states()).toEqual([['T', 'missing']]);
});

test.each([
  ['COM3', 'COM3'],
  [undefined, ''],
])('virtual units stay out of a site on the port %s until they are asked in', async (port, key) => {
  const { bench, screen, states } = await atSite(() => [tr100m(1)], [{ ...planned('T', 'tr100m', 1), port }]);
  await screen.call('device.add', { target: targetOf(bench.unit) });
  await bench.pass(2000);
  expect(states()).toEqual([[undefined, undefined]]);
  await screen.edit({ do: 'lines', lines: { [key]: 'demo' } });
  expect(states()).toEqual([['T', 'asPlanned']]);
});

test.each([
  [undefined, {}, ['demo', 'COM7'], 'COM7'],
  [undefined, {}, ['COM7', 'COM8'], undefined],
  ['com3', {}, ['COM7'], 'COM3'],
  ['com3', { COM3: 'COM7' }, [], 'COM7'],
  ['constructor', {}, [], 'constructor'],
])('a row on the port %s, with %j and %j open, is on %s', (port, lines, open, line) => {
  expect(
    lineOf(
      { port },
      { lines },
      open.map((name) => ({ name })),
    ),
  ).toBe(line);
});

test("the plan's devices go along when their line is tried as the other kind of converter, and back", () => {
  const [plain, gateway] = ['tcp://cabinet:502', 'modbus-tcp://cabinet:502'];
  const site = { devices: [{ port: plain }, { port: 'COM3' }, { port: 'COM4' }, {}], lines: { COM3: plain } };
  const lines = linesAfterMove(site, plain, gateway);
  expect(lines).toEqual({ [plain]: gateway, COM3: gateway });
  expect(linesAfterMove({ ...site, lines }, gateway, plain)).toEqual(site.lines);
});
