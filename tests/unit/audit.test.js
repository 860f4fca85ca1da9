import { compareDevice } from '@main/services/site/audit';
import { withLineOfPlan } from '@main/services/site/planned-line';
import { deviates, isAsPlanned, needsLook, verdictOf } from '@shared/config-file/outcomes';
import { signsOfService } from '@shared/config-file/spare';
import { translatorFor } from '@shared/i18n/translator';
import { expect, test } from 'vitest';
import { audited, openAudit, planned } from '../support/audit.js';
import { codeOf, rig, s100, targetOf, tr100m, tr600 } from '../support/rig.js';

test('a fit site is as planned, with no deviations', async () => {
  const audit = await audited(rig(() => [tr100m(1), s100(3)]));
  expect(audit.verdicts()).toEqual(['same', 'same']);
  expect(audit.report()).toContain('<h2>Deviations</h2><p>None.</p>');
});

test.each([
  ['a TR-100M in remote control', () => tr100m(1, { 109: 2 }), 'condition.remoteControl'],
  [
    'a TR-100M whose new speed waits',
    () => ((unit) => ((unit.settings[12] = 3), unit))(tr100m(1)),
    'condition.linePending',
  ],
  [
    'an S-100-RO8 whose new address waits',
    () => ((unit) => (unit.stored.set(45000, 9), unit))(s100(3)),
    'condition.linePending',
  ],
  [
    'an S-100-RO8 whose new parity waits',
    () => ((unit) => (unit.stored.set(45002, 1), unit))(s100(3)),
    'condition.linePending',
  ],
])('%s is unfit, in the audit and in the report', async (_, make, code) => {
  const audit = await audited(rig(() => [make()]));
  const [row] = audit.rows();
  expect([row.status, verdictOf(row), isAsPlanned(row), row.conditions[0]]).toMatchObject([
    'same',
    'unfit',
    false,
    { code, level: 'unfit' },
  ]);
  expect(audit.report()).not.toMatch(/As planned|None\./);
  expect(audit.report()).toMatch(/<h2>Deviations<\/h2><table>/);
});

test('an open sensor is no deviation, but the report names it', async () => {
  const bench = rig(() => [tr100m(1)]);
  bench.unit.sensors.sensors[1].condition = 'open';
  const audit = await audited(bench);
  expect(audit.verdicts()).toEqual(['same']);
  expect(audit.report()).toMatch(/As planned; needs attention.*Needing attention: 1/s);
  expect(audit.report()).toMatch(/<h2>Needs attention<\/h2>.*Channel 2: open circuit/s);
});

test('a TR600 neither matches nor deviates, and the report gives no all-clear for it', async () => {
  const audit = await audited(rig(() => [tr100m(1), tr600(5)]));
  expect([audit.rows().map(isAsPlanned), audit.rows().map(deviates)]).toEqual([
    [true, false],
    [false, false],
  ]);
  expect(audit.report()).toContain('could not be read, and are not confirmed');
});

test('a unit that is written and still unfit is not as planned', async () => {
  const bench = rig(() => [tr100m(1, { 109: 2 }), tr100m(2)]);
  const audit = await audited(
    bench,
    bench.units.map((unit) => planned(unit, { tripTemperature: 170 })),
  );
  await audit.apply(false);
  expect([audit.verdicts(), bench.units.map(({ settings }) => settings[2])]).toEqual([
    ['unfit', 'written'],
    [170, 170],
  ]);
});

test('an audit outlives a restart, but writes nothing until the bus has been read again', async () => {
  const bench = rig(() => [tr100m(1)]);
  const audit = await audited(bench, [planned(bench.unit, { tripTemperature: 170 })]);
  const before = await audit.review(0);
  await audit.restart();
  expect(audit.rows()).toMatchObject([{ status: 'differs', expired: true }]);
  expect(audit.report()).toContain(
    `read on ${translatorFor('en').dateTime(new Date(audit.rows()[0].readAt).toISOString())}, before`,
  );
  expect(await codeOf(audit.review(0, ['tripTemperature']))).toBe('audit.rowOvertaken');
  await audit.write([before]);
  expect([audit.rows()[0].problems[0].code, bench.unit.settings[2]]).toEqual(['write.reviewExpired', 155]);
  await audit.compare();
  await audit.apply(false);
  expect([audit.rows()[0].status, bench.unit.settings[2]]).toEqual(['written', 170]);
});

test('a stopped apply ends the write under way, and leaves the rest alone', async () => {
  const bench = rig(() => [tr100m(1), tr100m(2)]);
  const audit = await audited(
    bench,
    bench.units.map((unit) => planned(unit, { tripTemperature: 170 })),
  );
  void audit.job.begin({ do: 'apply', rows: await audit.reviewAll(), acceptDangers: false });
  await bench.pass(20);
  await audit.job.stop();
  expect([audit.rows().map(({ status }) => status), bench.units.map(({ settings }) => settings[2])]).toEqual([
    ['written', 'differs'],
    [170, 155],
  ]);
});

test('a port on the network is not opened before the user has been shown it', async () => {
  const devices = [{ type: 'tr100m', port: 'tcp://127.0.0.1:1', settings: { address: 1 } }];
  const audit = await openAudit(
    rig(() => []),
    devices,
  );
  expect([await codeOf(audit.compare()), audit.ports()]).toEqual(['site.networkNotShown', []]);
});

