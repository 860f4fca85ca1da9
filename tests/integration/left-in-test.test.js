import { expect, test } from 'vitest';
import { until } from '../support/processes.js';
import { AUTOMATIC, inRelayTest, setUp, spoilHome } from '../support/relay-test.js';
import { takeControl } from '../support/remote-control.js';

const LEFT_IN_TEST = /^DANGER: .*TR-100M.*test undo \S+/;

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
