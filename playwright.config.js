import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findPeer } from './scripts/lib/peers.js';
import { lookNamed, USUAL_LOOKS } from './tests/browser/looks.js';

const project = ({ name, language, theme, viewport }, grep) => ({
  name,
  grep,
  use: { locale: language, colorScheme: theme, viewport },
});

// Every test walks in the first look. Those tagged @tour, which between them show nearly every screen, change to the
// other looks at each stop. Those tagged @translated expect something else in another language, and walk in each look.
const projects =
  process.env.BUSWRIGHT_LOOKS?.split(',').map((name) => project(lookNamed(name), /@tour/)) ??
  USUAL_LOOKS.map((look, index) => project(look, index === 0 ? undefined : /@translated/));

// A page lives for seconds, too short for the optimising compiler and frequent collections to repay their work.
const SHORT_LIVED =
  '--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=64 --max-semi-space-size=128';

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: 'test-results/browser',
  reporter: [['list'], ['json', { outputFile: 'test-results/playwright.json' }]],
  fullyParallel: true,
  // More than a small machine has cores, since a test often waits for the bench.
  workers: 4,
  // The bench runs in real time, so a stalled build machine can make a device miss its turn. A retry is reported.
  retries: process.env.CI ? 1 : 0,
  timeout: 300_000,
  expect: { timeout: 30_000 },
  projects,
  use: {
    actionTimeout: 30_000,
    // With no GPU, every frame of an animation is drawn by the processor.
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findPeer('chromium'), args: [...CHROMIUM_FLAGS, SHORT_LIVED] },
  },
});
