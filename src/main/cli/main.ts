#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runCommandLine } from './program';

const built = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

process.exitCode = await runCommandLine(process.argv.slice(2), built);
