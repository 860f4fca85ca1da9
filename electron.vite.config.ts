import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

// scripts/lib/notices.js makes the licence notices of these lists.
const license = { fileName: 'licenses.json' };
const shared = { resolve: { alias: { '@shared': resolve('src/shared') } } };

// Everything but package.json's "dependencies" is bundled; serialport has to stay outside for its native prebuilds.
export default defineConfig({
  main: {
    // The ES build of fflate declares a `require`, which clashes with the one that electron-vite adds.
    resolve: { alias: { ...shared.resolve.alias, fflate: createRequire(import.meta.url).resolve('fflate') } },
    build: {
      target: 'node20',
      license,
      rollupOptions: {
        input: {
          desktop: 'src/main/desktop/main.ts',
          cli: 'src/main/cli/main.ts',
          'file-process': 'src/main/services/files/file-process.ts',
        },
      },
    },
  },
  preload: {
    ...shared,
    // A sandboxed preload must be CommonJS.
    build: {
      rollupOptions: {
        input: 'src/main/desktop/preload.ts',
        output: { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  },
  renderer: {
    ...shared,
    plugins: [react()],
    // The content security policy allows no data: URLs.
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000, target: 'es2023', license },
  },
});
