import { BrowserWindow, dialog } from 'electron';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import type { Host } from '../engine/host';
import { LOCKED_DOWN } from './security';

const filtersFor = (extensions: string[]) => [{ name: extensions.join(', '), extensions }];

async function toPdf(html: string): Promise<Uint8Array> {
  // A data: URL is limited to 2 MB, which a large site's report exceeds.
  const folder = await mkdtemp(join(tmpdir(), 'buswright-'));
  const printer = new BrowserWindow({ show: false, webPreferences: { ...LOCKED_DOWN, javascript: false } });
  try {
    const path = join(folder, 'report.html');
    await writeFile(
      path,
      html.replace(
        /^(<!doctype html>)?/i,
        `$1<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
      ),
    );
    await printer.loadFile(path);
    return await printer.webContents.printToPDF({ pageSize: 'A4', printBackground: true });
  } finally {
    printer.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}

export const desktopHost = (window: BrowserWindow): Host => ({
  kind: 'desktop',
  pickFileToOpen: async (extensions) =>
    (await dialog.showOpenDialog(window, { properties: ['openFile'], filters: filtersFor(extensions) }))
      .filePaths[0],
  pickPathToSave: async (defaultPath) => {
    const extension = extname(defaultPath).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters: filtersFor(extension === 'json' ? [extension, 'buswright'] : [extension]),
    });
    return canceled ? undefined : filePath;
  },
  toPdf,
});
