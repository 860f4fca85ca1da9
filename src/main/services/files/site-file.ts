import type { OpenedSite } from '@shared/api/site';
import { tableFromCsv, tableToCsv } from '@shared/config-file/csv';
import { parseJson, siteFromJson, siteToJson } from '@shared/config-file/json';
import { checkFileSize, SITE_FORMATS, type Site, type SiteFormat } from '@shared/config-file/site';
import { siteFromTable, siteToTable } from '@shared/config-file/table';
import { refuse } from '@shared/failure';
import { basename, extname } from 'node:path';
import { decodeText } from './decode-text';
import { readUserFile } from './disk';

const ZIP_SIGNATURE = '504b';
const OLD_EXCEL_SIGNATURE = 'd0cf11e0';

/** The content decides the format, since people rename files. */
export async function parseSiteFile(name: string, bytes: Buffer): Promise<OpenedSite> {
  checkFileSize(bytes.length);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === OLD_EXCEL_SIGNATURE) throw refuse('file.oldExcel');
  if (signature.startsWith(ZIP_SIGNATURE) && (bytes[2] ?? 0) < 9) {
    const { tableFromXlsx } = await import('./xlsx');
    return { name, site: siteFromTable(await tableFromXlsx(bytes)), notices: [] };
  }
  const { text, guessed } = decodeText(bytes);
  if (text.trim() === '') throw refuse('file.empty');
  const isJson =
    /^\s*(\{|\[\s*[[{\]])/.test(text) ||
    (extname(name).toLowerCase() === '.json' && !/\btype\b[,;\t]/i.test(text));
  const site = isJson ? siteFromJson(parseJson(text)) : siteFromTable(tableFromCsv(text));
  return { name, site, notices: guessed ? [{ code: 'file.readAsWindows1251' }] : [] };
}

export const readSiteFile = async (path: string): Promise<OpenedSite> =>
  parseSiteFile(basename(path), await readUserFile(path));

/** `.buswright` is JSON under a name that the desktop can open with this app. */
export function formatOfName(name: string): SiteFormat {
  const extension = extname(name).slice(1).toLowerCase();
  const format = ['buswright', ''].includes(extension)
    ? 'json'
    : SITE_FORMATS.find((each) => each === extension);
  if (!format) throw refuse('file.unknownExtension', { path: name });
  return format;
}

export async function renderSite(site: Site, format: SiteFormat): Promise<Buffer> {
  if (format === 'xlsx') return (await import('./xlsx')).tableToXlsx(siteToTable(site));
  return Buffer.from(format === 'json' ? siteToJson(site) : tableToCsv(siteToTable(site)));
}
