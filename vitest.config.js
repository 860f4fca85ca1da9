import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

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
    // The unit tests get only the time that the others leave.
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
