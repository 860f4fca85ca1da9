import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { constants, setPriority } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collectNotices, NOTICES } from './notices.js';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const inProject = (...parts) => join(root, ...parts);

/** Not under node_modules, which `npm ci` may be emptying at the same moment. */
export const cached = (...parts) => inProject('.cache', ...parts);

const { version } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
export const PORTABLE_ZIP = inProject('dist', `buswright-${version}-win-x64.zip`);

export const run = (command, args, options = {}) =>
  spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;

/** On Windows npm is a .cmd file, which needs a shell; its own script does not. */
export function npmCommand(args) {
  const besideNode = join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  const script = [process.env.npm_execpath, besideNode].find(
    (path) => path?.endsWith('npm-cli.js') && existsSync(path),
  );
  return script ? [process.execPath, [script, ...args]] : ['npm', args];
}

/** The script of a package's command, to be run with this same Node. */
export function toolScript(packageName, command = packageName) {
  const { bin } = JSON.parse(readFileSync(inProject('node_modules', packageName, 'package.json'), 'utf8'));
  return inProject('node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}

export const runTool = (packageName, command, args, { node = process.execPath, ...options } = {}) =>
  run(node, [toolScript(packageName, command), ...args], options);

/** Starts a tool at the lowest priority. The function returned waits for it, prints its output, and says whether it passed. */
export function runToolWhenIdle(packageName, command, args, { node }) {
  // These tools make much short-lived garbage, and a larger nursery saves about a tenth of their time.
  const nodeArgs = ['--max-semi-space-size=128', toolScript(packageName, command), ...args];
  // A pipe would fill up, since this process is blocked while the other tests run.
  mkdirSync(inProject('test-results'), { recursive: true });
  const log = inProject('test-results', `${command}.log`);
  const output = openSync(log, 'w');
  const child = spawn(node, nodeArgs, { cwd: root, stdio: ['ignore', output, output] });
  closeSync(output);
  setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const closed = once(child, 'close');
  return async () => {
    const [status] = await closed;
    process.stdout.write(readFileSync(log));
    return status === 0;
  };
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

export function ensureDependencies() {
  const versionOf = (folder) =>
    existsSync(inProject(folder, 'package.json')) &&
    JSON.parse(readFileSync(inProject(folder, 'package.json'), 'utf8')).version;
  const { packages } = JSON.parse(readFileSync(inProject('package-lock.json'), 'utf8'));
  const direct = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).map(
    (name) => `node_modules/${name}`,
  );
  if (direct.every((folder) => versionOf(folder) === packages[folder].version)) return;
  console.error('Installing dependencies...');
  // No dependency needs its install script: serialport ships prebuilds, and Electron fetches its binary on first use.
  if (
    !run(
      ...npmCommand([
        'ci',
        '--include=dev',
        '--ignore-scripts',
        '--no-audit',
        '--no-fund',
        '--loglevel=error',
      ]),
    )
  )
    stop('Could not install the dependencies. Check the connection to your npm registry.');
}

function sourceFingerprint() {
  const sources = readdirSync(inProject('src'), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => `src/${name.replaceAll('\\', '/')}`);
  const hash = createHash('sha256');
  const recipe = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'scripts/lib/notices.js'];
  for (const name of [...sources.sort(), ...recipe]) hash.update(name).update(readFileSync(inProject(name)));
  return hash.digest('hex');
}

export function ensureBuilt() {
  ensureDependencies();
  const stamp = inProject('out', '.fingerprint');
  const fingerprint = sourceFingerprint();
  if (
    existsSync(stamp) &&
    existsSync(inProject('out/main/cli.js')) &&
    readFileSync(stamp, 'utf8') === fingerprint
  )
    return;
  console.error('Building...');
  // Standard output is left to the caller: `npm pack --json` runs this too.
  if (
    !runTool('electron-vite', 'electron-vite', ['build', '--logLevel', 'warn'], {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, NODE_ENV: 'production' },
    })
  )
    stop('The build failed.');
  writeFileSync(inProject('out', NOTICES), collectNotices(root));
  writeFileSync(stamp, fingerprint);
}
