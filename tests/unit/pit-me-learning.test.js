import { prepareRestore } from '@main/services/history/restore';
import { standingOf } from '@main/services/site/standing';
import { exportLibrary, importLibrary } from '@main/services/store/pit-me/library';
import { VERIFICATION } from '@shared/api/pit-me/jobs';
import { TEACHING } from '@shared/api/pit-me/teaching';
import { exportDevice, settingsForSpare, siteOf } from '@shared/config-file/site';
import { stillDescribes } from '@shared/devices/pit-me/verification';
import { describe, expect, test } from 'vitest';
import { codesIn, desk, MODELS } from '../support/pit-me.js';
import { codeOf, pitMe, rig, targetOf, thermocouple } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const [NO, NC] = ['normally-open', 'normally-closed'];
const TCP = 'tcp://127.0.0.1:4001';

function pmServ(unit, settings) {
  const { jumper } = unit;
  unit.jumper = true;
  for (const control of unit.controls()) if (control.key in settings) control.set(settings[control.key]);
  unit.jumper = jumper;
}

function recalibrated(unit) {
  unit.database[0] ^= 0x11;
  unit.database[2] ^= 0x01;
  return unit;
}

function workshop(
  makeUnits = () => [pitMe(17), recalibrated(pitMe(19))],
  options = {},
  bench = rig(makeUnits, options),
) {
  const { drive } = bench;
  const { port = 'demo' } = options;
  const begin = (key, unit = bench.unit) =>
    bench.job(TEACHING, undefined, { key, target: { ...targetOf(unit), port } });
  return Object.assign(bench, {
    begin,
    /** Resolves with the refusal's code, if there is one. */
    async teach(key, from, to, { change = () => pmServ(bench.unit, { [key]: to }), secondUnit } = {}) {
      const job = await begin(key);
      change();
      const code = await codeOf(job.act({ do: 'compare', from, to, secondUnit }));
      await job.end();
      return code === 'no failure' ? undefined : code;
    },
    held: async (unit = bench.unit, change) => (await bench.read(unit, change)).settings,
    lessons: () => drive(bench.services.store.lessons.list()),
    forget: (key) => drive(bench.services.store.lessons.put(`bench-rtd-190-${key}`, undefined)),
    backUp: () => drive(bench.writer.backUp(targetOf(bench.unit))),
    restore: (entry, more) =>
      drive(prepareRestore(bench.services, entry, { sameUnit: false, withLine: false, ...more })),
    exported: async () => JSON.parse(await drive(exportLibrary(bench.services.store))),
    imports: (library) =>
      drive(importLibrary(bench.services.store, Buffer.from(JSON.stringify(library)), 'library.json')),
  });
}

