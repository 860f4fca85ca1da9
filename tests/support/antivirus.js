// Loaded into the command line with --import. Each file is refused, as on Windows, the first two times that it is asked for;
// with HELD set, the files that match it are refused for good.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const REFUSALS = 2;
const attempts = new Map();

function refuseAtFirst(call, path) {
  if (!String(path).includes('buswright-test-') && /^(\/|file:|\w:)/.test(path)) return;
  if (!fs.existsSync(path)) return;
  const key = `${call} ${path}`;
  attempts.set(key, (attempts.get(key) ?? 0) + 1);
  const code = call === 'rename' ? 'EPERM' : 'EBUSY';
  const { HELD } = process.env;
  if (HELD ? new RegExp(HELD).test(path) : attempts.get(key) <= REFUSALS)
    throw Object.assign(new Error(`${code}: ${key}`), { code, syscall: call });
}

for (const call of ['open', 'readFile', 'readdir', 'rename', 'rm']) {
  const real = fs.promises[call];
  fs.promises[call] = async (path, ...rest) => (refuseAtFirst(call, path), real(path, ...rest));
}
const { openSync } = fs;
fs.openSync = (path, ...rest) => (refuseAtFirst('openSync', path), openSync(path, ...rest));
syncBuiltinESMExports();
