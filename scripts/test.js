import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { ensurePeers, findPeer, runsHere } from './lib/peers.js';
import { cached, inProject, runTool, runToolWhenIdle, stop } from './lib/project.js';
import { summaryOf } from './lib/test-summary.js';

// The build needs none of what apt installs, so the two run side by side.
const built = once(spawn(process.execPath, [inProject('scripts/build.js')], { stdio: 'inherit' }), 'close');
const missing = ensurePeers(['chromium', 'socat', 'ser2net', 'mbpoll', 'pymodbus', 'newest Node']);
const [buildStatus] = await built;
if (buildStatus !== 0) process.exit(1);
if (process.env.CI && missing.some(runsHere))
  stop(`CI needs these, and they could not be installed: ${missing.filter(runsHere).join(', ')}`);
rmSync(inProject('test-results'), { recursive: true, force: true });

const vitest = (kind, workers) => [
  'run',
  `tests/${kind}`,
  `--maxWorkers=${workers}`,
  '--reporter=default',
  '--reporter=json',
  `--outputFile=test-results/${kind}.json`,
];

// The integration tests prove the product on this Node. The newest does the rest, in two thirds of Node 20's time.
const newest = { node: findPeer('newest Node') ?? process.execPath };
process.env.NODE_COMPILE_CACHE ??= cached('compiled');

// These do not depend on real time, and use what the others leave while they wait for a device.
// The unit tests mock no module, so each worker loads the source once.
const checks = {
  'unit tests': runToolWhenIdle('vitest', 'vitest', [...vitest('unit', 2), '--no-isolate'], newest),
  lint: runToolWhenIdle('eslint', 'eslint', ['.'], newest),
  format: runToolWhenIdle('prettier', 'prettier', ['--check', '--log-level', 'warn', '.'], newest),
  types: runToolWhenIdle('typescript', 'tsc', ['--noEmit'], newest),
};
const tests = {
  'integration tests': () => runTool('vitest', 'vitest', vitest('integration', 8)),
  'browser tests': () =>
    missing.includes('chromium') || runTool('@playwright/test', 'playwright', ['test'], newest),
};

const failedSteps = [];
for (const [name, step] of Object.entries({ ...tests, ...checks })) {
  console.log(`\n== ${name}`);
  if (!(await step())) failedSteps.push(name);
}

console.log();
if (missing.length > 0) console.log(`Skipped the tests that need: ${missing.join(', ')}`);
console.log(summaryOf(inProject('test-results'), failedSteps).join('\n'));
process.exitCode = failedSteps.length > 0 ? 1 : 0;
