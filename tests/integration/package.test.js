import { extractAll } from '@electron/asar';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root, toolScript } from '../../scripts/lib/project.js';
import { useSandbox } from '../support/sandbox.js';

// Electron itself is a placeholder here, so the result shows what goes into a package and cannot be run as one.
test.skipIf(process.platform !== 'linux')(
  'the package holds the built app and every prebuild, its licence notices, no tests, and a working command line',
  { timeout: 300_000 },
  async () => {
    const sandbox = useSandbox();
    mkdirSync(sandbox.path('electron/resources'), { recursive: true });
    // electron-builder sets the fuses by finding this marker in the executable, followed by their version and number.
    writeFileSync(
      sandbox.path('electron/electron'),
      `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09${'1'.repeat(9)}`,
      { mode: 0o755 },
    );
    const builder = sandbox.start(process.execPath, [
      toolScript('electron-builder'),
      '--linux',
      '--dir',
      '--x64',
      '--publish=never',
      `--projectDir=${root}`,
      `-c.electronDist=${sandbox.path('electron')}`,
      `-c.directories.output=${sandbox.path('dist')}`,
    ]);
    expect(await builder.ended, builder.stdout + builder.stderr).toBe(0);

    const packed = sandbox.path('dist/linux-unpacked');

    // Run as Node, cookie encryption, NODE_OPTIONS, --inspect, asar integrity, only from asar, V8 snapshot, file:// privileges.
    expect(readFileSync(`${packed}/buswright`, 'latin1').slice(-9, -1)).toBe('01001110');
    for (const system of ['win32-x64', 'win32-arm64', 'darwin-x64+arm64', 'linux-x64', 'linux-arm64']) {
      expect(
        existsSync(
          `${packed}/resources/app.asar.unpacked/node_modules/@serialport/bindings-cpp/prebuilds/${system}`,
        ),
        system,
      ).toBe(true);
    }
    // Bundled into the engine, bundled into the screens, a font, and two that are shipped as they are.
    const notices = readFileSync(`${packed}/resources/THIRD-PARTY-NOTICES.txt`, 'utf8')
      .split(/^={80}\n/m)
      .slice(1);
    expect(notices.map((notice) => notice.split(' ')[0])).toEqual(
      expect.arrayContaining([
        '@e965/xlsx',
        'react',
        '@fontsource-variable/inter',
        'serialport',
        'node-gyp-build',
      ]),
    );
    expect(notices.filter((notice) => !/copyright/i.test(notice))).toEqual([]);
    extractAll(`${packed}/resources/app.asar`, sandbox.path('app'));
    expect(readdirSync(sandbox.path('app')).sort()).toEqual(['node_modules', 'out', 'package.json']);
    const files = readdirSync(sandbox.path('app'), { recursive: true });
    expect(files).toEqual(
      expect.arrayContaining(['out/main/desktop.js', 'out/preload/preload.cjs', 'out/renderer/index.html']),
    );
    expect(
      files.filter((name) =>
        /(^|\/)(tests?|vitest|playwright|electron|typescript)(\/|$)|\.(test|spec)\.js$/.test(name),
      ),
    ).toEqual([]);

    sandbox.cliPath = sandbox.path('app/out/main/cli.js');
    expect(
      (await sandbox.cli('set setpoint1=75 --port demo --device pit-me --address 17 --yes --json')).json.ok,
    ).toBe(true);
    expect(
      (await sandbox.cli('read --device tr100m --address 1 --json --port', sandbox.path('no-such-port'))).json
        .problems[0].code,
    ).toBe('port.missingOnLinux');
    expect((await sandbox.cli('template -o site.xlsx')).status).toBe(0);
  },
);
