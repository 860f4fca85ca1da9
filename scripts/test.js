import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { ensurePeers, runsHere } from './lib/peers.js';
import { inProject, runTool, runToolWhenIdle, stop } from './lib/project.js';

// The build needs none of what apt installs, so the two run side by side.
const built = once(spawn(process.execPath, [inProject('scripts/build.js')], { stdio: 'inherit' }), 'close');
const missing = ensurePeers(['chromium', 'socat', 'ser2net', 'mbpoll', 'pymodbus']);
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

// These do not depend on real time, and use what the others leave while they wait for a device.
// The unit tests mock no module, so each worker loads the source once.
const checks = {
  'unit tests': runToolWhenIdle('vitest', 'vitest', [...vitest('unit', 2), '--no-isolate']),
  lint: runToolWhenIdle('eslint', 'eslint', ['.']),
  format: runToolWhenIdle('prettier', 'prettier', ['--check', '--log-level', 'warn', '.']),
  types: runToolWhenIdle('typescript', 'tsc', ['--noEmit']),
};
const tests = {
  'integration tests': () => runTool('vitest', 'vitest', vitest('integration', 8)),
  'browser tests': () => missing.includes('chromium') || runTool('@playwright/test', 'playwright', ['test']),
};

const failedSteps = [];
for (const [name, step] of Object.entries({ ...tests, ...checks })) {
  console.log(`\n== ${name}`);
  if (!(await step())) failedSteps.push(name);
}

const report = (name) =>
  existsSync(inProject('test-results', name))
    ? JSON.parse(readFileSync(inProject('test-results', name), 'utf8'))
    : {};
const [numPassedTests, numFailedTests, numPendingTests] = [
  'numPassedTests',
  'numFailedTests',
  'numPendingTests',
].map((count) => (report('unit.json')[count] ?? 0) + (report('integration.json')[count] ?? 0));
const { expected = 0, unexpected = 0, skipped = 0, flaky = 0 } = report('playwright.json').stats ?? {};

console.log();
if (missing.length > 0) console.log(`Skipped the tests that need: ${missing.join(', ')}`);
if (flaky > 0) console.log(`Browser tests that passed only when run again: ${flaky}`);
if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(', ')}`);
console.log(
  `${numPassedTests + expected + flaky} passed, ${Math.max(numFailedTests + unexpected, failedSteps.length)} failed, ${numPendingTests + skipped} skipped`,
);
process.exitCode = failedSteps.length > 0 ? 1 : 0;
