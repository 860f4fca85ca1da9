import { anySpecOf, keyOfHeading } from '@shared/config-file/headings';
import { isDash } from '@shared/config-file/table';
import { namesUnit, parseValue } from '@shared/devices/parse-value';
import { findSetting } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import { ANOTHER_QUANTITY } from './column-keys';
import type { Column } from './columns';
import { isUnit, namesReference, saysSignature, saysTotal, typeIn } from './line-kinds';
import type { Findings } from './read-table';
import { atCell, ownCell, ownCells, shortened, type Cell, type Line, type Sheet } from './sheet';
import { columnFor, type Layout, type Table } from './tables';

const about = (
  sheet: Sheet,
  code: Message['code'],
  { text, row, column }: Cell,
  heading?: string,
): Message => ({
  code,
  params: { value: shortened(text) },
  at: atCell(sheet, row, column, heading),
});

const withoutRange = (text: string) => text.replace(/[-–−\d.…,()[\]\s]+/g, ' ').trim();

const HEXADECIMAL = /^(hex|шестн|шістн)/i;

function namesOtherUnit({ key }: Column, text: string): boolean {
  const [spec, stated] = [anySpecOf(key), withoutRange(text)];
  if (spec?.kind !== 'number') return false;
  return (
    HEXADECIMAL.test(stated) || (spec.unit !== undefined && isUnit(stated) && !namesUnit(stated, spec.unit))
  );
}

/** Between two devices, any words over a setting may be its column's new heading. */
function headsAnew({ key }: Column, { text }: Cell, line: Line, isAmongDevices: boolean): boolean {
  const named = keyOfHeading(text);
  if (anySpecOf(named)) return named !== key;
  const isWords = /\p{L}/u.test(text) && !isDash(text) && !isUnit(withoutRange(text));
  const isExplained =
    saysTotal(line) || saysSignature(line) || ownCells(line).some((cell) => namesReference(cell.text));
  return isAmongDevices && isWords && !isExplained && ownCells(line).length > 1;
}

/** As "Hysteresis" does, and "Differential protection" does not. */
const namesQuantity = (title: string) => /^\p{L}+[^ ]?$/u.test(title) && ANOTHER_QUANTITY.test(title);

function underHeadings(sheet: Sheet, { columns, body }: Table, devices: Set<Line>): Message[] {
  const [first, last] = [
    body.findIndex((line) => devices.has(line)),
    body.findLastIndex((line) => devices.has(line)),
  ];
  const settings = columns.filter(({ key }) => anySpecOf(key));
  return body.flatMap((line, index) => {
    if (devices.has(line)) return [];
    const [title, more] = ownCells(line);
    if (title && !more && index < last && !sheet.isTurned && namesQuantity(title.text))
      return [about(sheet, 'file.headedAnew', title)];
    return settings.flatMap((column) => {
      const cell = line.cells.get(column.index);
      if (!cell) return [];
      if (namesOtherUnit(column, cell.text))
        return [about(sheet, 'file.wrongUnit', { ...cell, column: column.index }, column.heading)];
      return index < last && ownCell(line, column.index) && headsAnew(column, cell, line, index > first)
        ? [about(sheet, 'file.headedAnew', cell, column.heading)]
        : [];
    });
  });
}

const FAHRENHEIT =
  /^(?!.*(°\s*[CС]|converted|пересчит|перерах|umgerechnet)).*([°º]\s*F(?!\p{L})|℉|deg\.?\s*F(?!\p{L})|fahrenheit|фаренгейт)/isu;

function isInDegrees(key: string | undefined): boolean {
  const spec = anySpecOf(key);
  return spec?.kind === 'number' && namesUnit('°C', spec.unit);
}

const LONGEST_STATEMENT = 300;

