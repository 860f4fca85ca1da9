import { tableToCsv, type CsvStyle } from '@shared/config-file/csv';
import { siteToJson } from '@shared/config-file/json';
import { SITE_FORMATS, type Site, type SiteFormat } from '@shared/config-file/site';
import { siteToTable, templateSite } from '@shared/config-file/table';
import { refuse } from '@shared/failure';
import type { Translator } from '@shared/i18n/translator';
import { extname } from 'node:path';

/** `.buswright` is JSON under a name that the desktop can open with this app. */
export function formatOfName(name: string): SiteFormat {
  const extension = extname(name).slice(1).toLowerCase();
  const format = ['buswright', ''].includes(extension)
    ? 'json'
    : SITE_FORMATS.find((each) => each === extension);
  if (!format) throw refuse('file.unknownExtension', { path: name });
  return format;
}

export async function renderSite(site: Site, format: SiteFormat, style?: CsvStyle): Promise<Buffer> {
  if (format === 'xlsx') return (await import('../sheets/write-workbook')).tableToXlsx(siteToTable(site));
  return Buffer.from(format === 'json' ? siteToJson(site) : tableToCsv(siteToTable(site), style));
}

export async function renderTemplate(t: Translator, format: SiteFormat, style?: CsvStyle): Promise<Buffer> {
  if (format === 'xlsx') return (await import('../sheets/template')).templateWorkbook(t);
  return renderSite(templateSite(), format, style);
}
