import { DISCOVERY_COMMANDS } from '@main/cli/commands/discovery';
import { HISTORY_COMMANDS } from '@main/cli/commands/history';
import { targetFrom } from '@main/cli/target';
import { Terminal } from '@main/cli/terminal';
import { VirtualS100 } from '@main/simulator/s100-ro8';
import { translatorFor } from '@shared/i18n/translator';
import { expect, test } from 'vitest';
import { rig, s100, tr100m } from '../support/rig.js';

const LINE = { port: 'COM3', protocol: 'rtu', baud: 9600, format: '8N2' };

function commandLine(makeUnits = () => []) {
  const bench = rig(makeUnits);
  bench.onEveryPort();
  const said = [];
  const terminal = Object.assign(new Terminal(translatorFor('en'), true, new AbortController().signal), {
    say: (...lines) => said.push(...lines),
    result: () => undefined,
  });
  const contextOf = (flags) => ({ terminal, services: bench.services, flags: { port: 'COM3', ...flags } });
  const { units } = bench.services;
  return {
    bench,
    said,
    know: (place, change = {}) => {
      const { id } = units.open({ ...LINE, ...place });
      return units.update(id, { target: { ...LINE, ...place }, ...change });
    },
    target: (flags) => bench.drive(targetFrom(contextOf({ address: '7', ...flags }))),
    run: (usage, flags, ...words) =>
      bench.drive(
        [...DISCOVERY_COMMANDS, ...HISTORY_COMMANDS]
          .find((spec) => spec.usage.startsWith(usage))
          .run(contextOf(flags), words),
      ),
  };
}

const refusalOf = (promise) =>
  promise.catch(({ kind, problems }) => [kind, ...problems.map(({ code }) => code)]);
const NONE = ['refused', 'cli.missingOption', 'cli.noneRemembered'];

test('the type, line settings and timing come from memory, stated flags win, and --device leaves memory out', async () => {
  const { know, target, said } = commandLine();
  const place = { type: 'tr100m', address: 7, baud: 19200, format: '8E1', timeoutMs: 900, pauseMs: 20 };
  know(place, { name: 'T1' });
  expect(await target({ port: 'com3' })).toEqual({ ...LINE, ...place });
  expect(said).toEqual([expect.stringMatching(/T1, TR-100M #7 .*19200 8E1.*--timeout 900 --pause 20/)]);
  expect(await target({ baud: '4800', protocol: 'ascii', timeout: '50' })).toMatchObject({
    ...place,
    protocol: 'ascii',
    baud: 4800,
    format: '7E1',
    timeoutMs: 50,
  });
  expect(await target({ device: 'tr100m' })).toEqual({ ...LINE, type: 'tr100m', address: 7 });
  expect(said).toHaveLength(2);
});

test('another port or address, a unit that is away and a device of another maker are not taken', async () => {
  const { know, target } = commandLine();
  know({ type: 'tr100m', address: 7, port: 'COM4' });
  know({ type: 'tr100m', address: 8 });
  know({ type: 'pit-me', address: 7 }, { away: true });
  know({ type: 'unknown', address: 7 });
  expect(await refusalOf(target())).toEqual(NONE);
});

test('a gateway is known with and without its port number', async () => {
  const { know, target } = commandLine();
  know({ type: 'pit-me', address: 7, port: 'modbus-tcp://gateway:502' });
  expect(await target({ port: 'MODBUS-TCP://Gateway/' })).toMatchObject({ port: 'modbus-tcp://gateway:502' });
});

test.each([
  [{ type: 'tr100m', baud: 19200 }, { baud: '19200' }],
  [{ type: 'tr600', protocol: 'ziehl', format: '8E1' }, { protocol: 'ziehl' }],
])('two units at one address are listed, until a flag picks one: %o', async (other, flag) => {
  const { know, target, bench } = commandLine();
  know({ type: 'tr100m', address: 7 });
  know({ ...other, address: 7 });
  expect(await refusalOf(target())).toEqual([
    'refused',
    'cli.missingOption',
    'cli.severalRemembered',
    'cli.rememberedChoice',
    'cli.rememberedChoice',
  ]);
  expect(await target(flag)).toMatchObject(other);
  expect(bench.sent()).toEqual([]);
});

test.each([false, true])('a unit is followed over its power cycle (scanned since: %s)', async (scanned) => {
  const { bench, target, run } = commandLine(() => [s100(7)]);
  const move = async (settings, place) =>
    bench.commit(await bench.prepare(bench.unit, settings, { port: 'COM3', ...place }), true);
  await move({ baud: 19200 });
  expect(await target()).toMatchObject({ type: 's100-ro8', baud: 115200 });
  bench.unit.boot();
  if (scanned) await run('scan', { addresses: '7', baud: '19200' });
  expect(await target()).toMatchObject({ type: 's100-ro8', baud: 19200 });

  await move({ address: 9 });
  bench.unit.boot();
  expect(await target({ address: '9' })).toMatchObject({ type: 's100-ro8', address: 9, baud: 19200 });
});

test('a scan leaves its finds remembered, in place of another type that stood there', async () => {
  const { know, target, run } = commandLine(() => [tr100m(7)]);
  know({ type: 'pit-me', address: 7 });
  await run('scan', { addresses: '7' });
  expect(await target()).toMatchObject({ type: 'tr100m', baud: 9600 });
});

test("restore to an address takes the remembered speed only if nothing answers at the factory's, and never for a spare", async () => {
  const { bench, run, said } = commandLine(() => [s100(7), s100(8)]);
  const [fast, other] = bench.units;
  const write = async (unit, settings) =>
    bench.commit(await bench.prepare(unit, settings, { port: 'COM3' }), true);
  await write(fast, { baud: 19200 });
  fast.boot();
  const { historyId } = await write(fast, { watchdogSeconds: 50 });
  const restore = (flags) => run('restore', { address: '7', yes: true, ...flags }, historyId);

  await expect(restore({ latest: true, withLine: true })).rejects.toMatchObject({ kind: 'failed' });
  expect([await restore(), fast.stored.get(45004)]).toEqual([0, 0]);
  expect(said.join()).toMatch(/remembered.*19200/);

  other.stored.set(45000, 7).set(45004, 70);
  other.boot();
  expect(await refusalOf(restore())).toEqual(['refused', 'cli.needsForce']);
});

test('another module at the remembered place is never taken for it', async () => {
  const { bench, target } = commandLine(() => [s100(7)]);
  const own = bench.unit;
  await bench.commit(await bench.prepare(own, { baud: 19200 }, { port: 'COM3' }), true);
  own.boot();
  bench.wire.units.push(new VirtualS100('s100', 4207));
  expect(await target()).toMatchObject({ baud: 19200 });
  own.powered = false;
  expect(await refusalOf(target())).toEqual(['refused', 'unit.isAnother', 'cli.rememberedChoice']);
});

test('units that were noted under two names of one port are both considered', async () => {
  const { know, target } = commandLine();
  know({ type: 'tr100m', address: 7, port: 'modbus-tcp://gateway:502' });
  know({ type: 'pit-me', address: 7, port: 'modbus-tcp://gateway' });
  expect(await refusalOf(target({ port: 'modbus-tcp://gateway' }))).toContain('cli.severalRemembered');
});
