import type { EngineEvent } from '@shared/api/contract';
import { outcomeOf, refuse } from '@shared/failure';
import { languageOf } from '@shared/i18n/text';
import { translatorFor } from '@shared/i18n/translator';
import { app, ipcMain, powerSaveBlocker } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Engine } from '../engine/engine';
import { createServices } from '../services';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { desktopHost } from './desktop-host';
import { guardExits } from './exits';
import { installMenu } from './menu';
import { APP_URL, restrictContents, servePages } from './security';
import { utilityTasks } from './utility-tasks';
import { createWindow } from './window';

const built = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const siteFilesIn = (argv: string[], folder: string) =>
  argv
    .slice(1)
    .filter((word) => /\.(buswright|json|csv|xls[xm]?|ods)$/i.test(word))
    .map((word) => resolve(folder, word));

/** Files handed over by the desktop wait here until the screens are up. */
const filesToOpen = siteFilesIn(process.argv, process.cwd());
let showFiles = (): void => undefined;

function keepAwake(): () => void {
  const blocker = powerSaveBlocker.start('prevent-app-suspension');
  return () => void powerSaveBlocker.stop(blocker);
}

async function run(): Promise<void> {
  servePages(built('renderer'));
  const services = createServices({ keepAwake, startTask: utilityTasks(built('main/file-process.js')) });
  const window = await createWindow(services.store, built('preload/preload.cjs'));
  const { webContents } = window;
  const engine = new Engine(services, desktopHost(window, services.store));
  const send = (event: EngineEvent) => window.isDestroyed() || webContents.send(EVENT_CHANNEL, event);
  let connection = engine.connect(send);

  const translator = () => translatorFor(engine.view().preferences.language ?? languageOf(app.getLocale()));
  const showMenu = () => installMenu(translator(), (command) => send({ name: 'menu', command }));
  function openFiles(): void {
    if (window.isMinimized()) window.restore();
    window.focus();
    for (const path of filesToOpen.splice(0)) {
      void outcomeOf(() => engine.siteFiles.open({}, path)).then((outcome) =>
        send({ name: 'opened', outcome }),
      );
    }
  }

  ipcMain.handle(CALL_CHANNEL, async (event, name: unknown, input: unknown) => {
    if (event.senderFrame !== webContents.mainFrame || !event.senderFrame.url.startsWith(APP_URL))
      return outcomeOf(() => Promise.reject(refuse('api.badCall', { detail: 'sender' })));
    const outcome = await connection.call(name, input);
    if (name === 'workspace.get' || name === 'preferences.set') showMenu();
    if (name === 'workspace.get') (showFiles = openFiles)();
    return outcome;
  });

  // Drafts and ports live in the engine, so the screens can simply start again.
  const reconnect = () => {
    void connection.close();
    connection = engine.connect(send);
  };
  webContents.on('did-navigate', reconnect);
  webContents.on('render-process-gone', (_, { reason }) => {
    reconnect();
    if (reason !== 'clean-exit' && reason !== 'launch-failed') webContents.reload();
  });

  guardExits(engine, window, translator);
  showMenu();
  await window.loadURL(APP_URL);
}

if (app.requestSingleInstanceLock()) {
  restrictContents();
  app.on('second-instance', (_, argv, folder) => {
    filesToOpen.push(...siteFilesIn(argv, folder));
    showFiles();
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    filesToOpen.push(path);
    showFiles();
  });
  void app.whenReady().then(run);
} else {
  app.quit();
}
