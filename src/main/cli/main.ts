#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runCommandLine } from './program';

// A reader that has seen enough, such as `head`, must not stop a write halfway.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.exitCode = await runCommandLine(
  process.argv.slice(2),
  fileURLToPath(new URL('../renderer', import.meta.url)),
);
