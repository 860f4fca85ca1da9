import type { Translator } from '@shared/i18n/translator';
import { BrowserWindow, dialog, screen } from 'electron';
import type { DeskKeeper } from '../services/desk/desk-keeper';
import type { Store } from '../services/store/store';
import { LOCKED_DOWN } from './security';

export async function createWindow(store: Store, preload: string): Promise<BrowserWindow> {
  const saved = await store.window.read().catch(() => undefined);
  // The window may last have stood on a monitor that is no longer attached.
  const isVisible =
    saved &&
    screen
      .getAllDisplays()
      .some(
        ({ workArea: { x, y, width, height } }) =>
          saved.x + saved.width > x + 100 &&
          saved.x < x + width - 100 &&
          saved.y >= y - 20 &&
          saved.y < y + height - 100,
      );
  const { maximized, ...bounds } = isVisible ? saved : { width: 1280, height: 720, maximized: false };
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 600,
    title: 'Buswright',
    webPreferences: { ...LOCKED_DOWN, preload },
  });
  if (maximized) window.maximize();
  return window;
}

export const rememberWindow = (store: Store, window: BrowserWindow): Promise<void> =>
  store.window.write({ ...window.getNormalBounds(), maximized: window.isMaximized() }).catch(() => undefined);

/** Unfinished work is kept for the next start, so there is a question only where that has failed. */
export async function mayClose(desk: DeskKeeper, window: BrowserWindow, t: Translator): Promise<boolean> {
  if (await desk.save()) return true;
  const question = {
    type: 'warning' as const,
    message: t('desk.notKept'),
    buttons: [t('leave.stay'), t('menu.quit')],
    cancelId: 0,
  };
  return (await dialog.showMessageBox(window, question)).response === 1;
}
