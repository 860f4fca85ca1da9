import { spawn } from 'node:child_process';
import { fetchElectron, hasDisplay } from './lib/electron.js';
import { ensureBuilt, inProject, root } from './lib/project.js';

const QUICK_FAILURE_MS = 10_000;

const USING_BROWSER = {
  en: 'Electron cannot run here (no binary or no display), so the app is served to your browser.',
  ru: 'Electron здесь не запускается (нет программы или экрана), поэтому приложение откроется в браузере.',
  uk: 'Electron тут не запускається (немає програми чи екрана), тому застосунок відкриється у браузері.',
};

function launch(command, args, env = process.env) {
  const child = spawn(command, args, { stdio: 'inherit', env });
  // The terminal sends Ctrl+C to the child itself, which then finishes any write before it ends.
  process.on('SIGINT', () => undefined).on('SIGTERM', () => child.kill());
  return new Promise((resolve) =>
    child.on('exit', (status) => resolve(status ?? 1)).on('error', () => resolve(1)),
  );
}

/** False where the window could not open, as for root or without the libraries that Electron needs. */
async function openWindow() {
  const electron = hasDisplay() && fetchElectron();
  if (!electron) return false;
  const started = Date.now();
  // Editors built on Electron set this variable in their terminals, and it would turn ours into plain Node.
  process.exitCode = await launch(electron, [root, ...process.argv.slice(2)], {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
  });
  return process.exitCode === 0 || Date.now() - started > QUICK_FAILURE_MS;
}

ensureBuilt();
if (!(await openWindow())) {
  console.error(
    USING_BROWSER[Intl.DateTimeFormat().resolvedOptions().locale.slice(0, 2)] ?? USING_BROWSER.en,
  );
  process.exitCode = await launch(process.execPath, [
    inProject('out/main/cli.js'),
    'serve',
    ...(hasDisplay() ? [] : ['--no-open']),
    ...process.argv.slice(2),
  ]);
}
