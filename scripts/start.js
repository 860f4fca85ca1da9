import { spawn } from 'node:child_process';
import { causeOf, downloadElectron, hasDisplay, installedElectron, unpackElectron } from './lib/electron.js';
import { ensureBuilt, inProject, root } from './lib/project.js';
import { text } from './lib/start-texts.js';

const QUICK_FAILURE_MS = 10_000;

const say = (...words) => void console.error(text(...words));

/** Resolves with the exit status, or with the error that kept the program from starting. */
async function launch(command, args, env = process.env) {
  try {
    const child = spawn(command, args, { stdio: 'inherit', env });
    // The terminal sends Ctrl+C to the child itself, which then finishes any write before it ends.
    process.on('SIGINT', () => undefined).on('SIGTERM', () => child.kill());
    return await new Promise((resolve) =>
      child.on('exit', (status) => resolve(status ?? 1)).on('error', resolve),
    );
  } catch (error) {
    return error;
  }
}

/** A terminal gets one line that rewrites itself, and a log gets a line for every ten megabytes. */
async function downloadWithProgress() {
  const { isTTY } = process.stderr;
  const megabytes = (bytes) => Math.floor(bytes / 1e6);
  let shown;
  await downloadElectron((bytes, total) => {
    const step = Math.floor(megabytes(bytes) / (isTTY ? 1 : 10));
    if (step === shown) return;
    shown = step;
    const line = text('progress', megabytes(bytes), total ? megabytes(total) : '?');
    process.stderr.write(isTTY ? `\r${line}` : `${line}\n`);
  }).finally(() => isTTY && shown !== undefined && console.error());
}

async function fetchElectron() {
  say('downloading');
  let failure = 'notDownloaded';
  try {
    await downloadWithProgress();
    failure = 'notUnpacked';
    unpackElectron();
    return installedElectron();
  } catch (error) {
    return say(failure, causeOf(error));
  }
}

/** False where the window could not open, as for root or without the libraries that Electron needs. */
async function openWindow() {
  const electron = hasDisplay() ? (installedElectron() ?? (await fetchElectron())) : say('noDisplay');
  if (!electron) return false;
  const started = Date.now();
  // Editors built on Electron set this variable in their terminals, and it would turn ours into plain Node.
  const ending = await launch(electron, [root, ...process.argv.slice(2)], {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
  });
  const hasRun = ending === 0 || (typeof ending === 'number' && Date.now() - started > QUICK_FAILURE_MS);
  if (hasRun) process.exitCode = ending;
  else say('notStarted', ending.message ?? ending);
  return hasRun;
}

ensureBuilt();
if (!(await openWindow())) {
  say('usingBrowser');
  const ending = await launch(process.execPath, [
    inProject('out/main/cli.js'),
    'serve',
    ...(hasDisplay() ? [] : ['--no-open']),
    ...process.argv.slice(2),
  ]);
  if (ending instanceof Error) throw ending;
  process.exitCode = ending;
}
