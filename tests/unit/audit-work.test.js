import { hasDanger } from '@shared/api/writing';
import { isAsPlanned, readingTimes, remainingChanges } from '@shared/config-file/outcomes';
import { writableKeys } from '@shared/desk/audit-rows';
import { deviceValues, listedValues } from '@shared/desk/device-values';
import { asRows } from '@shared/desk/open-site';
import { expect, test } from 'vitest';
import { audited, openAudit, planned } from '../support/audit.js';
import { profileOf } from '../support/pit-me.js';
import { codeOf, pitMe, rig, s100, thermocouple, tr100m } from '../support/rig.js';

const TRIP = 2;
const codesOf = (messages) => messages.map(({ code }) => code);
const keysOf = (changes) => changes.map(({ key }) => key);
const standings = (audit) => audit.list().map(({ plan }) => plan.state);
const two = () => rig(() => [tr100m(1), tr100m(2)]);
const all = (bench, settings) => bench.units.map((unit) => planned(unit, settings));

test('a part of a row has its own review and hazards, and the row still differs once it is written', async () => {
  const bench = two();
  const audit = await audited(
    bench,
    all(bench, { tripTemperature: 130, alarmTemperature: 120, fanTemperature: 100 }),
  );
  const [whole, part] = [await audit.review(0), await audit.review(0, ['tripTemperature'])];
  expect([keysOf(part.changes), whole.notices.filter(({ level }) => level !== 'info')]).toEqual([
    ['tripTemperature'],
    [],
  ]);
  expect(part.notices.filter(({ level }) => level !== 'info')).not.toEqual([]);

  await audit.write([part], hasDanger(part));
  expect((await bench.examine(bench.unit)).settings).toMatchObject({
    tripTemperature: 130,
    alarmTemperature: 145,
  });
  expect([audit.verdicts(), bench.units[1].settings[TRIP]]).toEqual([['differs', 'differs'], 155]);
  expect(keysOf(remainingChanges(audit.rows()[0]))).toEqual(['alarmTemperature', 'fanTemperature']);
  expect(audit.report()).not.toMatch(/Written|As planned/);

  await audit.write([await audit.review(0)]);
  expect(audit.verdicts()).toEqual(['written', 'differs']);
  expect(keysOf(audit.rows()[0].result.results)).toEqual([
    'tripTemperature',
    'alarmTemperature',
    'fanTemperature',
  ]);
});

test('a danger is not written unless it is accepted, and a setting that was not shown cannot be reviewed', async () => {
  const bench = rig(() => [tr100m(1)]);
  const audit = await audited(bench, all(bench, { rs485Mode: 'remote', tripTemperature: 155 }));
  expect(await codeOf(audit.review(0, ['tripTemperature']))).toBe('audit.rowOvertaken');
  await audit.apply(false);
  expect([codesOf(audit.rows()[0].problems), bench.writesSent()]).toEqual([['write.needsForce'], []]);
});

test('another window that edits the plan and compares again does not change what a click writes', async () => {
  const bench = two();
  const audit = await audited(bench, all(bench, { tripTemperature: 170 }));
  const seen = await audit.review(0);
  await audit.change(0, { tripTemperature: 200, relayDelay: 9 });
  await audit.compare();
  await audit.reviewAll();
  await audit.write([seen]);
  expect(bench.units.map(({ settings }) => settings[TRIP])).toEqual([170, 155]);
  expect((await bench.history()).map(({ wanted }) => wanted)).toEqual([{ tripTemperature: 170 }]);
  expect(audit.verdicts()).toEqual(['uncompared', 'differs']);
});

test('an edit of the plan touches only its own row, and a rename none', async () => {
  const bench = rig(() => [tr100m(1), tr100m(2), tr100m(3)]);
  const audit = await audited(bench, all(bench, { tripTemperature: 155 }).slice(0, 2));
  await audit.change(0, { tripTemperature: '155,0' }, { name: 'T1' });
  expect([audit.verdicts(), audit.rows()[0].device.name]).toEqual([['same', 'same'], 'T1']);
  await audit.change(0, { tripTemperature: 160 });
  await audit.edit({ do: 'add', rows: [{ row: asRows([planned(bench.units[2])])[0], index: 0 }] });
  expect(audit.verdicts()).toEqual(['uncompared', 'uncompared', 'same']);
  expect(audit.report()).toMatch(
    /<h2>Deviations<\/h2><table>.*Not compared.*has changed since it was compared/s,
  );
  await audit.change(1, { tripTemperature: 155 });
  await audit.edit({ do: 'remove', ids: [audit.site().devices[0].id] });
  expect(audit.verdicts()).toEqual(['same', 'same']);
  await audit.edit({ do: 'lines', lines: { demo: 'COM9' } });
  expect(audit.verdicts()).toEqual(['uncompared', 'uncompared']);
});

