import { prepareRestore, prepareResume } from '@main/services/history/restore';
import { applySite, readRow } from '@main/services/site/audit';
import { WATCHDOG_TEST } from '@shared/api/s100-ro8/watchdog-test';
import { bystanderMessages, isOutdated, registerMessages } from '@shared/devices/s100-ro8/watchdog';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { codeOf, rig, s100, targetOf } from '../support/rig.js';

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
        register,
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

  describe('with another register on trial', () => {
    const held = ({ stored }) => [45005, 45028, 45026].map((register) => stored.get(register));
    const trying = (register) => ({ do: 'try', register });
    const fallbackOf = async (bench, unit) => (await bench.examine(unit)).settings.fallbackOutputs;

    /** The module has all three registers, and obeys the second. */
    async function failed(options) {
      const all = await ready(options);
      all.unit.obey(45028);
      await powerCycle(all.bench);
      await all.bench.write(all.unit, { output1: true });
      await all.job.act(RUN);
      return all;
    }

    async function runOn({ bench, job, unit }, register) {
      await job.write(trying(register));
      await powerCycle(bench);
      await bench.write(unit, { output1: true });
      await job.act(RUN);
    }

    test('only the manual’s registers that the module has are offered, and only after a failure', async () => {
      const { bench, job, unit } = await ready();
      expect(await codeOf(job.act(trying(45026)))).toBe('watchdog.testFirst');
      unit.ignoresFallback = true;
      await job.act(RUN);
      expect(job.state.run.untried).toEqual([45026]);
      const { length } = bench.writesSent();
      for (const register of [45028, 45005, 45004, 45006])
        expect(await codeOf(job.act(trying(register)))).toBe('watchdog.notOffered');
      expect((await job.act(trying(45026))).changes).toMatchObject([
        { key: 'register45026', from: [], to: [3] },
        { key: 'register45005', from: [3], to: [] },
      ]);
      expect(bench.writesSent()).toHaveLength(length);
    });

    test('one that fails is put back, and one that passes is remembered for that module alone', async () => {
      const all = await failed({ others: [4] });
      const { bench, job, unit } = all;
      expect(job.state.run).toMatchObject({ verdict: 'failed', untried: [45028, 45026] });
      await runOn(all, 45026);
      expect(job.state.run).toMatchObject({ verdict: 'failed', restored: true, untried: [45028] });
      expect(held(unit)).toEqual([0b100, 0, 0]);

      await runOn(all, 45028);
      expect(job.state.run).toMatchObject({
        verdict: 'passed',
        register: 45028,
        onTrial: true,
        restored: true,
      });
      expect([held(unit), unit.outputs, await left(bench)]).toEqual([[0, 0b100, 0], 0b001, []]);

      await bench.restart();
      const other = bench.units[1];
      other.obey(45028);
      expect(await fallbackOf(bench, unit)).toEqual([3]);
      for (const each of [unit, other]) await bench.write(each, { fallbackOutputs: [2] });
      expect([held(unit), held(other)]).toEqual([
        [0, 0b10, 0],
        [0b10, 0, 0],
      ]);
    });

    test('when all have failed, none is left and all hold what they held', async () => {
      const all = await failed();
      all.unit.ignoresFallback = true;
      for (const register of [45028, 45026]) await runOn(all, register);
      expect([all.job.state.run.untried, held(all.unit)]).toEqual([[], [0b100, 0, 0]]);
    });

    test('it is not tested before the power cycle, and is put back when given up', async () => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      expect([await codeOf(job.act(RUN)), held(unit)]).toEqual(['watchdog.cycleFirst', [0, 0b100, 0]]);
      await job.stop();
      expect([held(unit), await left(bench)]).toEqual([[0b100, 0, 0], []]);
      expect(job.state).toMatchObject({ trial: undefined, run: { untried: [45028, 45026] } });
    });

    test('a stop during the silence puts it back, and leaves it on offer', async () => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      await powerCycle(bench);
      const running = job.begin(RUN);
      await bench.pass(1000);
      await job.stop();
      await running;
      expect(job.state.run).toMatchObject({ verdict: 'cancelled', untried: [45028, 45026] });
      expect(held(unit)).toEqual([0b100, 0, 0]);
    });

    test.each(['before', 'during'])('a crash %s the silence leaves the way back on offer', async (moment) => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      await powerCycle(bench);
      if (moment === 'during') void job.begin(RUN);
      await bench.pass(1000);
      await bench.restart();
      expect(levels(await bench.examine(unit))).toContain('unfit condition.leftInTest');
      const [{ id }] = await left(bench);
      await bench.commit(await bench.drive(bench.services.waysBack.review(id)));
      expect([held(unit), await fallbackOf(bench, unit), await left(bench)]).toEqual([
        [0b100, 0, 0],
        [3],
        [],
      ]);
    });

    const warnings = ({ notices }) =>
      notices.flatMap(({ level, code }) => (level === 'warning' ? [code] : []));
    const backUp = ({ bench, unit }) => bench.drive(bench.writer.backUp(targetOf(unit)));
    const restoring = ({ bench }, entry, options) =>
      bench.drive(prepareRestore(bench.services, entry, { sameUnit: false, withLine: false, ...options }));
    const trialEntry = async ({ bench }) =>
      (await bench.history()).find(({ purpose }) => purpose === 'relayTest');

    /** The module came with these values, and one test has failed for a passing reason. */
    async function cameWith(values, obeyed) {
      const bench = rig(() => [s100(3)]);
      const { unit } = bench;
      unit.obey(obeyed);
      [45005, 45028, 45026].forEach((register, index) => unit.stored.set(register, values[index]));
      unit.stored.set(45004, 300);
      await powerCycle(bench);
      await bench.write(unit, { output1: true });
      const job = await bench.job(WATCHDOG_TEST, unit, {});
      unit.ignoresFallback = true;
      await job.act(RUN);
      unit.ignoresFallback = false;
      return { bench, job, unit };
    }

    test.each([
      [[4, 0, 0], 45005, [4, 0, 0], [45026]],
      [[4, 0, 4], 45026, [4, 0, 4], []],
      [[4, 0, 4], 45028, [4, 4, 4], undefined],
    ])('on a module that holds %j and obeys %i, no other register passes for it', async (...row) => {
      const [values, obeyed, after, untried] = row;
      const all = await cameWith(values, obeyed);
      expect(warnings(await all.job.act(trying(45028)))).toContain('watchdog.movedAside');
      await runOn(all, 45028);
      const { run } = all.job.state;
      expect([run.verdict, run.untried, held(all.unit), await left(all.bench)]).toEqual([
        obeyed === 45028 ? 'passed' : 'failed',
        untried,
        after,
        [],
      ]);
    });

    test('all off, which a loss of power gives too, is not tried', async () => {
      const { job, unit } = await cameWith([0, 0b110, 0b110000], 45028);
      expect([await codeOf(job.act(trying(45026))), held(unit)]).toEqual([
        'watchdog.trialNeedsOutput',
        [0, 0b110, 0b110000],
      ]);
    });

    test('it is not tested once another register has been given the same state', async () => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      await bench.write(unit, { presetOutputs: [3] });
      await powerCycle(bench);
      expect(await codeOf(job.act(RUN))).toBe('watchdog.heldTwice');
    });

    test('an entry restores what the module really did, though it was made before the proof', async () => {
      const all = await failed();
      const { bench, unit } = all;
      const backup = await backUp(all);
      await runOn(all, 45028);
      const latest = await restoring(all, await trialEntry(all), { latest: true });
      expect([latest.changes, warnings(latest)]).toEqual([[], []]);
      const earlier = await restoring(all, backup);
      expect([earlier.changes, warnings(earlier)]).toMatchObject([
        [{ key: 'fallbackOutputs', from: [3], to: [] }],
        ['s100.backupBeforeProof'],
      ]);
      const { historyId } = await bench.write(unit, { fallbackOutputs: [2] });
      const later = await restoring(all, await bench.drive(bench.services.history.get(historyId)));
      expect([later.changes, warnings(later)]).toMatchObject([[{ from: [2], to: [3] }], []]);
    });

    test('undoing a write from before the proof does not bring an ignored state into force', async () => {
      const all = await cameWith([4, 1, 0], 45028);
      const { bench, unit } = all;
      await bench.write(unit, { fallbackOutputs: [2] });
      const [entry] = await bench.history();
      await runOn(all, 45028);
      expect((await bench.drive(prepareResume(bench.services, entry, 'undo'))).changes).toMatchObject([
        { key: 'fallbackOutputs', from: [2], to: [1] },
      ]);
    });

    test('the entries of a trial that failed give none of its values back', async () => {
      const all = await failed();
      await runOn(all, 45026);
      const [end] = await all.bench.history();
      expect((await restoring(all, end)).changes).toEqual([]);
      expect((await restoring(all, await trialEntry(all), { latest: true })).changes).toEqual([]);
    });

    test.each([
      ['edit', [1], 0b1],
      ['edit', [], 0],
      ['import', [1], 0b1],
    ])('after a crash, the undo leaves alone an %s to %j', async (purpose, fallbackOutputs, value) => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      await bench.restart();
      const intention = { target: targetOf(unit), settings: { fallbackOutputs }, purpose };
      await bench.commit(await bench.drive(bench.writer.prepare(intention)));
      await bench.pass(100);
      const [{ id }] = await left(bench);
      await bench.commit(await bench.drive(bench.services.waysBack.review(id)));
      expect([held(unit), await left(bench)]).toEqual([[value, 0, 0], []]);
    });

    test.each([
      [{ fallbackOutputs: [5] }, [0b10000, 0, 0]],
      [{ register45005: [5], register45028: [1] }, [0b10000, 1, 0]],
    ])('giving it up leaves alone %j, set while it ran', async (settings, values) => {
      const { bench, job, unit } = await failed();
      await job.write(trying(45028));
      await bench.write(unit, settings);
      await job.stop();
      expect([held(unit), await left(bench)]).toEqual([values, []]);
    });

    test('a spare is warned that the module which it replaces obeyed another register', async () => {
      const all = await failed({ others: [4] });
      const options = { target: targetOf(all.bench.units[1]), replacing: true };
      expect(warnings(await restoring(all, await backUp(all), options))).not.toContain(
        's100.provedOnAnother',
      );
      await runOn(all, 45028);
      const { notices } = await restoring(all, await backUp(all), options);
      expect(notices.find(({ code }) => code === 's100.provedOnAnother')).toMatchObject({
        level: 'warning',
        params: { proved: 45028, register: 45005 },
      });
    });

    test('the preset’s register says what becomes of the preset, and earlier backups and files stay usable', async () => {
      const all = await cameWith([4, 0, 0b110000], 45026);
      const { bench, job, unit } = all;
      const backup = await backUp(all);
      const { notices } = await job.act(trying(45026));
      expect(notices[1]).toMatchObject({ code: 'watchdog.trialOfPreset', params: { preset: '5, 6' } });
      await runOn(all, 45026);
      expect(registerMessages(job.state.run).at(-1).code).toBe('watchdog.presetReplaced');
      await powerCycle(bench);

      const settings = { fallbackOutputs: [3], presetOutputs: [5, 6] };
      const compare = () =>
        bench.drive(readRow(bench.services, { type: 's100-ro8', settings }, targetOf(unit)));
      const apply = async () => (await bench.drive(applySite(bench.services, [await compare()], false)))[0];
      expect(await apply()).toMatchObject({
        status: 'differs',
        review: { changes: [] },
        conditions: [{ code: 's100.presetLeftOut' }],
      });
      expect(await codeOf(bench.write(unit, settings))).toBe('s100.oneRegisterForBoth');

      await bench.commit(await restoring(all, backup));
      expect(held(unit)[2]).toBe(0b110000);
      const row = await apply();
      expect([row.status, warnings(row.review), held(unit)[2]]).toEqual([
        'differs',
        ['s100.presetLeftOut'],
        0b100,
      ]);
    });

    test('nothing is written with no way back on disk', async () => {
      const { bench, job, unit } = await failed();
      const review = await job.act(trying(45028));
      bench.disk.broken = true;
      await bench.commit(review).catch(() => undefined);
      expect([held(unit), job.state.trial]).toEqual([[0b100, 0, 0], undefined]);
    });
  });
});
