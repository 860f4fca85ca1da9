import { ensurePeers } from './lib/peers.js';
import { ensureBuilt, run, stop } from './lib/project.js';

const isSoakAlone = process.argv[2] === 'soak' && (process.argv[3] ?? '-').startsWith('-');
const missing = isSoakAlone ? [] : ensurePeers(['mbpoll', 'libmodbus', 'chromium', 'newest Node']);
if (missing.length > 0) stop(`The benchmark runs on Linux, and needs: ${missing.join(', ')}`);
ensureBuilt();
process.exitCode = run(process.execPath, [
  '--expose-gc',
  '--import',
  'tsx',
  'bench/run.js',
  ...process.argv.slice(2),
])
  ? 0
  : 1;