test('rows that cannot be compared say why, and do not hold up the others', async () => {
  const bench = rig(() => [tr100m(1)]);
  const at = (address, settings) => planned({ type: 'tr100m', address }, settings);
  const portless = { ...at(3), port: undefined };
  const audit = await audited(bench, [at(1), at(2, { tripTemperature: 'hot' }), portless, at(4), at(4)]);
  expect(audit.rows().map(({ status, problems }) => problems[0]?.code ?? status)).toEqual([
    'same',
    'audit.invalidRow',
    'audit.noLine',
    'site.clash',
    'site.clash',
  ]);
  await audit.edit({ do: 'lines', lines: { '': 'demo' } });
  await audit.compare(2);
  expect(audit.verdicts()[2]).toBe('missing');
});

test('a stopped comparison keeps the older rows with their own times, and a write moves the time on', async () => {
  const bench = two();
  const audit = await audited(bench, all(bench, { tripTemperature: 170 }));
  const before = audit.rows().map(({ readAt }) => readAt);
  await bench.pass(60_000);
  void audit.job.begin(audit.comparing());
  await bench.pass(20);
  expect(audit.verdicts()).toEqual(['differs', 'differs']);
  await audit.job.stop();
  expect(audit.rows().map(({ readAt }, index) => readAt > before[index])).toEqual([true, false]);
  const [, compared] = readingTimes(audit.rows());
  await audit.apply();
  expect(readingTimes(audit.rows())[0] > compared).toBe(true);
});

test('a failed row is retried alone', async () => {
  const bench = two();
  const audit = await audited(bench, all(bench, { tripTemperature: 170 }));
  const reviews = await audit.reviewAll();
  bench.unit.powered = false;
  await audit.write(reviews);
  expect(audit.verdicts()).toEqual(['failed', 'written']);
  bench.unit.powered = true;
  const { readAt } = audit.rows()[1];
  await audit.compare(0);
  await audit.apply();
  expect([audit.verdicts(), audit.rows()[1].readAt]).toEqual([['written', 'written'], readAt]);
});

test('a unit that the list has at another speed is not missing: it differs, there as here', async () => {
  const bench = rig(() => [tr100m(1)]);
  const audit = await audited(bench, all(bench, { baud: 4800, tripTemperature: 170 }));
  expect(audit.verdicts()).toEqual(['missing']);
  await audit.open(bench.unit);
  await bench.pass(3000);
  expect([audit.verdicts(), standings(audit)]).toEqual([['outdated'], ['differs']]);
  await audit.compare(0);
  expect(writableKeys(audit.rows()[0])).toEqual(['tripTemperature']);
  await audit.apply();
  await bench.pass(20_000);
  expect([audit.verdicts(), standings(audit), audit.rows()[0].misplaced]).toEqual([
    ['differs'],
    ['differs'],
    [{ key: 'baud', from: 9600, to: 4800 }],
  ]);
  await audit.change(0, { baud: 9600 });
  await audit.compare(0);
  expect([audit.verdicts(), standings(audit)]).toEqual([['same'], ['asPlanned']]);
});

test('a row whose address is edited is never written to the unit that it had before', async () => {
  const bench = two();
  const audit = await openAudit(bench, [planned(bench.unit, { tripTemperature: 170 })]);
  await audit.open(bench.unit);
  await audit.change(0, { address: 9 });
  await audit.compare();
  expect([isAsPlanned(audit.rows()[0]), writableKeys(audit.rows()[0])]).toEqual([false, []]);
  await audit.change(0, { address: 2 });
  await audit.compare();
  await audit.apply();
  await bench.pass(20_000);
  expect([audit.verdicts(), bench.units.map(({ settings }) => settings[TRIP])]).toEqual([
    ['written'],
    [155, 170],
  ]);
  expect(standings(audit)).toEqual(['extra', 'asPlanned']);
});

