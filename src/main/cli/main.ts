#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runCommandLine } from './program';

const built = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const LINGER_MS = 5000;

process.exitCode = await runCommandLine(process.argv.slice(2), built);
// A call that a dead adapter's driver never ends would keep the process open.
process.stdout.write('', () => setTimeout(() => process.exit(), LINGER_MS).unref());
