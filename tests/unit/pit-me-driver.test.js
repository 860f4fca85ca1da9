import { prepareRestore } from '@main/services/history/restore';
import { describe, expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { codesIn, desk, MODELS } from '../support/pit-me.js';
import { codeOf } from '../support/rig.js';

describe('a reading', () => {
  test.each([
    [213.81, 8271, 'over', 'condition.overRange'],
    [80, -80, 'under', 'condition.underRange'],
  ])('at %f Ω, code %i, is %s range', async (signal, code, outOfRange, condition) => {
    const bench = desk(MODELS.rtd.make);
    bench.apply(signal);
    const { live, conditions } = await bench.read(bench.unit);
    expect(live).toMatchObject({
      code,
      signal: expect.closeTo(signal, 2),
      channels: [{ state: 'fault', temperature: null, outOfRange }],
    });
    expect(codesIn(conditions)).toContain(condition);
  });

  test('at the manual’s other top code, 0x2048, is over range too', async () => {
    const bench = desk(MODELS.rtd.make);
    intercept(bench.unit, 71, (_, usual) => usual().with(1, 0x20).with(2, 0x48));
    expect((await bench.read(bench.unit)).live.channels[0].outOfRange).toBe('over');
  });

  test.each([
    [
      { source: 'calibrator', signal: 139.3 },
      { state: 'ok', temperature: expect.closeTo(100.5, 1) },
    ],
    [
      { source: 'calibrator', signal: 99.8 },
      { state: 'ok', temperature: expect.closeTo(-0.5, 1) },
    ],
    [{ condition: 'open' }, { state: 'open', temperature: null }],
    [{ condition: 'short' }, { state: 'short', temperature: null }],
  ])('with %j is not out of range', async (input, channel) => {
    const bench = desk(MODELS.rtd.make);
    Object.assign(bench.unit.input, input);
    expect((await bench.read(bench.unit)).live.channels).toEqual([channel]);
  });
});

describe('a write that reads back well, but whose status is lost and may have been an EEPROM error', () => {
  function losing(replies) {
    const bench = desk(MODELS.rtd.make);
    let lost = 0;
    intercept(bench.unit, 14, (_, usual) => {
      const answer = usual();
      return Array.isArray(answer) && lost++ < replies ? undefined : answer;
    });
    return bench;
  }

  test.each([{ setpoint1: 70 }, { address: 4 }])(
    '%j is verified only by a repeat that is answered',
    async (settings) => {
      const bench = losing(1);
      expect([
        (await bench.write(bench.unit, settings)).results[0].status,
        bench.writesSent().length,
      ]).toEqual(['verified', 2]);
    },
  );

  test.each([{ setpoint1: 70 }, { address: 4 }])(
    '%j is "sent, not confirmed" when no repeat is answered',
    async (settings) => {
      const bench = losing(Infinity);
      expect(await bench.write(bench.unit, settings)).toMatchObject({
        ok: false,
        target: { address: bench.unit.address },
        results: [{ status: 'failed', unconfirmed: true }],
        problems: [{ code: 'pit.storingUnheard' }, { code: 'write.notConfirmed' }],
      });
    },
  );

  test('the same holds when the unit falls silent for a while, and reads back well afterwards', async () => {
    const bench = desk(MODELS.rtd.make);
    let silentReads = 0;
    intercept(bench.unit, 14, () => void (silentReads = 3));
    intercept(bench.unit, 68, (_, usual) => (silentReads-- > 0 ? undefined : usual()));
    expect((await bench.write(bench.unit, { setpoint1: 70 })).results).toMatchObject([
      { status: 'failed', unconfirmed: true },
    ]);
  });
});

test('what answers at the new address is written no more unless it is the same unit', async () => {
  const bench = desk(MODELS.rtd.make);
  intercept(bench.unit, 69, (_, usual) => {
    usual();
    bench.unit.database.writeInt16LE(-29100, 0);
    bench.unit.write = undefined;
  });
  const { ok, problems } = await bench.write(bench.unit, { address: 4 });
  expect([ok, problems[0].code, bench.writesSent().length]).toEqual([false, 'write.anotherAtNewPlace', 1]);
});

test('A1 takes four digits, and five that a unit holds are shown as odd', async () => {
  const bench = desk(MODELS.thermocouple.make);
  for (const coldJunctionA1 of [10_000, -10_000])
    expect(await codeOf(bench.prepare(bench.unit, { coldJunctionA1 }))).toBe('value.outOfRange');
  expect((await bench.write(bench.unit, { coldJunctionA1: 9999 })).ok).toBe(true);
  bench.unit.database.writeInt16LE(12_345, 16);
  expect((await bench.read(bench.unit)).odd).toEqual({ coldJunctionA1: '12345' });
});

describe.each([
  ['rtd', 90],
  ['thermocouple', 540],
])('%s', (model, setpoint2) => {
  test('a contradiction of the alarm mode is pointed out, and the mode’s neighbouring bits stay', async () => {
    const bench = desk(MODELS[model].make);
    expect(codesIn((await bench.prepare(bench.unit, { alarmMode: 'high-high' })).notices)).toContain(
      'pit.highOrder',
    );
    const review = await bench.prepare(bench.unit, { alarmMode: 'high-high', setpoint2 });
    expect([codesIn(review.notices).includes('pit.highOrder'), bench.writesSent()]).toEqual([false, []]);
    await bench.commit(review);
    expect((await bench.read(bench.unit)).settings).toMatchObject({
      alarmMode: 'high-high',
      setpoint2,
      byte5: 0x42,
    });
  });

  test('raw bytes are written as given, and the unit’s own backup puts them back', async () => {
    const bench = desk(MODELS[model].make);
    const before = bench.bytes();
    bench.unit.jumper = true;
    await bench.write(bench.unit, { byte1: 0, byte2: 0x90 });
    expect((await bench.read(bench.unit)).settings.adcStart).toBe(-28672);
    const [entry] = await bench.history();
    await bench.commit(
      await bench.drive(prepareRestore(bench.services, entry, { sameUnit: true, withLine: false })),
    );
    expect(bench.bytes()).toBe(before);
  });
});

describe('a unit that shows bytes which it may not have stored', () => {
  const isUnfit = async (bench) =>
    codesIn((await bench.examine(bench.unit)).conditions).includes('condition.notStored');

  async function afterWrite(answer) {
    const bench = desk(MODELS.rtd.make);
    const { unit } = bench;
    const [original, serve] = [Buffer.from(unit.database), unit.serve];
    intercept(unit, 14, (_, usual) => (usual(), answer));
    expect((await bench.write(unit, { setpoint1: 70 })).ok).toBe(false);
    unit.serve = serve;
    await bench.restart();
    return { bench, unit, original };
  }

  test.each([
    ['an EEPROM error', 5],
    ['lost answers', undefined],
  ])('is unfit after %s, until the same value has been written again', async (_, answer) => {
    const { bench, unit } = await afterWrite(answer);
    expect([(await bench.examine(unit)).settings.setpoint1, await isUnfit(bench)]).toEqual([70, true]);
    expect((await bench.write(unit, { setpoint1: 70 })).results).toMatchObject([{ status: 'verified' }]);
    expect([bench.writesSent().length, await isUnfit(bench)]).toEqual([1, false]);
    expect((await bench.prepare(unit, { setpoint1: 70 })).changes).toEqual([]);
  });

  test('is fit again once a power cycle has brought the old bytes back', async () => {
    const { bench, unit, original } = await afterWrite(5);
    unit.database.set(original);
    expect(await isUnfit(bench)).toBe(false);
  });

  test('is unfit after a kill between the write and its confirmation', async () => {
    const bench = desk(MODELS.rtd.make);
    void bench.writer.commit((await bench.prepare(bench.unit, { setpoint1: 70 })).id, false);
    while (bench.writesSent().length === 0) await bench.pass(10);
    await bench.pass(200);
    await bench.restart();
    await bench.pass(2000);
    expect(await isUnfit(bench)).toBe(true);
  });
});
