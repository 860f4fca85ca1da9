#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runCommandLine } from './program';

process.exitCode = await runCommandLine(
  process.argv.slice(2),
  fileURLToPath(new URL('../renderer', import.meta.url)),
);
