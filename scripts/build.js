import { chmodSync } from 'node:fs';
import { ensureBuilt, inProject } from './lib/project.js';

ensureBuilt();
chmodSync(inProject('out/main/cli.js'), 0o755);
