import { withLineOfPlan } from '@main/services/site/planned-line';
import { AUDIT } from '@shared/api/site';
import { deviates, isAsPlanned, needsLook, verdictOf, withPolled } from '@shared/config-file/outcomes';
import { signsOfService } from '@shared/config-file/spare';
import { translatorFor } from '@shared/i18n/translator';
import { commissioningReport } from '@shared/report/commissioning';
import { expect, test } from 'vitest';
import { codeOf, rig, s100, targetOf, tr100m, tr600 } from '../support/rig.js';
import { openScreen } from '../support/screen.js';

const planned = ({ type, address }, settings) => ({ type, port: 'demo', settings: { address, ...settings } });

async function audited(bench, devices = bench.units.map((unit) => planned(unit))) {
  const job = await bench.job(AUDIT, undefined, { devices, shownNetworkPorts: [] });
  await job.act({ do: 'compare' });
  return job;
}

const reportOf = ({ rows, time, expired }) =>
  commissioningReport(translatorFor('en'), { title: 'Site', time, rows, expired });

test('a fit site is as planned, with no deviations', async () => {
  const { state } = await audited(rig(() => [tr100m(1), s100(3)]));
  expect(state.rows.map(verdictOf)).toEqual(['same', 'same']);
  expect(reportOf(state)).toContain('<h2>Deviations</h2><p>None.</p>');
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
  const { state } = await audited(rig(() => [make()]));
  const [row] = state.rows;
  expect([row.status, verdictOf(row), isAsPlanned(row), row.conditions[0]]).toMatchObject([
    'same',
    'unfit',
    false,
    { code, level: 'unfit' },
  ]);
  expect(reportOf(state)).not.toMatch(/As planned|None\./);
  expect(reportOf(state)).toMatch(/<h2>Deviations<\/h2><table>/);
});

test('an open sensor is no deviation, but the report names it', async () => {
  const bench = rig(() => [tr100m(1)]);
  bench.unit.sensors.sensors[1].condition = 'open';
  const { state } = await audited(bench);
  expect(state.rows.map(verdictOf)).toEqual(['same']);
  expect(reportOf(state)).toMatch(/As planned; needs attention.*Needing attention: 1/s);
  expect(reportOf(state)).toMatch(/<h2>Needs attention<\/h2>.*Channel 2: open circuit/s);
});

test('a TR600 neither matches nor deviates, and the report gives no all-clear for it', async () => {
  const { state } = await audited(rig(() => [tr100m(1), tr600(5)]));
  expect([state.rows.map(isAsPlanned), state.rows.map(deviates)]).toEqual([
    [true, false],
    [false, false],
  ]);
  expect(reportOf(state)).toContain('could not be read, and are not confirmed');
});

test('a unit that is written and still unfit is not as planned', async () => {
  const bench = rig(() => [tr100m(1, { 109: 2 }), tr100m(2)]);
  const job = await audited(
    bench,
    bench.units.map((unit) => planned(unit, { tripTemperature: 170 })),
  );
  await job.act({ do: 'apply', acceptDangers: false });
  expect([job.state.rows.map(verdictOf), bench.units.map(({ settings }) => settings[2])]).toEqual([
    ['unfit', 'written'],
    [170, 170],
  ]);
});

test('an audit outlives a restart, but writes nothing until the bus has been read again', async () => {
  const bench = rig(() => [tr100m(1)]);
  const job = await audited(bench, [planned(bench.unit, { tripTemperature: 170 })]);
  await bench.restart();
  expect(job.state).toMatchObject({ expired: true, rows: [{ status: 'differs' }] });
  expect(reportOf(job.state)).toContain(`read on ${translatorFor('en').dateTime(job.state.time)}, before`);
  expect(await codeOf(job.act({ do: 'apply', acceptDangers: false }))).toBe('write.reviewExpired');
  await job.act({ do: 'compare' });
  await job.act({ do: 'apply', acceptDangers: false });
  expect([job.state.rows[0].status, bench.unit.settings[2]]).toEqual(['written', 170]);
});

test('a stopped apply ends the write under way, and leaves the rest alone', async () => {
  const bench = rig(() => [tr100m(1), tr100m(2)]);
  const job = await audited(
    bench,
    bench.units.map((unit) => planned(unit, { tripTemperature: 170 })),
  );
  void job.begin({ do: 'apply', acceptDangers: false });
  await bench.pass(20);
  await job.stop();
  expect([
    job.state.rows.map(({ status }) => status),
    bench.units.map(({ settings }) => settings[2]),
  ]).toEqual([
    ['written', 'failed'],
    [170, 155],
  ]);
});

test('a port on the network is not opened before the user has been shown it', async () => {
  const devices = [{ type: 'tr100m', port: 'tcp://127.0.0.1:1', settings: { address: 1 } }];
  expect(await codeOf(rig(() => []).job(AUDIT, undefined, { devices, shownNetworkPorts: [] }))).toBe(
    'site.networkNotShown',
  );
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

test('a written value that waits for a power cycle is no all-clear', async () => {
  const bench = rig(() => [s100(3)]);
  const job = await audited(bench, [planned(bench.unit, { watchdogSeconds: 20 })]);
  await job.act({ do: 'apply', acceptDangers: true });
  expect([job.state.rows.map(verdictOf), job.state.rows.map(needsLook)]).toEqual([['written'], [true]]);
  expect(reportOf(job.state)).toContain('Written; needs attention');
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
    const job = await audited(bench);
    await bench.pass(1000);
    await change(bench);
    expect([job.state.rows.map(verdictOf), job.state.rows.map(isAsPlanned)]).toEqual([
      ['outdated', 'same'],
      [false, true],
    ]);
    expect(reportOf(job.state)).toMatch(/<h2>Deviations<\/h2><table>.*Compare again/s);
    await bench.pass(1000);
    await bench.restart();
    expect(job.state.rows.map(verdictOf)).toEqual(['outdated', 'same']);
    await job.act({ do: 'compare' });
    expect(job.state.rows.map(verdictOf)).toEqual(['same', 'same']);
  },
);

test.each([
  ['a fault', () => tr100m(1), { tripTemperature: 170 }, (unit) => (unit.eepromFault = true)],
  ['another value', () => s100(3), { watchdogSeconds: 20 }, (unit) => unit.stored.set(45004, 0)],
])('polling outdates a row by %s, and not by the audit’s own write', async (_, make, settings, change) => {
  const bench = rig(() => [make()]);
  const { open, list } = openScreen(bench);
  const id = await open(bench.unit);
  const job = await audited(bench, [planned(bench.unit, settings)]);
  const verdicts = () => withPolled(job.state.rows, { [id]: list()[0] }).map(verdictOf);
  await bench.pass(1500);
  await job.act({ do: 'apply', acceptDangers: true });
  expect(verdicts()).toEqual(['written']);
  await bench.pass(1500);
  expect(verdicts()).toEqual(['written']);
  change(bench.unit);
  await bench.pass(17_000);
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

test('a screen’s word that polling has overtaken a row is kept, unless the row has been read since', async () => {
  const bench = rig(() => [tr100m(1), tr100m(2)]);
  const job = await audited(bench);
  await job.act({
    do: 'outdate',
    readings: job.state.rows.map(({ readAt }, index) => ({ index, readAt: readAt - index })),
  });
  await bench.restart();
  expect(job.state.rows.map(verdictOf)).toEqual(['outdated', 'same']);
});
