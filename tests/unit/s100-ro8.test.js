import { WATCHDOG_TEST } from '@shared/api/s100-ro8/watchdog-test';
import { bystanderMessages, isOutdated } from '@shared/devices/s100-ro8/watchdog';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { codeOf, rig, s100 } from '../support/rig.js';

const levels = ({ conditions }) => conditions.map(({ level, code }) => `${level} ${code}`);

async function powerCycle({ unit, pass }) {
  unit.powerCycle();
  await pass(2100);
}

describe('conditions', () => {
  test.each([
    ...[0, 1, 2, 4].map((bit) => [bit, ['unfit condition.moduleFault']]),
    ...[6, 7].map((bit) => [bit, ['attention condition.lineErrors']]),
    ...[5, 8, 9].map((bit) => [bit, []]),
  ])('status bit D%i gives %j', async (bit, expected) => {
    const { unit, examine } = rig(() => [s100(3)]);
    unit.faultBits = 1 << bit;
    expect(levels(await examine(unit))).toEqual(expected);
  });

  test('stored line settings that are not those in use make it unfit, whoever stored them', async () => {
    const bench = rig(() => [s100(3)]);
    bench.unit.stored.set(45001, 192);
    expect((await bench.examine(bench.unit)).conditions).toEqual([
      { level: 'unfit', code: 'condition.linePending', params: { address: 3, line: 'Modbus RTU 19200 8N1' } },
    ]);
    await powerCycle(bench);
    expect(levels(await bench.examine(bench.unit))).toEqual([]);
  });

  test('a watchdog that waits for its power cycle needs attention', async () => {
    const bench = rig(() => [s100(3)]);
    expect(levels(await bench.write(bench.unit, { watchdogSeconds: 5 }))).toEqual([
      'attention condition.settingChanged',
    ]);
    await powerCycle(bench);
    expect(levels(await bench.examine(bench.unit))).toEqual([]);
  });
});

test.each([1, 3, 4, 6])(
  'exception %i on the fallback register fails the read, and nothing goes to the presets',
  async (exception) => {
    const { unit, read, write, writesSent } = rig(() => [s100(3)]);
    intercept(unit, 3, (data, usual) => (data[0] * 256 + data[1] === 45005 ? exception : usual()));
    await expect(read(unit)).rejects.toMatchObject({
      kind: 'failed',
      problems: [{ code: 'bus.exception', params: { exception } }],
    });
    expect([await codeOf(write(unit, { fallbackOutputs: [1] })), writesSent()]).toEqual([
      'bus.exception',
      [],
    ]);
  },
);

test('a pending change of address survives a restart of the app, and is followed through the power cycle', async () => {
  const bench = rig(() => [s100(3)]);
  const { unitId } = await bench.examine(bench.unit);
  await bench.write(bench.unit, { address: 40 });
  await bench.restart({ cleanly: true });
  expect(bench.services.units.get(unitId)).toMatchObject({
    target: { address: 3 },
    pendingRoute: { address: 40, baud: 115200 },
  });
  await powerCycle(bench);
  expect(await bench.examine(bench.unit)).toMatchObject({
    unitId,
    target: { address: 40 },
    pendingRoute: undefined,
  });
});

