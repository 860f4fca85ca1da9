import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NOTICES } from './lib/notices.js';
import { ensureBuilt, npmCommand, root } from './lib/project.js';

ensureBuilt();
const { Sandbox } = await import('../tests/support/processes.js');
const npm = (cwd, ...args) =>
  execFileSync(...npmCommand(['--loglevel=error', ...args]), { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

async function doMainJob(sandbox) {
  const { port } = await sandbox.simulate();
  const at = (address) => `--port ${port} --device tr100m --address ${address}`;
  assert.equal((await sandbox.cli(`scan --port ${port} --addresses 1-7 --json`)).json.devices.length, 4);
  for (const words of [
    `set tripTemperature=160 --yes ${at(7)}`,
    `export -o unit.xlsx ${at(7)}`,
    `apply unit.xlsx --yes ${at(1)}`,
    `diff unit.xlsx ${at(1)}`,
    'ports',
  ]) {
    assert.equal((await sandbox.cli(words)).status, 0, words);
  }
  const { url } = await sandbox.serve();
  const script = /src="\.?(\/assets\/[^"]+)"/.exec(await (await fetch(url)).text())[1];
  assert.equal((await fetch(new URL(script, url))).status, 200);
  const call = await sandbox.connect(url);
  const target = { port, type: 'tr100m', address: 1, protocol: 'rtu', baud: 9600, format: '8N2' };
  const review = await call('write.prepare', { target, settings: { tripTemperature: 165 }, purpose: 'edit' });
  assert.equal(review.changes[0].from, 160);
  assert.equal((await call('write.commit', { id: review.id, acceptDangers: false })).ok, true);
}

const SOURCES = {
  'the tarball': ({ folder }) => {
    npm(root, 'pack', `--pack-destination=${folder}`);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  // npm takes the last commit, not the working tree.
  'a git URL': () => `git+${pathToFileURL(root).href}`,
};

for (const [name, locate] of Object.entries(SOURCES)) {
  const sandbox = new Sandbox();
  try {
    const project = sandbox.path('project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    npm(project, 'install', '--no-audit', '--no-fund', locate(sandbox));
    assert.match(
      npm(project, 'exec', '--no', '--', 'buswright', 'convert', '--sensor=Pt100', '--celsius=0')
        .toString()
        .trim(),
      /100/,
    );
    sandbox.cliPath = join(project, 'node_modules/buswright/out/main/cli.js');
    assert.ok(existsSync(join(project, 'node_modules/buswright/out', NOTICES)));
    await doMainJob(sandbox);
    console.log(`Installed from ${name}: the command line and serve do the main job.`);
  } finally {
    await sandbox.close();
  }
}
