import { VERIFICATION } from '@shared/api/pit-me/jobs';
import { prepareRestore, prepareResume } from '@main/services/history/restore';
import { translatorFor } from '@shared/i18n/translator';
import { describe, expect, test } from 'vitest';
import { desk, MODELS } from '../support/pit-me.js';
import { codeOf, pitMe, rig, s100, targetOf, tr100m } from '../support/rig.js';

const dangers = ({ notices }) => notices.filter(({ level }) => level === 'danger').map(({ code }) => code);
const statuses = ({ results }) => Object.fromEntries(results.map(({ key, status }) => [key, status]));
const memoryOf = (unit) => unit.settings.slice(0, 20);

const restore = async (bench, id, options) =>
  bench.drive(
    prepareRestore(bench.services, await bench.drive(bench.services.history.get(id)), {
      sameUnit: false,
      withLine: false,
      ...options,
    }),
  );

async function powerCycle({ pass }, unit) {
  unit.powerCycle();
  await pass(2500);
}

/** Takes one unit off the line, and puts another on it at the same address. */
function swap({ units }, index, spare) {
  units[index] = spare;
  return spare;
}

function moduleAt(address, serialNumber) {
  const unit = s100(serialNumber);
  unit.stored.set(45000, address);
  unit.boot();
  return unit;
}

describe('a change of line', () => {
  describe.each([true, false])('where line settings act at once: %s', (atOnce) => {
    const pair = (mine, other) => () =>
      [tr100m(1, mine), tr100m(1, other)].map((unit) => Object.assign(unit, { lineActsAtOnce: atOnce }));

    test.each([
      ['a place on the way', { 112: 3 }, {}, { baud: 9600, format: '8E1' }],
      ['the speed', { 112: 3 }, {}, { baud: 9600 }],
      ['the parity', { 113: 2 }, {}, { format: '8N1' }],
      ['the protocol', {}, { 111: 1 }, { protocol: 'ascii' }],
      ['the address and the speed', { 110: 5, 112: 3 }, {}, { address: 1, baud: 9600 }],
    ])('%s is refused where a look-alike answers', async (_, mine, other, line) => {
      const { units, write, writesSent } = rig(pair(mine, other));
      const failure = await write(units[0], line, true).catch((error) => error);
      expect([failure.kind, failure.code, writesSent()]).toEqual(['refused', 'write.addressInUse', []]);
    });

    test('a unit that comes on after the review stops the write before its first byte', async () => {
      const { units, prepare, commit, writesSent } = rig(pair({ 112: 3 }, {}));
      units[1].powered = false;
      const review = await prepare(units[0], { baud: 9600, format: '8E1' });
      units[1].powered = true;
      expect([await codeOf(commit(review)), writesSent()]).toEqual(['write.addressInUse', []]);
    });

    test('a unit that comes on in the middle of the write is not written to', async () => {
      const { units, write } = rig(pair({ 112: 3 }, { 102: 170 }));
      const [mine, other] = units;
      const before = memoryOf(other);
      other.powered = false;
      const serve = mine.serve.bind(mine);
      mine.serve = (fn, data) => ((other.powered ||= fn === 6), serve(fn, data));
      const result = await write(mine, { baud: 9600, format: '8E1' });
      expect(memoryOf(other)).toEqual(before);
      expect(Object.values(statuses(result))).not.toContain('verified');
    });
  });

  test('an address that another module waits for is refused, also after a restart, until that one gives it up', async () => {
    const bench = rig(() => [s100(3), s100(4)]);
    const [first, second] = bench.units;
    expect(statuses(await bench.write(first, { address: 9 }))).toEqual({ address: 'pending' });
    await bench.restart();
    expect([await codeOf(bench.write(second, { address: 9 }, true)), second.stored.get(45000)]).toEqual([
      'write.placePromised',
      4,
    ]);
    await bench.write(first, { address: 3 });
    expect(statuses(await bench.write(second, { address: 9 }))).toEqual({ address: 'pending' });
  });

  test('so is one that somebody else stored, once the module has been read', async () => {
    const { units, examine, write } = rig(() => [s100(3), s100(4)]);
    units[0].stored.set(45000, 9);
    await examine(units[0]);
    expect(await codeOf(write(units[1], { address: 9 }))).toBe('write.placePromised');
  });

  test('so is one that was stored through another name of the same port, but not one on another line', async () => {
    const bench = rig(() => [s100(3), s100(4)]);
    bench.onEveryPort();
    await bench.commit(
      await bench.prepare(bench.unit, { address: 9 }, { port: '/dev/serial/by-id/adapter' }),
    );
    const second = () => bench.prepare(bench.units[1], { address: 9 }, { port: '/dev/ttyUSB0' });
    bench.unit.powered = false;
    expect(dangers(await second())).toEqual([]);
    bench.unit.powered = true;
    expect(await codeOf(second())).toBe('write.placePromised');
  });

  test('a move that cannot be remembered says so', async () => {
    const bench = rig(() => [s100(3)]);
    bench.services.store.units.put = () => Promise.reject(new Error('ENOTDIR'));
    expect((await bench.write(bench.unit, { address: 9 })).notices).toContainEqual({ code: 'unit.notSaved' });
  });

  test('if the module that waits for it is switched off, it is a danger', async () => {
    const { units, write, prepare } = rig(() => [s100(3), s100(4)]);
    await write(units[0], { address: 9 });
    units[0].powered = false;
    expect(dangers(await prepare(units[1], { address: 9 }))).toEqual(['write.placeMayBePromised']);
  });
});

