import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { takeControl } from '../support/remote-control.js';
import { benchOnLoopback, useSandbox } from '../support/sandbox.js';

const FAN = 2;
const CANCELLED = 1;
const AUTOMATIC = { mode: 1, commands: [0, 0, 0, 0] };
const LEFT_IN_TEST = /^DANGER: .*TR-100M.*test undo \S+/;

async function setUp() {
  const sandbox = useSandbox();
  const bench = await benchOnLoopback(sandbox);
  const unit = bench.unit('tr100m');
  const words = `test relays ${bench.at('tr100m', 7)} --relay fan --seconds 600 --force --yes`.split(' ');
  return {
    ...bench,
    sandbox,
    unit,
    command: [sandbox.cliPath, ...words],
    state: () => ({ mode: unit.settings[9], commands: [...unit.commanded] }),
    fanIsOn: () => until(() => unit.settings[9] === 2 && unit.commanded[FAN] === 1),
  };
}

/** `test relays`, in the middle of holding the fan on. */
async function inRelayTest({ logsAwake = false } = {}) {
  const bench = await setUp();
  const { sandbox } = bench;
  const log = sandbox.path('awake.log');
  const run = sandbox.start(process.execPath, bench.command, logsAwake ? { AWAKE_LOG: log } : {});
  await bench.fanIsOn();
  return { ...bench, run, awake: () => (existsSync(log) ? readFileSync(log, 'utf8') : '') };
}

/** Modes do not stop the superuser, but a file in the folder's place stops anybody. */
function spoilHome({ home }) {
  if (existsSync(home)) renameSync(home, `${home}-aside`);
  writeFileSync(home, '');
}

// On Windows, a signal sent to a child ends it at once.
describe.skipIf(process.platform === 'win32')('a unit under test goes back to automatic', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])('on %s, however often it comes', async (signal) => {
    const { sandbox, run, state } = await inRelayTest();
    run.child.kill(signal);
    await run.printed(/back from its test first/);
    await run.stop(signal);
    expect(state()).toEqual(AUTOMATIC);
    expect((await sandbox.cli('--version')).stderr).toBe('');
  });

  test('when nobody reads its output any more', async () => {
    const { run, state } = await inRelayTest();
    run.child.stdout.destroy();
    run.child.stderr.destroy();
    await run.stop('SIGHUP');
    expect([state(), run.child.signalCode]).toEqual([AUTOMATIC, null]);
  });

  test('when its terminal is closed', async () => {
    const { sandbox, command, fanIsOn, state } = await setUp();
    const terminal = sandbox.start('python3', [
      inProject('tests/support/terminal_that_dies.py'),
      process.execPath,
      ...command,
    ]);
    await fanIsOn();
    terminal.child.stdin.end();
    await terminal.ended;
    expect([state(), Number(terminal.stdout)]).toEqual([AUTOMATIC, CANCELLED]);
  });

  test('when the home folder stops taking files', async () => {
    const { sandbox, run, state } = await inRelayTest();
    await delay(1000);
    spoilHome(sandbox);
    await run.stop('SIGHUP');
    expect(state()).toEqual(AUTOMATIC);
  });

  test('when the computer has slept', async () => {
    const { run, state } = await inRelayTest();
    run.child.kill('SIGSTOP');
    await delay(6500);
    run.child.kill('SIGCONT');
    await run.ended;
    expect([state(), run.stderr]).toEqual([AUTOMATIC, expect.stringContaining('slept during a test')]);
  });

  test('before Ctrl+Z freezes the program', async () => {
    const { run, state } = await inRelayTest();
    run.child.kill('SIGTSTP');
    await until(() => state().mode === AUTOMATIC.mode);
    expect(state()).toEqual(AUTOMATIC);
  });

  test('when it answers again only some time after the signal', async () => {
    const { run, state, unit } = await inRelayTest();
    unit.powered = false;
    run.child.kill('SIGTERM');
    await delay(4000);
    unit.powered = true;
    await run.ended;
    expect(state()).toEqual(AUTOMATIC);
  });

  test('when `serve` gets SIGHUP', async () => {
    const { sandbox, port, state } = await setUp();
    const server = await sandbox.serve();
    await takeControl(await sandbox.connect(server.url), port);
    expect(state().mode).toBe(2);
    expect([await server.stop('SIGHUP'), state()]).toEqual([0, AUTOMATIC]);
  });
});

test.skipIf(process.platform === 'win32')(
  '`serve` fails, naming the unit, if that never answers again',
  async () => {
    const { sandbox, port, unit } = await setUp();
    const server = await sandbox.serve();
    await takeControl(await sandbox.connect(server.url), port);
    unit.powered = false;
    expect(await server.stop()).toBe(3);
    expect(server.stderr.trimEnd().split('\n').at(-1)).toMatch(LEFT_IN_TEST);
  },
);

test('a test does not begin if its way back cannot be saved', async () => {
  const { sandbox, command, unit, state } = await setUp();
  const modes = new Set();
  const hear = unit.hear.bind(unit);
  unit.hear = (frame) => (modes.add(state().mode), hear(frame));
  spoilHome(sandbox);
  const { status, stderr } = await sandbox.cli(command.slice(1));
  expect([status, [...modes], state()]).toEqual([3, [1], AUTOMATIC]);
  expect(stderr).toContain(sandbox.home);
});

test('after a kill, every command first names the unit, until the test is undone', async () => {
  const { sandbox, run, state, at } = await inRelayTest();
  await run.stop('SIGKILL');
  for (const words of ['--version', 'no-such-command', `read ${at('tr100m', 7)} --json`])
    expect((await sandbox.cli(words)).stderr.split('\n')[0], words).toMatch(LEFT_IN_TEST);
  expect(state().mode).toBe(2);

  expect([(await sandbox.cli('test undo --force --yes')).status, state()]).toEqual([0, AUTOMATIC]);
  expect((await sandbox.cli('--version')).stderr).toBe('');
});

test.runIf(process.platform === 'linux').each(['SIGINT', 'SIGKILL'])(
  'the computer is kept awake during a test, and may sleep after %s',
  async (signal) => {
    const { run, awake } = await inRelayTest({ logsAwake: true });
    expect(await until(awake)).toBe('awake --what=sleep:idle\n');
    await run.stop(signal);
    await until(() => awake().includes('may sleep'));
    expect(awake()).toBe('awake --what=sleep:idle\nmay sleep\n');
  },
);
