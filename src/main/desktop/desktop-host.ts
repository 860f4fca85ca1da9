import { BrowserWindow } from 'electron';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Host } from '../engine/host';
import type { Store } from '../services/store/store';
import { fileDialogs } from './file-dialogs';
import { LOCKED_DOWN } from './security';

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
    // The page may still be held, which must not cost the user the PDF.
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
  }
}

export const desktopHost = (window: BrowserWindow, store: Store): Host => ({
  kind: 'desktop',
  ...fileDialogs(window, store),
  toPdf,
});