describe('a unit', () => {
  test.each([
    ['TR-100M', () => tr100m(3), { relayDelay: 9 }],
    [
      'TR-100M that waits for a restart',
      () => Object.assign(tr100m(3), { lineActsAtOnce: false }),
      { relayDelay: 9 },
    ],
    ['S-100-RO8', () => s100(3), { watchdogSeconds: 5 }],
    ['PIT ME', () => pitMe(3), { setpoint1: 70 }],
  ])('keeps its history through a move, and a restore finds it there: %s', async (_, make, change) => {
    const bench = rig(() => [make()]);
    const { unit } = bench;
    const before = await bench.examine(unit);
    const { historyId } = await bench.write(unit, change);
    await bench.write(unit, { address: 9 });
    await powerCycle(bench, unit);
    await bench.restart();

    const review = await restore(bench, historyId);
    expect([review.target.address, dangers(review), review.changes.map(({ key }) => key)]).toEqual([
      9,
      [],
      Object.keys(change),
    ]);
    await bench.commit(review);
    const [key] = Object.keys(change);
    expect((await bench.examine(unit)).settings).toMatchObject({ [key]: before.settings[key], address: 9 });
    expect((await bench.history()).map(({ unitId }) => unitId)).toEqual(Array(3).fill(before.unitId));
  });

  test('is not the one that takes its old address', async () => {
    const bench = rig(() => [tr100m(3), tr100m(4)]);
    const [first, second] = bench.units;
    const { historyId } = await bench.write(first, { relayDelay: 9 });
    await bench.write(second, { relayDelay: 9 });
    await bench.write(first, { address: 9 });
    await bench.write(second, { address: 3 });
    await bench.commit(await restore(bench, historyId));
    expect([first.settings[7], second.settings[7]]).toEqual([4, 9]);
  });

  test.each([
    [
      'S-100-RO8',
      () => moduleAt(3, 3),
      () => moduleAt(3, 55),
      { watchdogSeconds: 5 },
      'unit.isAnother',
      /4103.*4155/,
    ],
    [
      'TR-100M',
      () => tr100m(3),
      () => tr100m(3, { 102: 170 }),
      { relayDelay: 9 },
      'unit.mayBeAnother',
      /155.*170/,
    ],
    [
      'PIT ME',
      () => pitMe(3),
      () => ((unit) => (unit.database.writeInt16LE(-29001, 0), unit))(pitMe(3)),
      { setpoint1: 70 },
      'unit.isAnother',
      /Expected.*Found.*29001/,
    ],
  ])(
    'restoring onto another %s is a danger that names both',
    async (_, make, makeSpare, change, code, named) => {
      const bench = rig(() => [make()]);
      const { historyId } = await bench.write(bench.unit, change);
      const spare = swap(bench, 0, makeSpare());
      await bench.write(spare, change);
      const writes = bench.writesSent().length;

      const review = await restore(bench, historyId);
      expect(dangers(review)).toEqual([code]);
      expect(translatorFor('en').message(review.notices[0])).toMatch(named);
      expect([await codeOf(bench.commit(review)), bench.writesSent().length]).toEqual([
        'write.needsForce',
        writes,
      ]);
    },
  );

  test('an interrupted write stays on record while another module holds its values', async () => {
    const bench = rig(() => [moduleAt(3, 3)]);
    const { id } = await bench.prepare(bench.unit, { watchdogSeconds: 5 });
    void bench.writer.commit(id, false);
    while (bench.writesSent().length === 0) await bench.pass(1);
    await bench.restart();
    swap(bench, 0, moduleAt(3, 55));
    const [entry] = await bench.history();
    await bench.commit(await bench.drive(prepareResume(bench.services, entry, 'undo')), true);
    expect(await bench.drive(bench.services.history.interrupted())).toMatchObject([{ id: entry.id }]);
  });

  test('a verification that failed at the desk counts behind a converter, and not for a unit with other calibration', async () => {
    const bench = desk(MODELS.rtd.make);
    bench.onEveryPort();
    bench.unit.input.drifted = true;
    const setUp = {
      measuring: MODELS.rtd.measuring,
      serialNumber: '7',
      technician: '',
      referenceInstrument: '',
    };
    await bench.recordAll(await bench.job(VERIFICATION, bench.unit, setUp, { port: 'COM3' }), 'asFound');
    const far = { port: 'tcp://127.0.0.1:1' };
    expect(await bench.conditions(far)).toContain('unfit pit.verificationFailed');
    bench.unit.database[0] ^= 1;
    expect(await bench.conditions(far)).not.toContain('unfit pit.verificationFailed');
  });

  test('an interrupted write is settled once its settings have been written anew', async () => {
    const bench = rig(() => [tr100m(1)]);
    void bench.writer.commit((await bench.prepare(bench.unit, { tripTemperature: 170 })).id, false);
    while (bench.writesSent().length === 0) await bench.pass(1);
    await bench.restart();
    const interrupted = async () => (await bench.drive(bench.services.history.interrupted())).length;
    await bench.write(bench.unit, { relayDelay: 9 });
    expect(await interrupted()).toBe(1);
    await bench.write(bench.unit, { tripTemperature: 180 });
    expect(await interrupted()).toBe(0);
  });

  test('a unit that has been set up is a danger as a spare', async () => {
    const bench = rig(() => [tr100m(1), tr100m(2), tr100m(3)]);
    const [failed, working, spare] = bench.units;
    const { historyId } = await bench.write(failed, { tripTemperature: 200 });
    await bench.write(working, { tripTemperature: 150 });
    failed.powered = false;
    const onto = async (unit) =>
      dangers(await restore(bench, historyId, { target: targetOf(unit), withLine: true, replacing: true }));
    expect([await onto(working), await onto(spare)]).toEqual([['unit.notASpare'], []]);
  });

  test('a restore says that a TR-100M is known only by weak evidence', async () => {
    const bench = rig(() => [tr100m(3)]);
    const { historyId } = await bench.write(bench.unit, { tripTemperature: 170 });
    expect((await restore(bench, historyId)).notices).toContainEqual({
      level: 'info',
      code: 'unit.weakEvidence',
    });
  });

  test('a module with a serial number is known wherever it turns up', async () => {
    const bench = rig(() => [s100(3)]);
    const { unitId } = await bench.examine(bench.unit);
    bench.unit.stored.set(45000, 77);
    await powerCycle(bench, bench.unit);
    expect((await bench.examine(bench.unit)).unitId).toBe(unitId);
  });

  test('one that is swapped between the review and the write is not written', async () => {
    const bench = rig(() => [moduleAt(3, 3)]);
    const review = await bench.prepare(bench.unit, { watchdogSeconds: 5 });
    swap(bench, 0, moduleAt(3, 55));
    expect([await codeOf(bench.commit(review, true)), bench.writesSent()]).toEqual([
      'write.changedSinceReview',
      [],
    ]);
  });

  test('a spare that is chosen to replace a unit takes its last settings, its place and its name', async () => {
    const bench = rig(() => [s100(3), s100(55)]);
    const [failed, spare] = bench.units;
    const { unitId } = await bench.examine(failed);
    bench.services.units.update(unitId, { name: 'Fans' });
    const { historyId } = await bench.write(failed, { watchdogSeconds: 5 });
    failed.powered = false;
    const review = await restore(bench, historyId, {
      target: targetOf(spare),
      withLine: true,
      replacing: true,
    });
    await bench.commit(review);
    await powerCycle(bench, spare);
    const now = await bench.examine(spare);
    expect([
      now.target.address,
      now.settings.watchdogSeconds,
      bench.services.units.get(now.unitId).name,
    ]).toEqual([3, 5, 'Fans']);
    expect(now.unitId).not.toBe(unitId);
  });
});