describe('teaching', () => {
  test.each([
    ['wiring', '3-wire', '4-wire'],
    ['lineBreakOutput', 'min', 'max'],
    ['contactType', NO, NC],
    ['trimStart', 0, -12],
    ['trimEnd', 0, 20],
  ])('%s is refused, taught without a write, and then written alone', async (key, from, to) => {
    const shop = workshop();
    const { unit } = shop;
    unit.database[39] = 0xa5;
    const bytes = [...unit.database];
    expect(await codeOf(shop.prepare(unit, { setpoint1: 70, [key]: from }))).toBe('learn.notTaught');
    const row = { type: 'pit-me', settings: { [key]: from } };
    expect(standingOf(row, await shop.read(unit)).state).toBe('differs');

    expect(await shop.teach(key, from, to)).toBeUndefined();
    expect(shop.writesSent()).toEqual([]);
    expect((await shop.held())[key]).toBe(to);
    unit.jumper = true;
    const review = await shop.prepare(unit, { [key]: from });
    expect(codesIn(review.notices)).toContain('learn.isLearned');
    expect((await shop.commit(review)).results).toMatchObject([{ key, status: 'verified', readBack: from }]);
    expect([...unit.database]).toEqual(bytes);
    expect(standingOf(row, await shop.read(unit)).state).toBe('asPlanned');
  });

  test.each([
    ['learn.unchanged', () => undefined],
    ['learn.ambiguous', (unit) => pmServ(unit, { contactType: NC, lineBreakOutput: 'max' })],
    ['learn.ambiguous', (unit) => pmServ(unit, { contactType: NC, trimEnd: 4 })],
    ...[0, 4, 5, 9, 12, 16, 30].map((offset) => [
      offset === 12 || offset === 16 ? 'learn.otherKind' : 'learn.overlapsKnown',
      (unit) => (pmServ(unit, { contactType: NC }), (unit.database[offset] ^= 1)),
    ]),
  ])('%s: nothing is learned (%#)', async (code, change) => {
    const shop = workshop();
    expect(await shop.teach('contactType', NO, NC, { change: () => change(shop.unit) })).toBe(code);
    expect(await shop.lessons()).toEqual([]);
  });

  test('a lesson may not contradict an earlier one, take its bits, or stand apart from it', async () => {
    const shop = workshop();
    const by = (settings) => ({ change: () => pmServ(shop.unit, settings) });
    await shop.teach('contactType', NO, NC);
    await shop.teach('trimStart', 0, 4);
    const before = await shop.lessons();
    expect([
      await shop.teach('contactType', NO, NC, by({ contactType: NO })),
      await shop.teach('contactType', NO, NC, by({ wiring: '4-wire' })),
      await shop.teach('lineBreakOutput', 'min', 'max', by({ contactType: NC })),
      await shop.teach('trimStart', 0, 8),
      await shop.teach('trimStart', 8, 12),
      await shop.teach('trimStart', 12, 12),
      await shop.teach('trimStart', 12, 32),
      await shop.teach('trimEnd', 0, 4, by({})),
    ]).toEqual([
      'learn.contradicts',
      'learn.contradicts',
      'learn.overlapsLearned',
      'learn.contradicts',
      'learn.startFromTaught',
      'learn.sameValue',
      'value.outOfRange',
      'learn.unchangedJumper',
    ]);
    expect(await shop.lessons()).toEqual(before);
  });

  test('a second unit may have its own calibration, address and taught trims, and nothing else', async () => {
    const shop = workshop(() => [pitMe(17), recalibrated(pitMe(19)), thermocouple(18)]);
    const second = shop.units[1];
    const against = (secondUnit) => shop.teach('contactType', NO, NC, { change() {}, secondUnit });
    expect([await against(19), await against(18)]).toEqual(['learn.noDifference', 'learn.otherKind']);
    pmServ(second, { contactType: NC });
    second.database[5] ^= 1;
    expect(await against(19)).toBe('learn.unitsDiffer');
    second.database[5] ^= 1;
    await shop.teach('trimStart', 0, 4);
    expect(await against(19)).toBeUndefined();
    expect([await shop.held(), await shop.held(second)]).toMatchObject([
      { contactType: NO, trimStart: 4 },
      { contactType: NC, trimStart: 0 },
    ]);
  });

  test('a second unit teaches no trim that may be both of them', async () => {
    const shop = workshop();
    const against = (trims) =>
      shop.teach('trimStart', 0, 4, { change: () => pmServ(shop.units[1], trims), secondUnit: 19 });
    expect([await against({ trimStart: 4, trimEnd: -8 }), await against({ trimEnd: 0 })]).toEqual([
      'learn.mayBeBothTrims',
      undefined,
    ]);
  });

  test('every listed unit shows a lesson at once, and a silent one is read by the new lesson', async () => {
    const shop = workshop(() => [pitMe(17), recalibrated(pitMe(19)), pitMe(20)]);
    const [failed, spare, third] = shop.units;
    await shop.teach('contactType', NC, NO, { change: () => pmServ(failed, { contactType: NC }) });
    const screen = openScreen(shop);
    await shop.drive(screen.engine.lastLines.load());
    for (const unit of [failed, third]) await screen.open(unit);
    failed.powered = false;
    await screen.call('lessons.forget', { id: 'bench-rtd-190-contactType' });
    const spareId = await screen.open(spare);
    await shop.pass(10_000);
    const job = await shop.begin('contactType', spare);
    pmServ(spare, { contactType: NC });
    await job.act({ do: 'compare', from: NO, to: NC });
    await job.end();
    await shop.pass(10_000);
    expect(screen.list().find(({ target }) => target.address === 20).settings.contactType).toBe(NO);
    const held = await screen.call('device.lastHeld', { target: targetOf(failed), spareId });
    expect(held.contactType).toBe(NC);
  });

  test('the port is let go and taken back, over a restart and a swap of units at one address', async () => {
    const shop = workshop(() => [pitMe(17)]);
    let screen = openScreen(shop);
    await shop.drive(screen.engine.lastLines.load());
    const unitId = await screen.open(shop.unit);
    const input = { key: 'contactType', target: targetOf(shop.unit) };
    const { id } = await screen.call('job.start', { kind: TEACHING.name, input });
    await screen.call('job.act', { id, intent: { do: 'release' } });
    const sent = shop.sent().length;
    await shop.pass(20_000);
    expect([shop.sent().length, shop.wire.taps.size]).toEqual([sent, 0]);

    await shop.restart();
    screen = openScreen(shop);
    await screen.call('lastLines.settle', { reconnect: true });
    pmServ(recalibrated(shop.unit), { contactType: NC });
    await screen.call('job.act', { id, intent: { do: 'compare', from: 'NO', to: 'НЗ', secondUnit: 17 } });
    expect([screen.list().map((each) => each.id), shop.wire.taps.size]).toEqual([[unitId], 0]);
    await screen.call('job.end', { id });
    await shop.pass(8000);
    expect(screen.list()).toMatchObject([{ settings: { contactType: NC } }]);
    await screen.call('lessons.forget', { id: 'bench-rtd-190-contactType' });
    await shop.pass(2000);
    expect(screen.list()[0].settings).not.toHaveProperty('contactType');
  });
});

