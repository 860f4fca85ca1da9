import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { intercept } from '../support/intercept.js';
import { until } from '../support/processes.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

async function setUp() {
  const sandbox = useSandbox();
  const { at, unit } = await benchOnLoopback(sandbox);
  return { sandbox, cli: sandbox.cli.bind(sandbox), at, unit };
}

const outcome = ({ status, json }) => [status, json.verdict ?? json.problems[0].code];

test('test relays operates one relay, and returns to automatic with no command left', async () => {
  const { sandbox, at, unit } = await setUp();
  const relay = Object.assign(unit('tr100m'), { takesRelayWritesEarly: false });
  const run = sandbox.startCli('test relays --relay trip --seconds 1 --force --yes --json', at('tr100m', 7));
  await until(() => relay.relays[0]);
  expect([relay.relays, relay.settings[9]]).toEqual([[true, false, false, false], 2]);
  expect([await run.ended, JSON.parse(run.stdout)]).toMatchObject([
    0,
    { ok: true, type: 'tr100m', address: 7, relay: 'trip', seconds: 1, verdict: 'passed', restored: true },
  ]);
  expect([relay.relays[0], relay.commanded, relay.settings[9]]).toEqual([false, [0, 0, 0, 0], 1]);

  relay.relaysStick = true;
  const stuck = await sandbox.cli(
    'test relays --relay fan --seconds 1 --force --yes --json',
    at('tr100m', 7),
  );
  expect([outcome(stuck), relay.settings[9]]).toEqual([[3, 'tr100m.relayDidNotFollow'], 1]);
});

test('test relays writes nothing without --force and --yes, or on bad input', async () => {
  const { cli, at, unit } = await setUp();
  const written = [];
  intercept(unit('tr100m'), 6, (data, usual) => (written.push(data), usual()));
  for (const [words, code, target = at('tr100m', 7)] of [
    ['--relay fan --seconds 1 --yes', 'cli.needsForce'],
    ['--relay fan --seconds 1 --force', 'cli.needsYes'],
    ['--relay horn --seconds 1 --force --yes', 'cli.badOption'],
    ['--relay fan --force --yes', 'cli.missingOption'],
    ['--relay fan --seconds 1 --force --yes', 'relayTest.onlyTr100m', at('s100-ro8', 3)],
  ])
    expect(outcome(await cli('test relays --json', words, target))).toEqual([2, code]);
  expect(written).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'an interrupted relay test says so, and ends in automatic',
  async () => {
    const { sandbox, at, unit } = await setUp();
    const run = sandbox.startCli(
      'test relays --relay fan --seconds 600 --force --yes --json',
      at('tr100m', 7),
    );
    await run.printed(/FAN is on for 600 s/);
    expect([await run.stop('SIGINT'), JSON.parse(run.stdout), unit('tr100m').settings[9]]).toMatchObject([
      1,
      { ok: false, verdict: 'cancelled', restored: true },
      1,
    ]);
  },
);

test('test watchdog exits 0 only when it has proved the fallback state', async () => {
  const { cli, at, unit } = await setUp();
  const module = unit('s100-a');
  const run = (words = '--force --yes') => cli('test watchdog --json', words, at('s100-ro8', 3));
  expect(outcome(await run())).toEqual([2, 's100.watchdogOff']);

  for (const registers of [module.stored, module.active]) registers.set(45004, 10).set(45005, 0b100);
  // The plant's master keeps the watchdog quiet until the command's first request, however long that takes to start.
  const takeOver = (outputs) => {
    const { serve } = Object.getPrototypeOf(module);
    module.serve = (...request) => {
      Object.assign(module, { serve, outputs, lastRequestAt: performance.now() });
      return module.serve(...request);
    };
  };
  expect(outcome(await run('--yes'))).toEqual([2, 'cli.needsForce']);
  takeOver(0b001);
  const restored = [];
  const setCoils = module.setCoils.bind(module);
  module.setCoils = (...coils) => void (setCoils(...coils), restored.push(module.outputs));
  expect(await run()).toMatchObject({
    status: 0,
    json: { ok: true, verdict: 'passed', before: [1], expected: [3], after: [3], others: [], restored: true },
  });
  expect(restored.at(-1)).toBe(0b001);

  takeOver(0b100);
  expect(outcome(await run())).toEqual([1, 'inconclusive']);
});

test('test watchdog --register waits for the power cycle, and keeps only a register that passes', async () => {
  const { sandbox, cli, at, unit } = await setUp();
  const module = Object.assign(unit('s100-a'), { bootMs: 0 });
  module.obey(45028);
  for (const registers of [module.stored, module.active]) registers.set(45004, 10).set(45005, 0b100);
  const words = ['test watchdog --force --yes --json', at('s100-ro8', 3)];
  const held = () => [45005, 45028].map((register) => module.stored.get(register));
  async function onTrial() {
    const run = sandbox.startCli(...words, '--register 45028');
    await run.printed(/Switch the module off and on/);
    return run;
  }
  expect(await cli(...words)).toMatchObject({
    status: 1,
    json: { verdict: 'failed', untried: [45028, 45026] },
  });
  expect(outcome(await cli(...words, '--register 45006'))).toEqual([2, 'watchdog.notOffered']);
  // Windows has no signal that a program can catch.
  if (process.platform !== 'win32') {
    const stopped = await onTrial();
    await stopped.stop('SIGINT');
    expect([await stopped.ended, JSON.parse(stopped.stdout)]).toMatchObject([
      1,
      { verdict: 'cancelled', register: 45028, restored: true },
    ]);
    expect(held()).toEqual([0b100, 0]);
  }

  module.outputs = 0b1;
  module.active.set(45004, 0);
  const run = await onTrial();
  module.powerCycle();
  expect([await run.ended, JSON.parse(run.stdout)]).toMatchObject([
    0,
    { verdict: 'passed', register: 45028, onTrial: true, before: [1] },
  ]);
  await cli('set fallbackOutputs=2 --yes', at('s100-ro8', 3));
  expect(held()).toEqual([0b100, 0b10]);
});

test("read and log show a TR-100M's faults and threshold bits", async () => {
  const { sandbox, cli, at, unit } = await setUp();
  const relay = Object.assign(unit('tr100m'), { eepromFault: true });
  relay.settings[7] = 0;
  relay.sensors.sensors[2].temperature = 140;
  const { json } = await cli('read --json', at('tr100m', 7));
  expect([json.exceeded[2], json.conditions.slice(0, 2)]).toMatchObject([
    { trip: false, alarm: true, fan: true },
    [
      { code: 'condition.eepromFault', level: 'unfit' },
      { code: 'condition.thresholdExceeded', level: 'attention' },
    ],
  ]);
  await cli('log -o log.csv --count 1', at('tr100m', 7));
  const [header, row] = readFileSync(sandbox.path('log.csv'), 'utf8').trim().split(/\r?\n/);
  expect(header).toMatch(
    /,trip,alarm,fan,fault,error,conditions,exceeded1,exceeded2,exceeded3,exceeded4,unitId,type,port,address,name$/,
  );
  expect(row).toMatch(/eepromFault.*,,,alarm\+fan,,[\w-]+,tr100m,[^,]+,7,$/);

  const logAgain = async () => (await cli('log -o log.csv --count 1', at('tr100m', 7))).stderr;
  expect(await logAgain()).not.toContain('another unit');
  relay.settings[7] = 1;
  expect(await logAgain()).toContain('may be of another unit');
});