test.each([
  [{ baud: 115200 }, { baud: 19200 }, [['unfit', 'condition.lineNotAsPlanned']]],
  [{ format: '8N1' }, { format: '8E1' }, [['unfit', 'condition.lineNotAsPlanned']]],
  [{ format: '8N1' }, { format: '8N2' }, [['attention', 'condition.lineNotAsPlanned']]],
  [{}, { baud: 19200 }, [['attention', 'condition.lineUnseen']]],
  [{ baud: 115200 }, { baud: 115200 }, []],
])('behind a converter, the plan %j against the stored %j', (settings, stored, expected) => {
  const row = { device: { settings }, target: targetOf(s100(3)), review: { settings: stored } };
  expect(withLineOfPlan(row, []).map(({ level, code }) => [level, code])).toEqual(expected);
});

test.each([
  ['tcp://127.0.0.1:1', false, 'unfit'],
  ['tcp://127.0.0.1:1', true, 'differs'],
  ['COM3', false, 'same'],
])(
  'one target on %s that stores another speed than its file (with the line: %s) is %s',
  async (port, withLine, verdict) => {
    const bench = rig(() => [tr100m(1)]);
    bench.onEveryPort();
    const [device, target] = [planned(bench.unit, { baud: 4800 }), { ...targetOf(bench.unit), port }];
    const row = await bench.drive(
      compareDevice(bench.services, device, target, { purpose: 'import', withLine }),
    );
    expect(verdictOf(row)).toBe(verdict);
  },
);

test('a written value that waits for a power cycle is no all-clear', async () => {
  const bench = rig(() => [s100(3)]);
  const audit = await audited(bench, [planned(bench.unit, { watchdogSeconds: 20 })]);
  await audit.apply(true);
  expect([audit.verdicts(), audit.rows().map(needsLook)]).toEqual([['written'], [true]]);
  expect(audit.report()).toContain('Written; needs attention');
});

test.each([
  ['a write of ours', () => tr100m(1), (bench) => bench.write(bench.unit, { tripTemperature: 200 }, true)],
  [
    'a change at the keypad',
    () => tr100m(1),
    (bench) => ((bench.unit.settings[2] = 200), bench.examine(bench.unit)),
  ],
  [
    'a swap',
    () => s100(3),
    (bench) => {
      bench.unit.powered = false;
      const other = s100(103);
      bench.wire.units.push(other);
      return bench.examine(other);
    },
  ],
])(
  'after %s a row is out of date, also over a restart, until it is compared again',
  async (_, make, change) => {
    const bench = rig(() => [make(), tr100m(2)]);
    const audit = await audited(bench);
    await bench.pass(1000);
    await change(bench);
    await bench.pass(200);
    expect([audit.verdicts(), audit.rows().map(isAsPlanned)]).toEqual([
      ['outdated', 'same'],
      [false, true],
    ]);
    expect(audit.report()).toMatch(/<h2>Deviations<\/h2><table>.*Compare again/s);
    await bench.pass(1000);
    await audit.restart();
    expect(audit.verdicts()).toEqual(['outdated', 'same']);
    await audit.compare();
    expect(audit.verdicts()).toEqual(['same', 'same']);
  },
);

test.each([
  ['a fault', () => tr100m(1), { tripTemperature: 170 }, (unit) => (unit.eepromFault = true)],
  ['another value', () => s100(3), { watchdogSeconds: 20 }, (unit) => unit.stored.set(45004, 0)],
])('polling outdates a row by %s, and not by the audit’s own write', async (_, make, settings, change) => {
  const bench = rig(() => [make()]);
  const audit = await openAudit(bench, [planned(bench.unit, settings)]);
  const { verdicts } = audit;
  await audit.open(bench.unit);
  await audit.compare();
  await bench.pass(1500);
  await audit.apply(true);
  expect(verdicts()).toEqual(['written']);
  await bench.pass(1500);
  expect(verdicts()).toEqual(['written']);
  change(bench.unit);
  await bench.pass(17_000);
  expect(verdicts()).toEqual(['outdated']);
  await audit.restart();
  expect(verdicts()).toEqual(['outdated']);
});

test.each([
  ['a new TR-100M', () => tr100m(1), [], []],
  ['a new S-100-RO8', () => s100(3), [], []],
  ['a TR-100M that has been set up', () => tr100m(1, { 102: 200 }), [], ['replace.notFactory']],
  ['a TR-100M at an address of its own', () => tr100m(7), [], ['replace.notFactory']],
  [
    'a planned address on another port',
    () => tr100m(1),
    [{ type: 'tr100m', port: 'COM3', settings: { address: 1 } }],
    ['replace.atPlannedAddress'],
  ],
  [
    'an address planned for another type',
    () => tr100m(1),
    [{ type: 'pit-me', settings: { address: 1 } }],
    [],
  ],
])('signs that a spare is in service: %s', async (_, make, others, codes) => {
  const bench = rig(() => [make()]);
  expect(signsOfService(await bench.examine(bench.unit), others).map(({ code }) => code)).toEqual(codes);
});