describe('a learned setting', () => {
  test('a partly taught trim is never misread or guessed, and more lessons widen it', async () => {
    const shop = workshop();
    const { unit } = shop;
    unit.jumper = true;
    await shop.teach('trimStart', 0, 4);
    expect(await codeOf(shop.prepare(unit, { trimStart: 8 }))).toBe('learn.valueNotTaught');
    for (let trim = -32; trim <= 28; trim += 4) {
      pmServ(unit, { trimStart: trim });
      expect((await shop.held()).trimStart, `${trim}`).toBe([0, 4].includes(trim) ? trim : undefined);
    }
    expect(await codeOf(shop.prepare(unit, { trimStart: 0 }))).toBe('learn.unreadable');
    expect(await shop.teach('trimStart', 28, 4)).toBeUndefined();
    for (const trimStart of [28, 0, 4]) await shop.write(unit, { trimStart });
    expect(unit.database[38]).toBe(1);
  });

  test.each([true, false])('the jumper is named (refusing aloud: %s)', async (refusesAloud) => {
    const shop = workshop();
    const unit = Object.assign(shop.unit, { refusesAloud });
    await shop.teach('wiring', '3-wire', '4-wire');
    await shop.teach('contactType', NO, NC);
    const bytes = [...unit.database];
    const wanted = { wiring: '3-wire', contactType: NO, alarmMode: 'high-high', setpoint2: 90 };
    const review = await shop.prepare(unit, wanted);
    expect(codesIn(review.notices)).toContain('pit.needsJumper');
    const { problems, results } = await shop.commit(review);
    expect([codesIn(problems), [...unit.database]]).toEqual([['pit.jumperMissing'], bytes]);
    expect(results.filter(({ status }) => status !== 'not-attempted')).toMatchObject([{ key: 'wiring' }]);
    expect(await shop.write(unit, { contactType: NO })).toMatchObject({ ok: true, notices: [] });
    unit.jumper = true;
    await shop.write(unit, { ...wanted, contactType: NC });
    expect(await shop.held()).toMatchObject({ ...wanted, contactType: NC });
  });

  test.each([
    ['trimEnd', 0, -40],
    ['wiring', '3-wire', '4-wire'],
  ])('another %s is an adjustment, which the last verification does not cover', async (key, from, to) => {
    const shop = workshop(undefined, undefined, desk(MODELS.rtd.make));
    await shop.teach(key, from, to);
    async function verify() {
      const about = { technician: '', referenceInstrument: '', serialNumber: '' };
      const job = await shop.job(VERIFICATION, shop.unit, { ...about, measuring: MODELS.rtd.measuring });
      await shop.recordAll(job, 'asFound');
      await job.end();
    }
    const standing = async () => [
      await shop.conditions(),
      stillDescribes((await shop.records())[0], await shop.held()),
    ];
    await verify();
    shop.unit.jumper = true;
    await shop.write(shop.unit, { [key]: from });
    expect(await standing()).toEqual([['attention pit.notChecked'], false]);
    await shop.write(shop.unit, { [key]: to });
    expect(await standing()).toEqual([[], true]);
    await shop.write(shop.unit, { [key]: from });
    await verify();
    expect(await standing()).toEqual([[], true]);
  });

  test('it holds for one model and modification, and the bench is known on any port', async () => {
    const real = (modificationCode, address) => Object.assign(pitMe(address), { modificationCode });
    const shop = workshop(() => [pitMe(17), real(0x64, 1), real(0x65, 2), thermocouple(18)], { port: TCP });
    const known = async (change) => {
      const all = [];
      for (const unit of shop.units)
        all.push(Object.keys(await shop.held(unit, change)).filter((key) => /^(contact|line)/.test(key)));
      return all.map(String);
    };
    await shop.teach('contactType', NO, NC);
    const job = await shop.begin('lineBreakOutput', shop.units[1]);
    pmServ(shop.units[1], { lineBreakOutput: 'max' });
    await job.act({ do: 'compare', from: 'min', to: 'max' });
    await job.end();
    expect(await known()).toEqual(['contactType', 'lineBreakOutput', '', '']);
    expect(await known({ port: 'demo' })).toEqual(['contactType', '', '', '']);
    expect(await codeOf(shop.prepare(shop.units[3], { wiring: '3-wire' }))).toBe('learn.noWiring');
    expect(await codeOf(shop.begin('wiring', shop.units[3]))).toBe('learn.noWiring');
  });

  test('trims stay with their unit', async () => {
    const shop = workshop();
    await shop.teach('contactType', NO, NC);
    await shop.teach('trimStart', 0, 4);
    const device = exportDevice(await shop.read(shop.unit), ['trimStart']);
    expect([device.settings.contactType, device.settings.trimStart]).toEqual([NC, undefined]);
    expect([siteOf([device]).version, siteOf([{ ...device, settings: {} }]).version]).toEqual([5, 1]);
    expect(settingsForSpare({ ...device, settings: { trimStart: 4 } })).toEqual({});
    const review = await shop.restore(await shop.backUp(), { target: targetOf(shop.units[1]) });
    expect(review.changes.map(({ key }) => key)).toEqual(['contactType']);
  });
});

