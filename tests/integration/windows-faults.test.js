import { replaceFile } from '@main/services/store/replace-file';
import { openStore } from '@main/services/store/store';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';
import { commandLineOn, useSandbox } from '../support/sandbox.js';

const preload = (sandbox, path) => sandbox.node.push('--import', pathToFileURL(path).href);

function preloadScript(sandbox, script) {
  const path = sandbox.path('preload.mjs');
  const require = `createRequire(${JSON.stringify(inProject('package.json'))})`;
  writeFileSync(path, `import { createRequire } from 'node:module'; const require = ${require}; ${script}`);
  preload(sandbox, path);
}

test('an antivirus that holds every file for a moment costs nothing, and leaves nothing behind', async () => {
  const { sandbox, cli, at, unit } = await commandLineOn();
  preload(sandbox, inProject('tests/support/antivirus.js'));
  writeFileSync(sandbox.path('site.json'), 'an older file');
  const runs = [];
  for (const words of ['export -o site.json', 'set tripTemperature=160 --yes', 'apply site.json --yes'])
    runs.push(await cli(words, at('tr100m', 7)));
  for (let run = 0; run < 2; run++) runs.push(await cli('log -o log.csv --count 1', at('tr100m', 7)));
  runs.push(await cli('history --json'));

  for (const { status, stderr } of runs)
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/EBUSY|EPERM/)]);
  expect([unit('tr100m').settings[2], runs.at(-1).json.entries.length]).toEqual([150, 2]);
  expect(readFileSync(sandbox.path('log.csv'), 'utf8').trim().split('\n')).toHaveLength(3);
  const files = readdirSync(sandbox.folder, { recursive: true });
  expect(files.filter((name) => /\.(tmp|unread)$|unfinished[\\/]/.test(name))).toEqual([]);
  expect(files.filter((name) => /(units|replaced)[\\/]/.test(name))).toHaveLength(2);
});

async function whileHeld(sandbox, held, words) {
  const run = sandbox.launch(`${words} --json`.split(' '), { HELD: held });
  return { status: await run.ended, stderr: run.stderr, ...JSON.parse(run.stdout) };
}

test('a file that stays held is not taken for a missing one, nor written over', async () => {
  const { sandbox, cli, at } = await commandLineOn();
  await cli('export -o site.csv', at('tr100m', 7));
  const { json } = await cli('set tripTemperature=160 --yes --json', at('tr100m', 7));
  mkdirSync(join(sandbox.home, 'ways-back'));
  writeFileSync(join(sandbox.home, 'ways-back/a.json'), '');
  preload(sandbox, inProject('tests/support/antivirus.js'));
  const plan = readFileSync(sandbox.path('site.csv'));

  expect(
    await Promise.all([
      whileHeld(sandbox, 'site.csv', 'history -o site.csv --yes'),
      whileHeld(sandbox, json.historyId, 'history -o history.csv'),
      whileHeld(sandbox, json.historyId, 'history'),
      whileHeld(sandbox, 'a.json', 'test undo --yes'),
    ]),
  ).toMatchObject([
    { status: 2, problems: [{ code: 'file.held' }] },
    { status: 3, problems: [{ code: 'store.cannotRead' }] },
    { status: 0, entries: [], skipped: [expect.stringContaining(json.historyId)] },
    { status: 3, stderr: expect.stringContaining('A unit may still be in its test state') },
  ]);
  expect([readFileSync(sandbox.path('site.csv')), existsSync(sandbox.path('history.csv'))]).toEqual([
    plan,
    false,
  ]);
});

test.skipIf(process.platform === 'win32')(
  '`serve` says that it could not keep a site, and keeps a copy',
  async () => {
    const sandbox = useSandbox();
    preloadScript(
      sandbox,
      `const { promises } = require('fs'), { rename } = promises;
    promises.rename = (from, to) =>
      to.endsWith('open-site.json') ? Promise.reject(Object.assign(Error(), { code: 'EPERM' })) : rename(from, to);
    require('module').syncBuiltinESMExports();`,
    );
    const server = await sandbox.serve();
    const call = await sandbox.connect(server.url);
    await call('desk.edit', { tag: 'a', edits: [{ do: 'details', texts: { name: 'Pump hall' } }] });
    expect([await server.stop(), server.stderr]).toEqual([
      3,
      expect.stringMatching(/could not be kept.*EPERM/s),
    ]);
    const { recentCopies } = openStore(sandbox.home);
    expect(await recentCopies.list()).toMatchObject([{ name: 'Pump hall' }]);
  },
);

test('a command ends although its adapter’s driver never does', async () => {
  const sandbox = useSandbox();
  preloadScript(
    sandbox,
    `require('serialport').SerialPort.binding.open = async () => {
      setInterval(() => undefined, 1000);
      throw new Error('Opening COM3: Unknown error code 31');
    };`,
  );
  expect((await sandbox.cli('read --port COM3 --device tr100m --address 7')).status).toBe(3);
});

test('a scan on an adapter that gives error 31 exits with 3', async () => {
  const sandbox = useSandbox();
  preloadScript(
    sandbox,
    `require('serialport').SerialPort.binding.open = async () => {
      throw new Error('Open (SetCommState): Unknown error code 31');
    };`,
  );
  const { status, json } = await sandbox.cli('scan --port COM3 --json');
  expect([status, json.outcome, json.problems]).toMatchObject([3, 'failed', [{ code: 'port.notWorking' }]]);
});

test('with serialport’s native part blocked, a serial port says so and a converter still works', async () => {
  const { sandbox, cli, at } = await commandLineOn();
  preloadScript(
    sandbox,
    `process.dlopen = () => { throw new Error('A policy has blocked this file.\\r\\nC:'); };`,
  );
  const { status, json } = await cli('read --port COM3 --device tr100m --address 7 --json');
  expect([status, json.problems]).toMatchObject([
    3,
    [{ code: 'port.moduleBlocked', message: expect.stringContaining('(A policy has blocked this file.)') }],
  ]);
  expect((await cli('read', at('tr100m', 7))).status).toBe(0);
});

test.skipIf(process.platform === 'win32')(
  'a file is replaced through its link, with its mode, in order',
  async () => {
    const sandbox = useSandbox();
    const [path, link] = ['file', 'link'].map((name) => sandbox.path(name));
    writeFileSync(path, 'old');
    chmodSync(path, 0o664);
    symlinkSync(path, link);
    await Promise.all([replaceFile(link, 'x'.repeat(5e6)), replaceFile(link, 'last')]);
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, readdirSync(sandbox.folder)]).toEqual([
      'last',
      0o664,
      ['file', 'link'],
    ]);
  },
);
