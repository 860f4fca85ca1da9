import * as XLSX from '@e965/xlsx';
import { readSite } from '@main/services/files/read-site';
import { outcomeOf } from '@shared/failure';
import { translatorFor } from '@shared/i18n/translator';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { inProject } from '../../scripts/lib/project.js';

const { message } = translatorFor('en');

export const sample = (name) => readFileSync(inProject('tests/fixtures/site-files', name));

/** The site, or the `errors` that it was refused with, and the `notices`, both in English. */
export async function read(data, name = 'site.csv', choices = {}) {
  const { value, failure } = await outcomeOf(() => readSite(name, Buffer.from(data), choices));
  const { site, problems, notices = [] } = value ?? failure;
  return {
    site,
    errors: problems.map(message),
    notices: notices.map(message),
    codes: problems.map(({ code }) => code),
  };
}

export async function open(data, name, choices) {
  const { site, errors } = await read(data, name, choices);
  if (!site) throw new Error(errors.join('\n'));
  return site;
}

export const errorsOf = async (data, name) => (await read(data, name)).errors;

/** Each sheet is its rows, or `{ rows, merges, hidden, hiddenRows }`. A cell may be one of SheetJS's own objects. */
export function workbook(sheets, bookType = 'xlsx') {
  const book = XLSX.utils.book_new();
  for (const [name, given] of Object.entries(sheets)) {
    const { rows = given, merges = [], hidden, hiddenRows = [] } = given;
    const sheet = XLSX.utils.aoa_to_sheet(structuredClone(rows));
    sheet['!merges'] = merges.map((range) =>
      typeof range === 'string' ? XLSX.utils.decode_range(range) : range,
    );
    sheet['!rows'] = rows.map((_, row) => (hiddenRows.includes(row) ? { hidden: true } : undefined));
    XLSX.utils.book_append_sheet(book, sheet, name);
    if (hidden) XLSX.utils.book_set_sheet_visibility(book, name, 1);
  }
  return Buffer.from(XLSX.write(book, { type: 'array', bookType, bookSST: true }));
}

/** Node decodes these encodings and does not encode them. */
export function encoded(text, encoding) {
  const chars = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  return Buffer.from([...text].map((char) => chars.indexOf(char)));
}

export const relay = (name, port, settings, more) => ({ name, type: 'tr100m', port, settings, ...more });
export const T1 = relay('T1', 'COM3', { address: 1, tripTemperature: 150 });
export const T2 = relay('T2', 'COM3', { address: 7, tripTemperature: 160 });
export const BARE = relay(undefined, undefined, { address: 1 });
export const HEADINGS = ['name', 'type', 'port', 'address', 'tripTemperature'];
export const ROWS = [HEADINGS, ['T1', 'TR-100M', 'COM3', 1, 150], ['T2', 'TR-100M', 'COM3', 7, 160]];
export const csv = (rows) => rows.map((row) => row.join(';')).join('\n');
export const containing = (texts) => texts.map((text) => expect.stringContaining(text));

export async function expectRead(data, devices, notices = [], choices) {
  const result = await read(data, 'site', choices);
  expect(result.errors).toEqual([]);
  expect(result.site.devices).toEqual(devices);
  expect(result.notices).toEqual(containing(notices));
}
