import { DEVICES, KNOWN_TYPES } from '../devices/registry';
import type { SettingValue } from '../devices/setting';
import { factorySettings, pickSettings } from '../devices/validate';
import { refuse, refuseIfAny } from '../failure';
import type { Message } from '../i18n/message';
import { keyOfHeading, SETTING_KEYS } from './headings';
import {
  checkDevice,
  DETAIL_KEYS,
  MOST_DEVICES,
  overlong,
  siteOf,
  type Site,
  type SiteDetails,
  type SiteDevice,
} from './site';

export type Cell = string | number | boolean | null;

export const ROWS_SEARCHED_FOR_HEADER = 100;

const textOf = (cell: Cell | undefined) =>
  String(cell ?? '')
    .replace(/[\u200b\ufeff]/g, '')
    .trim();

/**
 * The key is spelled exactly, unlike a heading, since a title such as "Site name" has never meant anything. It is
 * known also in a row split at the wrong delimiter, so that what a detail says is never taken for headings.
 */
const isDetailKey = (cell: Cell) => /^"?site\.(name|customer|place)\b/i.test(textOf(cell));

export function findHeader(rows: Cell[][]): number {
  const candidates = rows
    .slice(0, ROWS_SEARCHED_FOR_HEADER)
    .map((row) => (row.some(isDetailKey) ? [] : row.map((cell) => keyOfHeading(textOf(cell)))));
  // A title such as "Device: pumps" must not win over the real header below it.
  const full = candidates.findIndex((keys) => keys.includes('type') && keys.filter(Boolean).length > 1);
  return full >= 0 ? full : candidates.findIndex((keys) => keys.includes('type'));
}

const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function readDetails(rowsAboveHeader: Cell[][]): { details: SiteDetails; problems: Message[] } {
  const details: SiteDetails = {};
  const problems = rowsAboveHeader.flatMap((row, index): Message[] => {
    const cells = row.map(textOf).filter(Boolean);
    const first = cells.find(isDetailKey);
    if (!first) return [];
    // Moving a column of the sheet may put the text before its key.
    const [text = '', surplus] = cells.toSpliced(cells.indexOf(first), 1);
    const key = DETAIL_KEYS.find((each) => first.toLowerCase() === `site.${each}`);
    const line = index + 1;
    const at: Message = { code: 'file.atLine', params: { line } };
    if (!key || surplus) return [{ code: 'file.detailInTwoCells', at }];
    if (key in details) return [{ code: 'file.keyTwice', params: { key: first, line } }];
    details[key] = text;
    return overlong({ [first]: text }).map((problem) => ({ ...problem, at }));
  });
  return { details, problems };
}

/** `rows` are as in the sheet, empty ones included, so that errors name the row that the user sees. */
export function siteFromTable(rows: Cell[][]): Site {
  const headerIndex = findHeader(rows);
  if (headerIndex < 0) throw refuse('file.noHeader');
  const headings = (rows[headerIndex] ?? []).map(textOf);
  const keys = headings.map(keyOfHeading);
  const { details, problems } = readDetails(rows.slice(0, headerIndex));
  const at = (row: number, column: number): Message => ({
    code: 'file.atCell',
    params: {
      row: row + 1,
      column: columnLetters(column),
      heading: headings[column] ? ` (${headings[column].slice(0, 60)})` : '',
    },
  });

  keys.forEach((key, column) => {
    const params = { heading: headings[column]?.slice(0, 60) ?? '' };
    if (!key && params.heading)
      problems.push({ code: 'file.unknownColumn', params, at: at(headerIndex, column) });
    if (key && keys.indexOf(key) < column)
      problems.push({ code: 'file.columnTwice', params, at: at(headerIndex, column) });
  });

  const devices: SiteDevice[] = [];
  for (let row = headerIndex + 1; row < rows.length; row++) {
    const given: Record<string, Cell> = {};
    const cells = rows[row] ?? [];
    if (cells.length > 1 && cells.every((cell, column) => textOf(cell) === (headings[column] ?? '')))
      continue;
    cells.forEach((cell, column) => {
      const [key, text] = [keys[column], textOf(cell)];
      if (text === '') return;
      if (key) given[key] = typeof cell === 'string' ? text : cell;
      else if (!headings[column])
        problems.push({ code: 'file.noHeading', params: { value: text.slice(0, 60) }, at: at(row, column) });
    });
    if (Object.keys(given).length === 0) continue;
    if (devices.length >= MOST_DEVICES) throw refuse('file.tooManyDevices', { most: MOST_DEVICES });

    const { name, type, port, ...settings } = given;
    const checked = checkDevice({ name: textOf(name), type: textOf(type), port: textOf(port), settings });
    for (const problem of checked.problems)
      problems.push({ ...problem, at: at(row, Math.max(0, keys.indexOf(problem.key))) });
    if (checked.device) devices.push(checked.device);
  }
  refuseIfAny(problems);
  return siteOf(devices, details);
}

/** A list goes in brackets, which keeps a spreadsheet from taking "1, 3" for a number or a date. */
const cellOf = (value: SettingValue | undefined): Cell =>
  Array.isArray(value) ? `[${value.join(', ')}]` : (value ?? null);

export function siteToTable({ devices, ...details }: Site): Cell[][] {
  const used = new Set(devices.flatMap(({ settings }) => Object.keys(settings)));
  const lineFirst = new Set(['address', 'protocol', 'baud', 'format', ...SETTING_KEYS]);
  const keys = [...lineFirst].filter((key) => used.has(key));
  return [
    ...DETAIL_KEYS.flatMap((key) => (details[key] ? [[`site.${key}`, details[key]]] : [])),
    ['name', 'type', 'port', ...keys],
    ...devices.map(({ name, type, port, settings }) => [
      name ?? null,
      type,
      port ?? null,
      ...keys.map((key) => cellOf(settings[key])),
    ]),
  ];
}

/** One row of each type. It leaves out the optional settings, such as a password. */
export const templateSite = (): Site =>
  siteOf(
    KNOWN_TYPES.map((type, index) => {
      const { name, template } = DEVICES[type];
      const usual = pickSettings(
        type,
        factorySettings(type),
        ({ key, scope }) => scope === 'line' || (scope === 'setting' && !template?.leaveOut?.test(key)),
      );
      return { name: name[0], type, settings: { ...usual, ...template?.examples, address: index + 1 } };
    }),
  );
