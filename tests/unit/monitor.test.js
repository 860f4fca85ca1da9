import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codeOf, rig, s100, targetOf, tr100m } from '../support/rig.js';
import { useSandbox } from '../support/sandbox.js';
import { openScreen } from '../support/screen.js';

const codes = ({ conditions }) => conditions.map(({ code }) => code);

async function recording(makeUnits, options) {
  const path = useSandbox().path('log.csv');
  const bench = rig(makeUnits, options);
  const screen = openScreen(bench, { pickPathToSave: async () => path });
  const id = await screen.open(bench.unit);
  await screen.call('recording.start', { id, intervalSeconds: 1 });
  const rows = () => screen.list().find((each) => each.id === id).recording.rows;
  const untilRows = async (more) => {
    for (const wanted = rows() + more; rows() < wanted;) await bench.pass(100);
  };
  await untilRows(2);
  const stop = async () => {
    await screen.call('recording.stop', { id });
    return readFileSync(path, 'utf8').trim().split('\r\n');
  };
  return { bench, ...screen, id, untilRows, stop };
}

test('the list shows a unit’s conditions as they come and go', async () => {
  const bench = rig(() => [tr100m(1)]);
  const { open, list } = openScreen(bench);
  await open(bench.unit);
  expect(codes(list()[0])).toEqual([]);
  bench.unit.sensors.sensors[1].condition = 'open';
  await bench.pass(1500);
  expect(codes(list()[0])).toContain('condition.sensorOpen');
  bench.unit.sensors.sensors[1].condition = 'ok';
  await bench.pass(1500);
  expect(codes(list()[0])).toEqual([]);
});

test('a row keeps its id and name through a move that waits for a power cycle, and through a restart', async () => {
  const bench = rig(() => [s100(3)]);
  const { open, list, call, engine } = openScreen(bench);
  const id = await open(bench.unit);
  await call('device.update', { id, name: 'Fans' });
  await bench.write(bench.unit, { address: 9 });
  await bench.pass(1500);
  expect([codes(list()[0]), engine.view().pendingMoves]).toMatchObject([
    ['condition.linePending', 'condition.settingChanged'],
    [{ unitId: id, route: { address: 9 } }],
  ]);
  bench.unit.powerCycle();
  await bench.pass(8000);
  const moved = { id, name: 'Fans', target: { address: 9 }, conditions: [], problem: undefined };
  expect([list(), engine.view().pendingMoves]).toMatchObject([[moved], []]);

  await bench.restart();
  const again = openScreen(bench);
  await again.open(bench.unit);
  expect(again.list()).toMatchObject([moved]);
});

test('another module at the same address gets a row of its own, without the first one’s name or history', async () => {
  const bench = rig(() => [s100(3)]);
  const { open, list, call } = openScreen(bench);
  const id = await open(bench.unit);
  await call('device.update', { id, name: 'Fans' });
  await bench.write(bench.unit, { watchdogSeconds: 50 });
  bench.units[0] = s100(103);
  await bench.pass(20_000);
  expect(list()).toMatchObject([{ replaces: id, name: undefined, identity: { serialNumber: 4203 } }]);
  expect(await call('history.list', { unitId: list()[0].id, limit: 9 })).toEqual([]);
  expect(await call('history.list', { unitId: id, limit: 9 })).toHaveLength(1);
});

test('after a write that was not confirmed, the old value is not shown, and the new one is once it can be read', async () => {
  const bench = rig(() => [tr100m(1)]);
  const { unit } = bench;
  const { open, list } = openScreen(bench);
  await open(unit);
  const serve = unit.serve.bind(unit);
  unit.serve = (fn, data) => ((unit.powered = fn !== 6), serve(fn, data));
  await bench.write(unit, { tripTemperature: 170 });
  expect([list()[0].settings.tripTemperature, list()[0].settings.alarmTemperature]).toEqual([undefined, 145]);
  unit.powered = true;
  await bench.pass(5000);
  expect(list()[0].settings.tripTemperature).toBe(170);
});

test('a paused line is silent though it is being recorded, and the log marks the gap', async () => {
  const { bench, call, id, untilRows, stop } = await recording(() => [tr100m(1)]);
  await call('port.pause', { port: 'demo', paused: true });
  await bench.pass(1000);
  const sent = bench.sent().length;
  await bench.pass(30_000);
  expect([bench.sent().length, await codeOf(call('recording.start', { id, intervalSeconds: 1 }))]).toEqual([
    sent,
    'log.paused',
  ]);
  await call('port.pause', { port: 'demo', paused: false });
  await untilRows(2);
  const lines = await stop();
  expect([lines.filter((line) => line.includes('log.paused')).length, lines.at(-1)]).toEqual([
    1,
    expect.stringContaining(',96,ok,'),
  ]);
});

test('a recording takes no values from another unit that answers in its place', async () => {
  const { bench, untilRows, stop } = await recording(() => [s100(3)]);
  bench.unit.powered = false;
  await untilRows(2);
  bench.units[0] = Object.assign(s100(103), { outputs: 255 });
  await untilRows(3);
  const lines = await stop();
  expect(lines.at(-1)).toMatch(/Z,+unit\.anotherHere,/);
  expect(lines.join()).not.toContain('1,1,1');
});

test('the computer is kept awake during a write and a recording, and no longer', async () => {
  const events = [];
  const keepAwake = () => (events.push('awake'), () => events.push('may sleep'));
  const { bench, stop } = await recording(() => [tr100m(1)], { keepAwake });
  await bench.write(bench.unit, { relayDelay: 9 });
  expect(events).toEqual(['awake']);
  await stop();
  await bench.write(bench.unit, { relayDelay: 8 });
  expect(events).toEqual(['awake', 'may sleep', 'awake', 'may sleep']);
});

test('a port that only a write has opened is on screen, where it can be let go', async () => {
  const bench = rig(() => [tr100m(1)]);
  const { call, engine } = openScreen(bench);
  await call('device.read', { target: targetOf(bench.unit) });
  expect(engine.view().ports).toMatchObject([{ name: 'demo', devices: [] }]);
});
