import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { until } from '../support/processes.js';
import { AUTOMATIC, inRelayTest, setUp, spoilHome } from '../support/relay-test.js';
import { takeControl } from '../support/remote-control.js';

const CANCELLED = 1;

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
