import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Files start in the order of their size, and these are short but wait the longest. */
const SLOWEST = /interrupted-writes|left-in-test|site-commands/;

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => SLOWEST.test(b.moduleId) - SLOWEST.test(a.moduleId));
  }
}

export default defineConfig({
  resolve: {
    alias: {
      '@shared': fileURLToPath(new URL('src/shared', import.meta.url)),
      '@main': fileURLToPath(new URL('src/main', import.meta.url)),
    },
  },
  test: {
    include: ['tests/{unit,integration}/**/*.test.js'],
    // serialport crashes in worker threads.
    pool: 'forks',
    sequence: { sequencer: SlowestFirst },
    // The unit tests get only the time that the others leave.
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
