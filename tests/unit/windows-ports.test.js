import { benchUnits } from '@main/simulator/registry';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tickLikeWindows } from '../support/coarse-timers.js';
import { codeOf, pitMe, rig, s100, scripted, targetOf, tr100m, tr600 } from '../support/rig.js';
import { WindowsAdapter } from '../support/windows-adapter.js';

const cabinet = () => [tr100m(7), pitMe(17), s100(3), tr600(5)];
const FEW = { addresses: [3, 5, 7, 17] };
const addressesIn = ({ devices }) => devices.map(({ address }) => address).sort((a, b) => a - b);

function onCom3(makeUnits, habits) {
  const bench = rig(makeUnits, { port: 'COM3' });
  return { bench, adapter: Object.assign(new WindowsAdapter(bench.wire), habits) };
}

describe('"Access denied" just after our own close', () => {
  test('does not stop a scan', async () => {
    const scan = await onCom3(cabinet, { releaseMs: 900 }).bench.scan(FEW);
    expect([scan.phase, scan.notices, addressesIn(scan)]).toEqual(['done', [], [3, 5, 7, 17]]);
  });

  test.each([true, false])(
    'does not fail a change of line settings (speed on an open port: %s)',
    async (can) => {
      const { bench } = onCom3(() => [tr100m(7)], { releaseMs: 900, takesSpeedWhileOpen: can });
      const { results } = await bench.write(bench.unit, { baud: 19200, format: '8E1' }, true);
      expect(results.map(({ status }) => status)).toEqual(['verified', 'verified']);
      expect(bench.unit.dialect).toMatchObject({ baud: 19200, format: '8E1' });
    },
  );

  test('a change of speed alone does not open the port again', async () => {
    const { bench, adapter } = onCom3(() => [tr100m(7), tr100m(8, { 112: 3 })]);
    for (const unit of [...bench.units, ...bench.units]) await bench.read(unit);
    expect([bench.units.map(({ dialect }) => dialect.baud), adapter.opens]).toEqual([[9600, 19200], 1]);
  });

  test('a port that stays denied is in use, and is waited for only once', async () => {
    const { bench, adapter } = onCom3(() => [tr100m(7)], { heldUntil: Infinity });
    expect(await codeOf(bench.read(bench.unit))).toBe('port.busy');
    const refusedAt = performance.now();
    expect([await codeOf(bench.read(bench.unit)), performance.now()]).toEqual(['port.busy', refusedAt]);
    adapter.heldUntil = 0;
    expect((await bench.read(bench.unit)).settings.address).toBe(7);
  });
});

describe('an adapter that does not work', () => {
  test.each([
    ['error 31 at every setting', () => 31],
    ['error 31 at the commonest setting', ({ baud, format }) => baud === 9600 && format === '8N2' && 31],
    ['error 87 at every setting', () => 87],
    ['a timeout at every setting', () => 121],
  ])('fails a scan with %s, and says to replug it or roll its driver back', async (_, refusal) => {
    const { bench } = onCom3(cabinet, { refusal });
    const { phase, notices } = await bench.scan(FEW);
    expect([phase, notices.map(({ code }) => code), bench.bus.fault.code]).toEqual([
      'failed',
      ['port.notWorking'],
      'port.notWorking',
    ]);
    expect(translatorFor('en').message(notices[0])).toMatch(/plug it in again.*roll its driver back/);
  });

  test('fails a scan that it dies in, which keeps what it had found', async () => {
    const { bench, adapter } = onCom3(cabinet);
    const scan = await bench.scan(FEW, { onFound: () => (adapter.refusal = () => 31) });
    expect([scan.phase, scan.notices.at(-1).code, scan.devices.length > 0]).toEqual([
      'failed',
      'port.notWorking',
      true,
    ]);
  });

  test.each([
    [{ writeError: 31 }, 'code 31'],
    [{ hangs: ['open'] }, 'ETIMEDOUT'],
    [{ hangs: ['write', 'drain'] }, 'ETIMEDOUT'],
    [{ hangs: ['write', 'drain', 'close'] }, 'ETIMEDOUT'],
  ])('fails a read, with %j', async (habits, detail) => {
    const { bench } = onCom3(() => [tr100m(7)], habits);
    expect((await bench.read(bench.unit).catch((error) => error)).problems).toMatchObject([
      { code: 'port.notWorking', params: { detail: expect.stringContaining(detail) } },
    ]);
  });

  test('at a change of speed is opened anew, or fails the scan', async () => {
    const { bench, adapter } = onCom3(cabinet, { hangs: ['update'] });
    expect(addressesIn(await bench.scan(FEW))).toEqual([3, 5, 7, 17]);
    await bench.drive(bench.ports.releaseAll());
    adapter.hangs = ['update', 'close'];
    const { phase, notices } = await bench.scan(FEW);
    expect([phase, notices.at(-1).code]).toEqual(['failed', 'port.notWorking']);
  });

  test('fails a scan that only listens', async () => {
    const scan = await onCom3(cabinet, { refusal: () => 31 }).bench.scan({ mode: 'listen', seconds: 5 });
    expect([scan.phase, scan.notices[0].code]).toEqual(['failed', 'port.notWorking']);
  });

  test.each([31, 87])('is told from one that lacks a speed (error %i), which a scan skips', async (code) => {
    const { bench } = onCom3(cabinet, { refusal: ({ baud }) => baud === 115200 && code });
    const scan = await bench.scan(FEW);
    expect([scan.phase, addressesIn(scan), scan.notices[0].code]).toEqual([
      'done',
      [5, 7, 17],
      'scan.skippedLine',
    ]);
    const ofThatSpeed = await bench.scan({ ...FEW, baud: 115200 });
    expect([ofThatSpeed.phase, ofThatSpeed.notices.at(-1).code]).toEqual(['failed', 'port.lineRefused']);
  });
});

