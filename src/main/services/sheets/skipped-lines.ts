import { anySpecOf, keyOfHeading } from '@shared/config-file/headings';
import { namesUnit, parseValue } from '@shared/devices/parse-value';
import type { Message } from '@shared/i18n/message';
import { ANOTHER_QUANTITY } from './column-keys';
import type { Column } from './columns';
import { isDash, isUnit, namesReference, saysSignature, saysTotal, typeIn } from './line-kinds';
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

function namesOtherUnit({ key }: Column, text: string): boolean {
  const [spec, stated] = [anySpecOf(key), withoutRange(text)];
  return (
    spec?.kind === 'number' && spec.unit !== undefined && isUnit(stated) && !namesUnit(stated, spec.unit)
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

const FAHRENHEIT = /^(?!.*°\s*[CС]).*([°º]\s*F(?!\p{L})|℉|deg\.?\s*F(?!\p{L})|fahrenheit|фаренгейт)/isu;

function isInDegrees(key: string | undefined): boolean {
  const spec = anySpecOf(key);
  return spec?.kind === 'number' && namesUnit('°C', spec.unit);
}

/** "Trip temperature: 150" or "Port | COM3", in one cell or in two. */
function statedKey(cell: Cell, next: Cell | undefined): string | undefined {
  const [, before = '', after = ''] =
    /^(.{1,60}?)(?:\s*[:=–—]\s*|\s+(?=\d|[CС][OО][MМ]))(.+)$/iu.exec(cell.text) ?? [];
  for (const [heading, value] of [
    [cell.text, next?.text ?? ''],
    [before, after],
  ] as const) {
    const key = value === '' ? undefined : keyOfHeading(heading);
    const spec = anySpecOf(key);
    if (key === 'port' || (spec && parseValue(spec, value).problem === undefined)) return key;
  }
  return undefined;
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
      if (!key || reported.has(key) || tables.every((table) => columnFor(table, key)?.isEmpty === false))
        continue;
      reported.add(key);
      // Flags can say where the devices are, so a file that does not is still whole.
      const isWhere = !['setting', 'optional'].includes(anySpecOf(key)?.scope ?? '');
      (isWhere ? found.notices : found.problems).push(about(sheet, 'file.statedApart', cell));
    }
}