describe('a backup', () => {
  test('from before the teaching gives its unit the learned settings back', async () => {
    const shop = workshop();
    const [bytes, entry] = [[...shop.unit.database], await shop.backUp()];
    await shop.teach('contactType', NO, NC);
    await shop.teach('trimEnd', 0, 8);
    shop.unit.jumper = true;
    const { results } = await shop.commit(await shop.restore(entry));
    expect(results.map(({ key }) => key)).toEqual(['contactType', 'trimEnd']);
    expect([...shop.unit.database]).toEqual(bytes);
  });

  test('names the untaught bits that it does not give back', async () => {
    const shop = workshop();
    const entry = await shop.backUp();
    for (const unit of shop.units) pmServ(unit, { lineBreakOutput: 'max' });
    const warned = async (more) =>
      (await shop.restore(entry, more)).notices.filter(({ code }) => code.startsWith('learn.'));
    expect([
      await warned(),
      await warned({ target: targetOf(shop.units[1]) }),
      await warned({ sameUnit: true }),
    ]).toMatchObject([
      [{ code: 'learn.bitsStay', params: { bits: '5.3' } }],
      [{ code: 'learn.bitsNotCarried' }],
      [],
    ]);
  });

  test('is reviewed anew if its lesson is corrected meanwhile', async () => {
    const shop = workshop();
    const entry = await shop.backUp();
    await shop.teach('contactType', NO, NC);
    const [library, review] = [await shop.exported(), await shop.restore(entry)];
    const [from, to] = library.lessons[0].changes[0];
    [from.value, to.value] = [to.value, from.value];
    await shop.forget('contactType');
    await shop.imports(library);
    expect(await codeOf(shop.commit(review))).toBe('write.changedSinceReview');
  });

  test('gives the same bits back once a lesson is forgotten, or taught the other way round', async () => {
    const shop = workshop();
    const { unit } = shop;
    await shop.teach('contactType', NC, NO, { change: () => pmServ(unit, { contactType: NC }) });
    const bytes = [...unit.database];
    await shop.write(unit, { contactType: NC, alarmMode: 'low-low' });
    const [entry] = await shop.history();
    await shop.forget('contactType');
    const ofOther = await shop.restore(entry, { target: targetOf(shop.units[1]) });
    expect([ofOther.changes, codesIn(ofOther.notices)]).toEqual([
      [],
      expect.arrayContaining(['learn.notRestored']),
    ]);
    expect((await shop.commit(await shop.restore(entry))).ok).toBe(true);
    expect([...unit.database]).toEqual(bytes);
    await shop.teach('contactType', NC, NO);
    await shop.commit(await shop.restore(entry));
    expect([...unit.database]).toEqual(bytes);
  });
});

