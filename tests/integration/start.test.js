import { zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, test, vi } from 'vitest';
import { downloadElectron } from '../../scripts/lib/electron.js';
import { findPeer } from '../../scripts/lib/peers.js';
import { inProject } from '../../scripts/lib/project.js';
import { useSandbox } from '../support/sandbox.js';
import { freePort } from '../support/stranger.js';

const NO_PROXIES = Object.fromEntries(
  [
    'http_proxy',
    'https_proxy',
    'no_proxy',
    'npm_config_proxy',
    'npm_config_https_proxy',
    'npm_config_noproxy',
  ]
    .flatMap((name) => [name, name.toUpperCase()])
    .map((name) => [name, '']),
);
const EXECUTABLE = { os: 3, attrs: 0o100755 << 16 };

async function listen(sandbox, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  sandbox.onClose(() => (server.closeAllConnections(), server.close()));
  return server.address().port;
}

/** A built checkout whose Electron is not downloaded yet, and a mirror on which it is the given shell script. */
async function checkoutAndMirror(script = 'echo "window for $1"') {
  const sandbox = useSandbox();
  const link = (name) => symlinkSync(inProject(name), sandbox.path(name));
  const copy = (name) => cpSync(inProject(name), sandbox.path(name), { recursive: true });
  ['src', 'out', 'package.json', 'package-lock.json', 'electron.vite.config.ts'].forEach(link);
  copy('scripts');
  mkdirSync(sandbox.path('node_modules/electron'), { recursive: true });
  for (const name of readdirSync(inProject('node_modules')))
    if (name !== 'electron') link(`node_modules/${name}`);
  for (const name of ['package.json', 'install.js']) copy(`node_modules/electron/${name}`);

  const files = {
    electron: [Buffer.from(`#!/bin/sh\n${script}\n`), EXECUTABLE],
    filler: new Uint8Array(12e6),
  };
  const zip = zipSync(files, { level: 0 });
  const { version } = JSON.parse(readFileSync(inProject('node_modules/electron/package.json')));
  const sums = {
    [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(zip).digest('hex'),
  };
  writeFileSync(sandbox.path('node_modules/electron/checksums.json'), JSON.stringify(sums));
  const mirror = await listen(
    sandbox,
    createServer((_, response) => response.end(zip)),
  );
  const start = (env, node = process.execPath) =>
    sandbox.start(node, ['scripts/start.js', '--no-open'], {
      ...NO_PROXIES,
      DISPLAY: ':none',
      electron_config_cache: sandbox.path('cache'),
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror}/`,
      ...env,
    });
  return { sandbox, mirror, start };
}

describe.skipIf(process.platform !== 'linux')('the first npm start', () => {
  test.for([
    ['HTTPS_PROXY', process.execPath],
    ['npm_config_proxy', findPeer('newest Node') ?? process.execPath],
  ])(
    'downloads Electron through the proxy in %s, with its progress, and opens the window',
    async ([variable, node]) => {
      const { sandbox, mirror, start } = await checkoutAndMirror();
      const proxy = createServer().on('connect', (_, client) => {
        const far = connect(mirror, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
        for (const [from, to] of [
          [client, far],
          [far, client],
        ])
          from.on('error', () => to.destroy()).pipe(to);
      });
      const onlyByProxy = `http://127.0.0.1:${await freePort()}/`;
      const run = start(
        { [variable]: `127.0.0.1:${await listen(sandbox, proxy)}`, ELECTRON_MIRROR: onlyByProxy },
        node,
      );
      await run.printed(/window for|http:\S+token=/);
      expect([run.stdout, run.stderr]).toEqual([
        `window for ${sandbox.folder}\n`,
        expect.stringMatching(/^Downloading Electron.*\n0 of 12 MB\n10 of 12 MB\n/),
      ]);
      expect(await run.ended).toBe(0);
    },
  );

  test('says why the download failed, in the user’s language, and serves the app to a browser', async () => {
    const { start } = await checkoutAndMirror();
    const run = start({ ELECTRON_MIRROR: `http://127.0.0.1:${await freePort()}/`, LC_ALL: 'uk_UA.UTF-8' });
    await run.printed(/http:\S+token=/);
    expect(run.stderr).toMatch(/Не вдалося завантажити Electron \(.*ECONNREFUSED.*HTTPS_PROXY/);
    expect(await run.stop()).toBe(0);
  });

  test('says that Electron did not start, and serves the app to a browser', async () => {
    const run = (await checkoutAndMirror('exit 127')).start();
    await run.printed(/http:\S+token=/);
    expect(run.stderr).toContain('Electron did not start (127)');
    expect(await run.stop()).toBe(0);
  });

  test('gives up on a download that has fallen silent', async () => {
    const sandbox = useSandbox();
    const port = await listen(
      sandbox,
      createServer((_, response) => response.write('PK')),
    );
    const env = {
      ...NO_PROXIES,
      ELECTRON_MIRROR: `http://127.0.0.1:${port}/`,
      electron_config_cache: sandbox.path('cache'),
    };
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    await expect(downloadElectron(() => undefined, 300)).rejects.toThrow('ETIMEDOUT');
  });
});
