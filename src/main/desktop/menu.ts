import type { MenuCommand } from '@shared/api/contract';
import type { Translator } from '@shared/i18n/translator';
import { Menu, type MenuItemConstructorOptions } from 'electron';

export function installMenu(t: Translator, send: (command: MenuCommand) => void): void {
  const roles = (
    ...names: (
      | 'undo'
      | 'redo'
      | 'cut'
      | 'copy'
      | 'paste'
      | 'selectAll'
      | 'zoomIn'
      | 'zoomOut'
      | 'resetZoom'
      | 'togglefullscreen'
      | 'quit'
      | 'about'
    )[]
  ) => names.map((role): MenuItemConstructorOptions => ({ role, label: t(`menu.${role}`) }));
  const command = (name: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label: t(`menu.${name}`),
    accelerator,
    click: () => send(name),
  });

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
      {
        label: t('menu.file'),
        submenu: [
          command('open', 'CmdOrCtrl+O'),
          command('save', 'CmdOrCtrl+S'),
          { type: 'separator' },
          ...roles('quit'),
        ],
      },
      { label: t('menu.edit'), submenu: roles('undo', 'redo', 'cut', 'copy', 'paste', 'selectAll') },
      { label: t('menu.view'), submenu: roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
      { label: t('menu.help'), submenu: [command('diagnostics'), ...roles('about')] },
    ]),
  );
}