describe('the library', () => {
  test('carries lessons, joins those that agree, and keeps its own against those that do not', async () => {
    const shop = workshop();
    expect(await shop.exported()).toEqual({ format: 'buswright-profiles', version: 1, profiles: [] });
    await shop.teach('contactType', NO, NC);
    await shop.teach('trimStart', 0, 4);
    const library = await shop.exported();
    expect(await shop.imports(library)).toEqual({ profiles: 0, lessons: 0, leftOut: [] });
    for (const key of ['contactType', 'trimStart']) await shop.forget(key);
    await shop.teach('contactType', NO, NC, { change: () => pmServ(shop.unit, { contactType: NO }) });
    await shop.teach('trimStart', 4, 8);
    expect(await shop.imports(library)).toMatchObject({
      lessons: 1,
      leftOut: [{ code: 'learn.notImported' }],
    });
    expect(await shop.held()).toMatchObject({ contactType: NC, trimStart: 8 });
    expect((await shop.prepare(shop.unit, { trimStart: 0 })).changes).toHaveLength(1);
  });

  test('joins a trim that meets ours only at its last value', async () => {
    const shop = workshop();
    pmServ(shop.unit, { trimStart: 8 });
    await shop.teach('trimStart', 8, 12);
    await shop.teach('trimStart', 12, 0);
    const theirs = await shop.exported();
    await shop.forget('trimStart');
    await shop.teach('trimStart', 0, 4);
    expect(await shop.imports(theirs)).toMatchObject({ lessons: 1, leftOut: [] });
  });

  test.each([
    ['over the alarm mode', (lesson) => (lesson.changes[0][1].bytes = '41 00 00')],
    ['with a fourth byte', (lesson) => (lesson.changes[0][1].bytes = '00 00 00 01')],
    ['over two places', (lesson) => (lesson.changes[0][1].bytes = '00 01 00')],
    ['with no place', (lesson) => (lesson.changes[0][1].bytes = '40 00 00')],
    ['with another value', (lesson) => (lesson.changes[0][1].value = 'latching')],
    ['for another key', (lesson) => (lesson.key = 'address')],
    ['passed off as real', (lesson) => (lesson.virtual = false)],
    ['given twice', (lesson, all) => all.push(lesson)],
  ])('a lesson %s is refused', async (_, edit) => {
    const shop = workshop();
    await shop.teach('contactType', NO, NC);
    const library = await shop.exported();
    await shop.forget('contactType');
    edit(library.lessons[0], library.lessons);
    expect(await codeOf(shop.imports(library))).toMatch(/^(store.unreadable|learn.unsoundFile)$/);
    expect(await shop.lessons()).toEqual([]);
  });
});
