import { isDetailKey, ROWS_SEARCHED_FOR_HEADER } from '@shared/config-file/headings';
import { keyOfStack, type KeyOf, type Stack } from './column-keys';
import { holdsType, isUnit } from './line-kinds';
import { ownCell, ownCells, sortedColumns, type Cell, type Line } from './sheet';

export interface Header {
  /** The row that heads the type, and those under it. */
  lines: Line[];
  /** Rows over them that may hold groups. */
  upper: Line[];
}

const MOST_HEADING_ROWS = 3;

const keysIn = (line: Line, keyOf: KeyOf) => {
  const cells = ownCells(line);
  if (cells.some(({ text }) => isDetailKey(text))) return [];
  return cells.flatMap((cell) => keyOf(cell.text, cell.column) ?? []);
};

/** A row of headings further down starts a table of its own. */
export function startsTable(line: Line, keyOf: KeyOf): boolean {
  if (holdsType(line)) return false;
  const keys = keysIn(line, keyOf);
  return keys.length > 1 && (keys.includes('type') || keys.includes('address'));
}

/** Failing any row of known headings, it is the row over the first device, whose headings the user can explain. */
export function findHeaderLine(lines: Line[], keyOf: KeyOf): number {
  const head = lines.slice(0, ROWS_SEARCHED_FOR_HEADER);
  const candidates = head.map((line) => keysIn(line, keyOf));
  const tests = [
    (keys: string[]) => keys.includes('type') && keys.length > 1,
    (keys: string[]) => keys.length > 1,
    (keys: string[]) => keys.includes('type'),
  ];
  const found = tests.map((test) => candidates.findIndex(test)).find((index) => index >= 0);
  return found ?? head.findIndex((_, index) => index + 1 < head.length && holdsType(head[index + 1] as Line));
}

/** A group's heading is merged over its columns, or, as in any CSV file, stands over the first of them only. */
function over(line: Line, column: number, lower: Line | undefined): Cell | undefined {
  if (line.cells.has(column) || !lower?.cells.has(column)) return line.cells.get(column);
  let left = column - 1;
  while (!line.cells.has(left) && lower.cells.has(left)) left--;
  const cell = line.cells.get(left);
  const isMerged = cell !== undefined && cell.column !== left;
  return !isMerged && lower.cells.has(left) && cell !== lower.cells.get(left) ? cell : undefined;
}

export function stacksOf({ lines, upper }: Header): Stack[] {
  const all = [...upper, ...lines];
  return sortedColumns(all).map((column) => {
    const cells = all.map((line, index) => over(line, column, all[index + 1]));
    const distinct = (some: (Cell | undefined)[]) =>
      some.filter((cell, index): cell is Cell => cell !== undefined && cell.text !== some[index - 1]?.text);
    const own = distinct(cells.slice(upper.length));
    const groups = distinct(cells.slice(0, upper.length)).filter(({ text }) => text !== own[0]?.text);
    return { column, cells: own, groups };
  });
}

/** Whether a line under the headings holds more of them, and is neither a device nor a section's title. */
function continues(header: Header, line: Line, keyOf: KeyOf): boolean {
  const cells = ownCells(line);
  if (holdsType(line) || cells.every(({ text }) => isUnit(text))) return false;
  const [top] = header.lines as [Line];
  const typeColumn = ownCells(top).find(({ text, column }) => keyOf(text, column) === 'type')?.column;
  if (ownCell(line, typeColumn)) return false;
  if (typeColumn !== undefined && line.cells.has(typeColumn))
    return line.cells.get(typeColumn)?.row === top.row;
  return stacksOf({ upper: [], lines: [...header.lines, line] }).some((stack) => {
    const isUnderKnown = keyOf(ownCell(top, stack.column)?.text ?? '', stack.column) !== undefined;
    return ownCell(line, stack.column) && !isUnderKnown && keyOfStack(stack, keyOf) !== undefined;
  });
}

/** A lone cell at the left edge is a title. */
function mayHoldGroups(line: Line, below: Line): boolean {
  const cells = ownCells(line);
  if (line.row !== below.row - 1 || cells.some(({ text }) => isDetailKey(text))) return false;
  return cells.length > 1 || (cells[0]?.column ?? 0) > Math.min(...below.cells.keys());
}

/** The header around `lines[index]`. It takes nothing from before `lines[earliest]`. */
export function headerAt(lines: Line[], index: number, earliest: number, keyOf: KeyOf): Header {
  const header: Header = { lines: lines.slice(index, index + 1), upper: [] };
  for (const line of lines.slice(index + 1, index + MOST_HEADING_ROWS)) {
    if (!continues(header, line, keyOf)) break;
    header.lines.push(line);
  }
  for (const line of lines.slice(Math.max(earliest, index - MOST_HEADING_ROWS + 1), index).reverse()) {
    if (!mayHoldGroups(line, header.upper[0] ?? (lines[index] as Line))) break;
    header.upper.unshift(line);
  }
  return header;
}
