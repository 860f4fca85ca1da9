import { appTranslatorFor } from '@shared/i18n/app-wording';
import { messages } from '@shared/i18n/messages';
import { LANGUAGES } from '@shared/i18n/text';
import { isMissing } from '@shared/desk/roll';
import { isOver, isSaidAbove, subjectOf } from '@shared/retelling';
import { describe, expect, test } from 'vitest';
import { codeOf, pitMe, rig, s100, targetOf, tr100m } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

function onScreen(makeUnits) {
  const bench = rig(makeUnits);
  const screen = openScreen(bench);
  const line = () => screen.engine.view().ports[0];
  async function scan(options) {
    await screen.call('scan.start', { port: 'demo', options });
    while (['listening', 'sweeping'].includes(line().scan?.phase)) await bench.pass(500);
    await bench.pass(500);
  }
  async function listAt(unit, change) {
    const target = { ...targetOf(unit), ...change };
    const id = await screen.call('device.add', { target });
    await screen.call('device.watch', { id });
    await bench.pass(4000);
    return { id, target };
  }
  return { bench, ...screen, line, scan, listAt };
}

describe('find it', () => {
  test.each([
    ['TR-100M', () => tr100m(7), { baud: 2400 }],
    ['PIT ME', () => pitMe(17), { baud: 19200 }],
    ['S-100-RO8', () => s100(3), { baud: 9600, format: '8E1' }],
  ])(
    'corrects the row of a %s that was listed at other line settings, and only reads',
    async (_, make, wrong) => {
      const { bench, call, list, listAt, line } = onScreen(() => [make()]);
      const { id, target } = await listAt(bench.unit, wrong);
      await call('device.update', { id, name: 'Bay 2' });
      expect(list()[0].problem.code).toBe('bus.noReply');
      await call('find.run', { target });
      await bench.pass(3000);
      expect(list()).toMatchObject([{ name: 'Bay 2', target: targetOf(bench.unit), problem: undefined }]);
      expect([line().finds, bench.writesSent()]).toEqual([[], []]);
    },
  );

  test('a scan corrects such a row too', async () => {
    const { bench, list, listAt, scan } = onScreen(() => [tr100m(7)]);
    await listAt(bench.unit, { baud: 2400 });
    await scan({ addresses: [7] });
    expect(list()).toMatchObject([{ target: targetOf(bench.unit), problem: undefined }]);
  });

  test('follows a known unit whose speed was changed by other means', async () => {
    const { bench, call, list, listAt } = onScreen(() => [s100(3)]);
    const { id, target } = await listAt(bench.unit);
    bench.unit.stored.set(45001, 192);
    bench.unit.powerCycle();
    await bench.pass(5000);
    await call('find.run', { target });
    await bench.pass(3000);
    expect(list()).toMatchObject([{ id, target: { baud: 19200 }, problem: undefined }]);
  });

  test('says what else answers at the address, and forgets its failure once the unit is back', async () => {
    const { bench, call, listAt, line } = onScreen(() => [tr100m(7)]);
    const { target } = await listAt(bench.unit);
    bench.unit.powered = false;
    expect(await call('find.run', { target })).toBeUndefined();
    expect(line().finds).toMatchObject([{ running: false, problems: [{ code: 'find.none' }] }]);
    bench.unit.powered = true;
    await bench.pass(8000);
    expect(line().finds).toEqual([]);

    await call('find.run', { target: { ...target, type: 'pit-me' } });
    expect(line().finds[0].others).toMatchObject([{ type: 'tr100m', baud: 9600 }]);
  });

  test('a known unit that is opened as another type is not taken for a newcomer', async () => {
    const { bench, list, listAt } = onScreen(() => [tr100m(7)]);
    const { id } = await listAt(bench.unit);
    await listAt(bench.unit, { type: 'pit-me' });
    await bench.pass(25_000);
    expect(list()).toMatchObject([{ id, takenFor: 'pit-me' }]);
  });

  test('sends nothing on a paused line', async () => {
    const { bench, call, listAt } = onScreen(() => [tr100m(7)]);
    const { target } = await listAt(bench.unit, { baud: 2400 });
    await call('port.pause', { port: 'demo', paused: true });
    expect(await codeOf(call('find.run', { target }))).toBe('find.paused');
  });
});

