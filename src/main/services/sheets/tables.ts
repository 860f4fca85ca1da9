import { anySpecOf, isDetailKey } from '@shared/config-file/headings';
import { findType, type KnownType } from '@shared/devices/registry';
import { columnsOf, keyFinder, type Chooser, type Column } from './columns';
import { findHeaderLine, headerAt, stacksOf, startsTable, type Header } from './header';
import { holdsType, isFigure, typeIn } from './line-kinds';
import { ownCells, turned, type Line, type Sheet } from './sheet';

export interface Table {
  header: Header;
  columns: Column[];
  body: Line[];
}

/** A sheet, turned if need be so that each device is a line. */
export interface Layout {
  sheet: Sheet;
  /** The lines that state the site's details. These are never turned. */
  details: Line[];
  /** What stands over the first table. */
  titles: Line[];
  tables: Table[];
  /** The type that the sheet is named after. */
  type?: KnownType;
}

export const columnFor = ({ columns }: Table, wanted: string): Column | undefined =>
  columns.find(({ key }) => key === wanted);

const isDetail = (line: Line) => ownCells(line).some(({ text }) => isDetailKey(text));

/** Such a line is never taken for the groups over the next headings. Over the first, a type may be a group. */
const mayBeDevice = (line: Line, isInTable: boolean) =>
  (isInTable && holdsType(line)) || ownCells(line).some(({ text }) => /^\d+$/.test(text));

function tablesIn(sheet: Sheet, chosen: Chooser): Pick<Layout, 'titles' | 'tables'> {
  const { lines } = sheet;
  const keyOf = keyFinder(sheet, chosen);
  const first = findHeaderLine(lines, keyOf);
  if (first < 0) return { titles: [], tables: [] };

  const parts: { header: Header; body: Line[] }[] = [];
  const titles = lines.slice(0, first);
  for (let index = first; index < lines.length;) {
    const previous = parts.at(-1);
    const line = lines[index] as Line;
    if (previous && !startsTable(line, keyOf)) {
      previous.body.push(line);
      index++;
      continue;
    }
    // Headings with more headings right under them are the groups of those.
    const isGroups = previous?.body.length === 0;
    if (isGroups) (parts.at(-2)?.body ?? titles).push(...(parts.pop()?.header.lines ?? []));
    const before = parts.at(-1)?.body ?? titles;
    const free = before.length - 1 - before.findLastIndex((each) => mayBeDevice(each, parts.length > 0));
    const header = headerAt(lines, index, index - free, keyOf);
    before.length -= header.upper.length;
    parts.push({ header, body: [] });
    index += header.lines.length;
  }
  const tables = parts.map(({ header, body }) => ({
    header,
    body,
    columns: columnsOf(sheet, stacksOf(header), body, chosen),
  }));
  return { titles: titles.filter((line) => !isDetail(line)), tables };
}

export function countTypes({ tables }: Pick<Layout, 'tables'>): number {
  return tables.reduce((sum, table) => {
    const column = columnFor(table, 'type')?.index ?? -1;
    return sum + table.body.filter(({ cells }) => typeIn(cells.get(column))).length;
  }, 0);
}

export const countKnownColumns = ({ tables: [first] }: Pick<Layout, 'tables'>): number =>
  first?.columns.filter(({ key }) => key).length ?? 0;

/** No site has more settings than this, so a longer sheet is not one of devices side by side. */
const MOST_LINES_TO_TURN = 1000;

export function layoutOf(sheet: Sheet, chosen: Chooser): Layout {
  const type = findType(sheet.name ?? '');
  const upright = tablesIn(sheet, chosen);
  const headerRow = upright.tables[0]?.header.lines[0]?.row ?? Infinity;
  const details = sheet.lines.filter((line) => line.row < headerRow && isDetail(line));
  const layout = { sheet, details, ...upright, type };
  if (sheet.lines.length > MOST_LINES_TO_TURN || (countTypes(upright) > 0 && countKnownColumns(upright) > 1))
    return layout;

  const other = turned({ ...sheet, lines: sheet.lines.filter((line) => !isDetail(line)) });
  const sideways = tablesIn(other, chosen);
  const isBetter =
    (countTypes(sideways) > 0 || (holdsValues(sideways) && (type !== undefined || !holdsValues(upright)))) &&
    countKnownColumns(sideways) > countKnownColumns(upright) * Math.sign(countTypes(upright));
  return isBetter ? { sheet: other, details: sheet.lines.filter(isDetail), ...sideways, type } : layout;
}

/** Whether a number, or a formula that should have given one, stands under a setting's heading. */
export const holdsValues = (
  { tables }: Pick<Layout, 'tables'>,
  counts: (key?: string) => boolean = () => true,
): boolean =>
  tables.some(({ columns, body }) =>
    columns.some(
      ({ key, index }) =>
        anySpecOf(key) && counts(key) && body.some(({ cells }) => isFigure(cells.get(index))),
    ),
  );
