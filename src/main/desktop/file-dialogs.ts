import { dialog, type BrowserWindow } from 'electron';
import { stat } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import type { Host } from '../engine/host';
import type { Store } from '../services/store/store';
import { sleep } from '../time';

/** A network drive that is out of reach takes far longer to say so. */
const FOLDER_CHECK_MS = 1500;

const filtersFor = (extensions: string[]) => [{ name: extensions.join(', '), extensions }];

/** Each begins in the folder where the last one ended, in this run or an earlier one. */
export function fileDialogs(
  window: BrowserWindow,
  { dialogs }: Store,
): Pick<Host, 'pickFileToOpen' | 'pickPathToSave'> {
  async function lastFolder(): Promise<string | undefined> {
    const folder = (await dialogs.read().catch(() => undefined))?.folder;
    if (folder === undefined) return undefined;
    const stats = await Promise.race([stat(folder).catch(() => undefined), sleep(FOLDER_CHECK_MS)]);
    return stats?.isDirectory() ? folder : undefined;
  }

  async function remember(path: string | undefined): Promise<string | undefined> {
    if (path !== undefined) await dialogs.update(() => ({ folder: dirname(path) })).catch(() => undefined);
    return path;
  }

  return {
    async pickFileToOpen(extensions) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: await lastFolder(),
        properties: ['openFile'],
        filters: filtersFor(extensions),
      });
      return remember(filePaths[0]);
    },
    async pickPathToSave(name) {
      const extension = extname(name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join((await lastFolder()) ?? '', name),
        filters: filtersFor(extension === 'json' ? [extension, 'buswright'] : [extension]),
      });
      return remember(canceled ? undefined : filePath);
    },
  };
}