describe('the watchdog test', () => {
  const RUN = { do: 'run' };
  const left = ({ drive, services }) => drive(services.waysBack.left());

  /** Output 1 is on, and the fallback state is output 3. */
  async function ready({ seconds = 30, register, fallbackOutputs = [3], others = [] } = {}) {
    const bench = rig(() => [s100(3, register), ...others.map((address) => s100(address))]);
    await bench.write(bench.unit, { watchdogSeconds: seconds, fallbackOutputs });
    await powerCycle(bench);
    await bench.write(bench.unit, { output1: true });
    return { bench, unit: bench.unit, job: await bench.job(WATCHDOG_TEST, bench.unit, {}) };
  }

  /** Starts a run, and comes back a second into its silence. */
  async function inSilence(options) {
    const { bench, job, unit } = await ready(options);
    const running = job.begin(RUN);
    await bench.pass(1000);
    return { bench, job, unit, ended: () => bench.drive(running) };
  }

  function loseReplies(unit, count) {
    const hear = unit.hear.bind(unit);
    unit.hear = (frame) => {
      const reply = hear(frame);
      return count-- > 0 ? undefined : reply;
    };
  }

  test.each([45005, 45028, 45026])(
    'proves the fallback state in %i, and restores the outputs',
    async (register) => {
      const { bench, job, unit } = await ready({ register });
      await job.act(RUN);
      expect(job.state.run).toEqual({
        verdict: 'passed',
        silentSeconds: 31,
        before: [1],
        expected: [3],
        after: [3],
        restored: true,
      });
      expect([unit.outputs, await left(bench)]).toEqual([0b001, []]);
    },
  );

  test('fails where the fallback state is ignored', async () => {
    const { job, unit } = await ready();
    unit.ignoresFallback = true;
    await job.act(RUN);
    expect(job.state.run).toMatchObject({ verdict: 'failed', after: [1], restored: true });
  });

  test('proves nothing on outputs that stand in the fallback state, and each run keeps its own way back', async () => {
    const { bench, job, unit } = await ready();
    await job.act(RUN);
    await bench.write(unit, { output1: false, output3: true });
    await job.act(RUN);
    expect([job.state.run.verdict, unit.outputs]).toEqual(['inconclusive', 0b100]);
  });

  test.each([
    ['D9 shows it', 0, true, { verdict: 'inconclusive', doubt: 'restarted' }],
    ['D9 was set already', 1 << 9, true, { verdict: 'passed', doubt: 'mayHaveRestarted' }],
    ['D9 rules it out', 0, false, { verdict: 'passed' }],
  ])('says when a fallback to all off may be a loss of power: %s', async (_, status, losesPower, run) => {
    const { bench, job, unit } = await ready({ fallbackOutputs: [] });
    Object.assign(unit, { status, ignoresFallback: losesPower });
    const running = job.begin(RUN);
    await bench.pass(5000);
    if (losesPower) unit.powerCycle();
    await bench.drive(running);
    expect(job.state.run).toMatchObject({ ...run, after: [], restored: true });
  });

  test.each([{ watchdogSeconds: 40 }, { fallbackOutputs: [4] }])(
    'a pass does not outlive %j, which proves nothing before its power cycle',
    async (change) => {
      const { bench, job, unit } = await ready();
      const isWithdrawn = async () => isOutdated(job.state.run, (await bench.examine(unit)).settings);
      await job.act(RUN);
      expect(await isWithdrawn()).toBe(false);
      await bench.write(unit, change);
      expect(await isWithdrawn()).toBe(true);
      await job.act(RUN);
      expect(job.state.run).toMatchObject({ verdict: 'inconclusive', doubt: 'notInForce' });
      await powerCycle(bench);
      await job.act(RUN);
      expect(job.state.run.verdict).toBe('passed');
    },
  );

  test('names the other modules that its silence switched or that fell silent, and writes to none', async () => {
    const { bench, job } = await ready({ others: [4, 5, 6] });
    const [, dropped, steady, lost] = bench.units;
    for (const registers of [dropped.stored, dropped.active]) registers.set(45004, 200).set(45005, 0b1000);
    for (const other of [dropped, steady, lost]) {
      await bench.examine(other);
      other.outputs = 0b11;
    }
    const running = job.begin(RUN);
    await bench.pass(5000);
    lost.powered = false;
    await bench.drive(running);
    expect(job.state.run).toMatchObject({
      verdict: 'passed',
      others: [
        { target: { address: 4 }, before: [1, 2], after: [4] },
        { target: { address: 6 }, before: [1, 2], after: undefined },
      ],
    });
    expect(bystanderMessages(translatorFor('en'), job.state.run)).toMatchObject([
      { code: 'watchdog.otherChanged', params: { before: '1, 2', after: '4' } },
      { code: 'watchdog.otherUnread' },
    ]);
    expect([dropped.outputs, steady.outputs]).toEqual([0b1000, 0b11]);
  });

  test('is refused with the watchdog off, or with no way back on disk', async () => {
    const { bench, job, unit } = await ready();
    bench.disk.broken = true;
    expect(await codeOf(job.act(RUN))).toBe('job.noWayBack');
    unit.stored.set(45004, 0);
    expect([await codeOf(job.act(RUN)), unit.outputs, job.state.run]).toEqual([
      's100.watchdogOff',
      0b001,
      undefined,
    ]);
  });

  test('keeps other work off the line during its silence', async () => {
    const { bench, job, unit, ended } = await inSilence();
    await bench.pass(15_000);
    await bench.examine(unit);
    await ended();
    expect(job.state.run.verdict).toBe('passed');
  });

  test('can be stopped', async () => {
    const { bench, job, unit } = await inSilence({ seconds: 600 });
    const began = Date.now();
    await job.stop();
    expect(job.state.run).toMatchObject({ verdict: 'cancelled', restored: true });
    expect([unit.outputs, await left(bench), Date.now() - began < 1000]).toEqual([0b001, [], true]);
  });

  test.each([
    [3, 'passed'],
    [6, 'passed'],
    [12, 'unread'],
  ])(
    'with %i replies lost after the silence it ends as %s, with the outputs restored',
    async (count, verdict) => {
      const { bench, job, unit, ended } = await inSilence();
      loseReplies(unit, count);
      await ended();
      expect([job.state.run, unit.outputs, await left(bench)]).toMatchObject([
        { verdict, restored: true },
        0b001,
        [],
      ]);
    },
  );

  test('on a line that stays dead it says that the outputs are not restored, and restores them later', async () => {
    const { bench, job, unit, ended } = await inSilence();
    bench.faults.loss = 1;
    await ended();
    expect(job.state.run).toMatchObject({
      verdict: 'unread',
      restored: false,
      problems: [{ code: 'bus.noReply' }],
    });
    expect(await left(bench)).toMatchObject([{ settings: { output1: true, output3: false } }]);
    bench.faults.loss = 0;
    await bench.pass(10_000);
    expect([unit.outputs, await left(bench)]).toEqual([0b001, []]);
  });

  test('a module swapped in during the silence is neither judged nor written', async () => {
    const { bench, job, unit, ended } = await inSilence();
    unit.serialNumber = 5503;
    await ended();
    expect([job.state.run, unit.outputs]).toMatchObject([
      { verdict: 'unread', restored: false, problems: [{ code: 'watchdog.anotherModule' }] },
      0b100,
    ]);
    expect(await left(bench)).toHaveLength(1);
  });

  test('a crash during the silence leaves the module unfit, and the way back on offer', async () => {
    const { bench, job, unit } = await inSilence();
    await bench.restart();
    await bench.pass(40_000);
    expect([job.state.run, levels(await bench.examine(unit)), unit.outputs]).toMatchObject([
      { verdict: 'cancelled', restored: false },
      ['unfit condition.leftInTest'],
      0b100,
    ]);
    const [{ id }] = await left(bench);
    await bench.commit(await bench.drive(bench.services.waysBack.review(id)));
    expect([unit.outputs, await left(bench)]).toEqual([0b001, []]);
  });
});