describe('counts as unplugged', () => {
  test('a port whose stream has ended; the next read opens it again', async () => {
    const { bench, adapter } = onCom3(() => [tr100m(7)]);
    await bench.read(bench.unit);
    adapter.endStream();
    await bench.pass(10);
    expect(bench.bus.fault.code).toBe('port.lost');
    expect([(await bench.read(bench.unit)).settings.address, adapter.opens]).toEqual([7, 2]);
  });

  test('a port on which a write never ends', async () => {
    const { bench, adapter } = onCom3(() => [tr100m(7)], { hangs: ['write', 'drain'] });
    const read = bench.services.inspector.look({ ...targetOf(bench.unit), port: 'COM3' });
    await bench.pass(1000);
    adapter.hangs = [];
    expect([(await bench.drive(read)).settings.address, adapter.opens]).toEqual([7, 2]);
  });
});

describe('with timers that tick every 15.6 ms', () => {
  /** The simulated clock moves only for a timer, so a turn of the event loop is made to take a millisecond. */
  function coarsenTimers() {
    const { setTimeout } = globalThis;
    vi.stubGlobal('setImmediate', (callback) => setTimeout(callback, 1));
    vi.stubGlobal('clearImmediate', clearTimeout);
    const restore = tickLikeWindows();
    onTestFinished(() => (restore(), vi.unstubAllGlobals()));
  }

  async function waitsOf(priority, lengths) {
    const { bus, drive } = scripted(() => undefined);
    coarsenTimers();
    async function wait(channel, ms) {
      const start = performance.now();
      await channel.waitUntil(() => start + ms);
      return performance.now() - start;
    }
    const waitAll = async ({ channel }) => {
      const waits = [];
      for (const ms of [500, ...lengths]) waits.push(await wait(channel, ms));
      return waits.slice(1);
    };
    return drive(bus.run(priority, waitAll));
  }

  test('each wait of a scan ends when it is due', async () => {
    expect(await waitsOf('scan', [2, 17, 26, 26, 240])).toEqual([2, 17, 26, 26, 240]);
  });

  test('another wait ends at its tick, and does not wait for a second', async () => {
    for (const ms of await waitsOf('poll', [4, 4, 4, 4])) expect(ms).toBeLessThanOrEqual(17);
  });

  test('the virtual bench, whose own timers tick so too, is found whole', async () => {
    const bench = rig(benchUnits);
    coarsenTimers();
    const scan = await bench.scan();
    expect([scan.devices.map(({ type }) => type).sort(), scan.suspects]).toEqual([
      bench.units.map(({ type }) => type).sort(),
      [],
    ]);
  });
});
