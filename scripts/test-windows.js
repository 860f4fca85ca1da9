import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensurePeers } from './lib/peers.js';
import { inProject, PORTABLE_ZIP, runTool, stop } from './lib/project.js';
import { summaryOf } from './lib/test-summary.js';
import { Wine } from './lib/wine.js';

if (process.platform !== 'linux' || process.arch !== 'x64')
  stop('This check runs on x64 Linux: it needs Wine, and pseudo-terminals to stand for COM ports.');

// The zip is made while Wine is installed and started.
const packed = once(
  spawn(process.execPath, [inProject('scripts/package-portable.js')], { stdio: 'inherit' }),
  'close',
);
const missing = ensurePeers(['wine', 'chromium']);
if (missing.length > 0) stop(`These are needed, and could not be installed: ${missing.join(', ')}`);

const wine = new Wine(mkdtempSync(join(tmpdir(), 'buswright-wine-')));
process.on('exit', () => wine.remove());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
wine.boot();
const [packStatus] = await packed;
if (packStatus !== 0) process.exit(1);
execFileSync('python3', ['-m', 'zipfile', '-e', PORTABLE_ZIP, wine.unpacked]);

const results = inProject('test-results/windows');
rmSync(results, { recursive: true, force: true });
const hasPassed = runTool(
  '@playwright/test',
  'playwright',
  ['test', '--config', 'tests/windows/playwright.config.js', ...process.argv.slice(2)],
  { env: { ...process.env, BUSWRIGHT_WINE: wine.folder } },
);
console.log(summaryOf(results, hasPassed ? [] : ['tests on Windows’ Node']).join('\n'));
process.exitCode = hasPassed ? 0 : 1;