test('the audit and the list agree when a unit goes silent, and when it comes back', async () => {
  const bench = rig(() => [s100(3)]);
  const audit = await audited(bench);
  await bench.pass(3000);
  bench.unit.powered = false;
  await bench.pass(60_000);
  expect([audit.verdicts(), standings(audit)]).toEqual([['outdated'], ['missing']]);
  bench.unit.powered = true;
  await audit.compare(0);
  await bench.pass(1000);
  expect([audit.verdicts(), standings(audit)]).toEqual([['same'], ['asPlanned']]);
  await bench.pass(20_000);
  expect(audit.verdicts()).toEqual(['same']);
});

test('a row whose fault has cleared is out of date, and an older poll does not outdate a newer row', async () => {
  const bench = rig(() => [tr100m(1), s100(3)]);
  bench.unit.eepromFault = true;
  const audit = await audited(bench, [planned(bench.unit), planned(bench.units[1], { watchdogSeconds: 20 })]);
  await bench.pass(3000);
  expect(audit.verdicts()).toEqual(['unfit', 'differs']);
  bench.unit.eepromFault = false;
  bench.units[1].stored.set(45004, 7);
  await audit.compare(1);
  await bench.pass(20_000);
  expect(audit.verdicts()).toEqual(['outdated', 'differs']);
});

test('the grid gets the newest values, judged against the plan as it now stands', async () => {
  const bench = rig(() => [tr100m(1)]);
  const audit = await audited(bench, [
    planned(bench.unit, { tripTemperature: 170 }),
    planned({ type: 'tr100m', address: 9 }),
  ]);
  const values = (ports) => [
    ...deviceValues(audit.site(), listedValues(ports), audit.job.state.rows).values(),
  ];
  await bench.pass(10_000);
  for (const ports of [[], audit.ports()])
    expect(values(ports)).toMatchObject([
      { held: { tripTemperature: 155 }, differing: ['tripTemperature'], state: 'differs' },
      { state: 'missing' },
    ]);
  await audit.change(0, { tripTemperature: 155, relayDelay: 9 });
  await audit.change(1, { address: 10 });
  expect(values([])).toMatchObject([{ differing: ['relayDelay'], state: 'differs' }]);
  await bench.write(bench.unit, { relayDelay: 9 });
  await bench.pass(2000);
  expect([values([]), values(audit.ports())[0].state]).toEqual([[], 'asPlanned']);
});

test('the report prints the site’s name, customer and place as text', async () => {
  const audit = await audited(rig(() => [tr100m(1)]));
  expect(audit.report({ title: 'A<1>', customer: '<b>B&C', place: 'Цех 2' })).toMatch(
    /Site<\/th><td>A&[^<]+<.*Customer<\/th><td>&[^<]+C<.*Place<\/th><td>Цех 2</s,
  );
});

test.each([
  ['pit.setpointOutside', { setpoint1: 500 }],
  ['pit.profileOtherModel', { rangeProfile: profileOf(thermocouple(17)) }],
])('a row that its unit cannot hold keeps saying so (%s), until the unit changes', async (code, settings) => {
  const bench = rig(() => [pitMe(17)]);
  const audit = await audited(bench, all(bench, settings));
  await audit.open(bench.unit);
  await bench.pass(20_000);
  expect([audit.verdicts(), codesOf(audit.rows()[0].problems)]).toEqual([['error'], [code]]);
  await bench.write(bench.unit, { setpoint2: 30 });
  await bench.pass(3000);
  expect(audit.verdicts()).toEqual(['outdated']);
});

test.each([
  [[0, 200], { setpoint1: 160, setpoint2: 40 }],
  [[100, 200], { setpoint1: 180, setpoint2: 120 }],
])('setpoints that keep their share of the planned range %j end as planned', async (range, setpoints) => {
  const bench = rig(() => [pitMe(17)]);
  const audit = await audited(
    bench,
    all(bench, { rangeProfile: profileOf(pitMe(17, { range })), ...setpoints }),
  );
  const reviews = await audit.reviewAll();
  expect(codesOf(reviews[0].notices)).not.toContain('pit.setpointMoves');
  bench.unit.jumper = true;
  await audit.write(reviews, true);
  expect((await bench.read(bench.unit)).settings).toMatchObject(setpoints);
  expect(audit.rows()[0].status).toBe('written');
});
