import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findPeer } from './scripts/lib/peers.js';

const looks = (process.env.BUSWRIGHT_LOOKS ?? 'en-light-1366,ru-dark-1024,uk-light-1024').split(',');

export default defineConfig({
  testDir: 'tests/browser',
  outputDir: 'test-results/browser',
  reporter: [['list'], ['json', { outputFile: 'test-results/playwright.json' }]],
  fullyParallel: true,
  workers: 2,
  // The bench runs in real time, so a stalled build machine can make a device miss its turn. A retry is reported.
  retries: process.env.CI ? 1 : 0,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // Every test runs in the first look. Those tagged @tour, which between them show nearly every screen, run in the others too.
  projects: looks.map((name, index) => {
    const [locale, colorScheme, width] = name.split('-');
    return {
      name,
      grep: index === 0 && !process.env.BUSWRIGHT_LOOKS ? undefined : /@tour/,
      use: { locale, colorScheme, viewport: { width: Number(width), height: 768 } },
    };
  }),
  use: {
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findPeer('chromium'), args: CHROMIUM_FLAGS },
  },
});