describe('an unplugged adapter', () => {
  test('is the fault of the line, makes no unit missing, and ends for all units at once', async () => {
    const { bench, open, line, list } = onScreen(() => [tr100m(1), pitMe(2)]);
    for (const unit of bench.units) await open(unit);
    bench.faults.unplugged = true;
    await bench.pass(60_000);
    expect(line().problem.code).toBe('port.missing');
    expect(list().map((unit) => isMissing({ unit }))).toEqual([false, false]);
    const pluggedAt = Date.now();
    bench.faults.unplugged = false;
    await bench.pass(3000);
    expect([line().problem, ...list().map(({ problem, readAt }) => [problem, readAt > pluggedAt])]).toEqual([
      undefined,
      [undefined, true],
      [undefined, true],
    ]);
  });

  test('is seen to be back on a paused line, where nothing is sent', async () => {
    const { bench, open, line, call } = onScreen(() => [tr100m(1)]);
    await open(bench.unit);
    bench.faults.unplugged = true;
    await bench.pass(2000);
    await call('port.pause', { port: 'demo', paused: true });
    const { length } = bench.sent();
    bench.faults.unplugged = false;
    await bench.pass(2000);
    expect([line().problem, bench.sent().length]).toEqual([undefined, length]);
  });

  test('is not opened again after Disconnect', async () => {
    const { bench, open, call, engine } = onScreen(() => [tr100m(1)]);
    await open(bench.unit);
    bench.faults.unplugged = true;
    await bench.pass(2000);
    await call('port.close', { port: 'demo' });
    bench.faults.unplugged = false;
    await bench.pass(5000);
    expect([engine.view().ports, bench.wire.taps.size]).toEqual([[], 0]);
  });
});

describe('an ended scan', () => {
  test('that the adapter cut short says so once the adapter is back', async () => {
    const { bench, scan, line } = onScreen(() => [tr100m(1)]);
    bench.faults.unplugged = true;
    await scan({ addresses: [1] });
    expect(line().problem.code).toBe('port.missing');
    bench.faults.unplugged = false;
    await bench.pass(2000);
    expect(line()).toMatchObject({ problem: undefined, scan: { notices: [{ code: 'scan.cutShort' }] } });
  });

  test('stops saying "nothing found" once a unit is listed', async () => {
    const { bench, scan, line, open } = onScreen(() => [tr100m(1)]);
    await scan({ addresses: [9] });
    expect(line().scan).toMatchObject({ phase: 'done', devices: [] });
    await open(bench.unit);
    expect(line().scan).toBeUndefined();
  });

  test('stops counting a unit that was removed', async () => {
    const { scan, line, list, call } = onScreen(() => [tr100m(1)]);
    await scan({ addresses: [1] });
    expect(line().scan.devices).toHaveLength(1);
    await call('device.remove', { id: list()[0].id });
    expect(line().scan).toBeUndefined();
  });
});

test('a failed read is not said twice on its unit’s screen, and is over once that unit answers', async () => {
  const { bench, open, line, list, engine } = onScreen(() => [tr100m(1), pitMe(2)]);
  await open(bench.units[1]);
  await open(bench.unit);
  bench.unit.powered = false;
  const [problem] = (await bench.read(bench.unit).catch((failure) => failure)).problems;
  const since = Date.now();
  const subject = () => subjectOf(problem, engine.view().ports, {});
  await bench.pass(10_000);
  expect(list().map((unit) => isSaidAbove(problem, subject(), { port: line(), unit }))).toEqual([
    true,
    false,
  ]);
  expect(isOver(problem, subject(), since)).toBe(false);
  bench.unit.powered = true;
  await bench.pass(8000);
  expect(isOver(problem, subject(), since)).toBe(true);
});

test.each(LANGUAGES)('in %s the app speaks of no command, flag or package', (language) => {
  const t = appTranslatorFor(language);
  const ofCommandLine =
    /^(cli|command|option|serve)\.|\.only[A-Z]|^(pit\.apply\.|port\.brltty|site\.whichDevice|relayTest\.needsForce|watchdog\.howToTry)/;
  const technical = /buswright [a-z]|[ (]--[a-z]|brltty/;
  expect(
    Object.keys(messages).filter((code) => !ofCommandLine.test(code) && technical.test(t(code))),
  ).toEqual([]);
});