/** "Trip temperature: 150" or "Port | COM3", in two cells or within a sentence. "Fan 2" is only a title. */
function statedKey({ text }: Cell, next: Cell | undefined): string | undefined {
  const said = text.slice(0, LONGEST_STATEMENT).split(/\s+|(?<=[:=])/);
  const pairs: [heading: string, value: string][] = [[text, next?.text ?? '']];
  for (let end = 1; end < said.length; end++)
    for (let start = Math.max(0, end - 4); start < end; start++) {
      const [heading, value] = [said.slice(start, end).join(' '), said.slice(end).join(' ')];
      if (end - start > 1 || /[:=]$/.test(heading) || /°|^[CС][OО][MМ]/i.test(value))
        pairs.push([heading, value]);
    }
  for (const [heading, value] of pairs) {
    const key = keyOfHeading(heading);
    const spec = anySpecOf(key);
    const fits = (given: string) => given !== '' && spec && parseValue(spec, given).problem === undefined;
    if (
      key === 'port'
        ? /\d/.test(value)
        : fits(value) || fits(/^-?\d+([.,]\d+)?(?=\s*°)/.exec(value)?.[0] ?? '')
    )
      return key;
  }
  return undefined;
}

/** Whether every device that has such a setting is given it in its own line. */
function isGivenToAll({ type, tables }: Layout, devicesOf: Map<Table, Set<Line>>, key: string): boolean {
  return tables.every((table) => {
    const [column, typeColumn] = [key, 'type'].map((each) => columnFor(table, each)?.index ?? -1);
    return [...(devicesOf.get(table) ?? [])].every(({ cells }) => {
      const own = typeIn(cells.get(typeColumn ?? -1)) ?? type;
      return cells.has(column ?? -1) || (key !== 'port' && own && !findSetting(own, key));
    });
  });
}

/** A line that holds no device is skipped, unless it says something about the devices that would be lost with it. */
export function checkSkipped(layout: Layout, devicesOf: Map<Table, Set<Line>>, found: Findings): void {
  const { sheet, titles, tables } = layout;
  const [first] = tables;
  const typeColumn = first && columnFor(first, 'type')?.index;
  // Sorting a sheet with its headings among the rows leaves devices above them.
  for (const line of [...titles, ...(first?.header.upper ?? [])]) {
    const type = ownCell(line, typeColumn);
    if (type && typeIn(type) && ownCells(line).length > 2)
      found.problems.push(about(sheet, 'file.deviceAboveHeadings', type));
  }

  const skipped = titles.map(ownCells);
  const reported = new Set<string>();
  for (const table of tables) {
    const devices = devicesOf.get(table) ?? new Set();
    for (const problem of underHeadings(sheet, table, devices)) found.problems.push(problem);
    for (const line of [...table.header.upper, ...table.body])
      if (!devices.has(line)) skipped.push(ownCells(line));
    // What stands over devices that are side by side has become the heading of an empty column.
    for (const { index } of table.columns.filter(({ key, isEmpty }) => sheet.isTurned && !key && isEmpty))
      skipped.push(table.header.lines.flatMap((line) => ownCell(line, index) ?? []));
  }

  const hasDegrees = tables.some(({ columns }) =>
    columns.some(({ key, isEmpty }) => !isEmpty && isInDegrees(key)),
  );
  for (const cells of skipped)
    for (const [index, cell] of cells.entries()) {
      if (hasDegrees && FAHRENHEIT.test(cell.text) && !isUnit(withoutRange(cell.text)))
        found.problems.push(about(sheet, 'file.wrongUnit', cell));
      const key = statedKey(cell, cells[index + 1]);
      if (!key || reported.has(key)) continue;
      reported.add(key);
      if (isGivenToAll(layout, devicesOf, key)) continue;
      // Flags can say where the devices are, so a file that does not is still whole.
      const isWhere = !['setting', 'optional', 'own'].includes(anySpecOf(key)?.scope ?? '');
      (isWhere ? found.notices : found.problems).push(about(sheet, 'file.statedApart', cell));
    }
}