describe('a write that cannot be read back', () => {
  function fallsSilentAfterWrite(unit, writeFunction) {
    const serve = unit.serve.bind(unit);
    unit.serve = (fn, data) => {
      const reply = serve(fn, data);
      if (fn === writeFunction) setTimeout(() => (unit.powered = false), 30);
      return reply;
    };
  }

  test('is sent and not confirmed, in its result and in the history', async () => {
    const bench = rig(() => [tr100m(1)]);
    fallsSilentAfterWrite(bench.unit, 6);
    const result = await bench.write(bench.unit, { tripTemperature: 170 });
    const change = { key: 'tripTemperature', status: 'failed', unconfirmed: true };
    expect(result).toMatchObject({ ok: false, results: [change], conditions: undefined });
    expect(result.problems).toContainEqual({ code: 'write.notConfirmed' });
    expect(await bench.history()).toMatchObject([{ changes: [change] }]);
  });

  test('does not make the unit a stranger, and cannot be copied onto a spare as its last state', async () => {
    const bench = rig(() => [tr100m(1)]);
    fallsSilentAfterWrite(bench.unit, 6);
    const { historyId } = await bench.write(bench.unit, { tripTemperature: 170 });
    bench.unit.powered = true;
    const review = await restore(bench, historyId);
    expect([dangers(review), review.changes]).toMatchObject([[], [{ from: 170, to: 155 }]]);
    expect(await codeOf(restore(bench, historyId, { latest: true }))).toBe('history.endUnknown');
  });
});
