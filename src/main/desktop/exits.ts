import { toFailure } from '@shared/failure';
import type { Translator } from '@shared/i18n/translator';
import { app, dialog, powerMonitor, type BrowserWindow, type Event } from 'electron';
import type { Engine } from '../engine/engine';
import { hasLeftInTest, onExitSignal } from '../exits';
import { mayClose, rememberWindow } from './window';

/** However the app ends or the computer sleeps, writes finish and any unit under test is brought back first. */
export function guardExits(engine: Engine, window: BrowserWindow, translator: () => Translator): void {
  const { store, ports, writer, jobs, waysBack, desk } = engine.services;
  const showError = (message: string) => dialog.showMessageBox(window, { type: 'error', message });

  let ending: Promise<unknown> | undefined;
  const end = () =>
    (ending ??= Promise.allSettled([jobs.stopTests(), rememberWindow(store, window), engine.close()]));

  let closing: Promise<unknown> | undefined;
  async function close(): Promise<void> {
    if (!ending && !(await mayClose(desk, window, translator()))) return;
    await end();
    if (await hasLeftInTest(waysBack)) await showError(translator()('desktop.leftInTest'));
    app.exit();
  }
  window.on('close', (event) => {
    event.preventDefault();
    closing ??= close().finally(() => (closing = undefined));
  });

  // Nobody may be there to answer a question.
  const quit = () => void end().then(() => app.exit());
  onExitSignal(quit);
  window.on('session-end', quit);
  // Windows kills the app as soon as its session has ended, so the time has to be asked for before that.
  window.on('query-session-end', (event) => {
    if (!writer.busy && !waysBack.inForce) return;
    event.preventDefault();
    quit();
  });
  // Electron's types leave out the event that its documentation describes.
  powerMonitor.on('shutdown', (event?: Event) => {
    event?.preventDefault();
    quit();
  });

  powerMonitor.on('suspend', () => void jobs.stopTests().finally(() => ports.releaseAll()));
  // Sleep may have come before the way back was written, and that needs a port that works.
  powerMonitor.on('resume', () => void Promise.allSettled([ports.releaseAll(), jobs.stopTests()]));

  // Electron's own box would block the process, and with it the way back.
  let isShowingCrash = false;
  process.on('uncaughtException', (error) => {
    const stopping = jobs.stopTests();
    if (isShowingCrash) return;
    isShowingCrash = true;
    const t = translator();
    const lines = toFailure(error).problems.map((problem) => t.message(problem));
    void stopping.then(() => showError(lines.join('\n'))).finally(() => (isShowingCrash = false));
  });
}
