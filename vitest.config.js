import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The integration tests mostly wait for the bench, so they start first, and the unit tests use that time. */
class WaitersFirst extends BaseSequencer {
  async sort(files) {
    const waits = ({ moduleId }) => Number(moduleId.includes('/integration/'));
    return (await super.sort(files)).sort((a, b) => waits(b) - waits(a));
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
    maxWorkers: 6,
    sequence: { sequencer: WaitersFirst },
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
