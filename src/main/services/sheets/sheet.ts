import { MOST_DEVICES } from '@shared/config-file/site';
import type { Message } from '@shared/i18n/message';

/** A file's rows that hold anything: its devices, and room for headings and sections. */
export const MOST_LINES = MOST_DEVICES + 10_000;

/** A cell that is not blank. A merged one stands in each place that it covers, under its first row and column. */
export interface Cell {
  row: number;
  column: number;
  /** As the sheet shows it. */
  text: string;
  /** As the sheet stores it; a percentage is in per cent. */
  number?: number;
  flaw?: 'error' | 'noResult' | 'date';
  /** `struck` may be in part. `mixed` has a raised or lowered digit, as for a footnote. `unseen` is a value shown as a blank or a dash. */
  look?: 'struck' | 'mixed' | 'unseen';
}

export interface Line {
  row: number;
  /** By column. */
  cells: Map<number, Cell>;
}

/** It holds only what is filled in, so a far cell or an empty stretch costs nothing. */
export interface Sheet {
  /** Absent in a CSV file. */
  name?: string;
  lines: Line[];
  isHidden?: boolean;
  hiddenRows?: Set<number>;
  hiddenColumns?: Set<number>;
  /** Where a formula gives a blank or a dash, as a lookup that has failed is often made to. */
  emptyResults?: Pick<Cell, 'row' | 'column'>[];
  /** In a CSV file. */
  delimiter?: string;
  /** Its rows and columns have changed places, since its devices stand side by side. */
  isTurned?: boolean;
}

export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** As Excel and LibreOffice write errors in any language: #N/A, #Н/Д, #ЗНАЧ!, #NV, Err:502, and ##### for "too narrow". */
const ERROR_TEXT = /^(#(N\/A|Н\/Д|NV|N\/D|#{2,}|[\p{Lu}_/\d]{3,}[!?])|(Err|Ошибка|Помилка|Fehler):5\d\d)$/u;

export function textCell(row: number, column: number, given: string): Cell | undefined {
  const text = given.replace(/[\u200b\ufeff]/g, '').trim();
  if (text === '') return undefined;
  return ERROR_TEXT.test(text) ? { row, column, text, flaw: 'error' } : { row, column, text };
}

export const lineOf = (row: number, cells: (Cell | undefined)[]): Line => ({
  row,
  cells: new Map(cells.filter((cell) => cell !== undefined).map((cell) => [cell.column, cell])),
});

/** Not one that has been merged over this place from above or from the left. */
export function ownCell({ row, cells }: Line, column: number | undefined): Cell | undefined {
  const cell = cells.get(column ?? -1);
  return cell?.row === row && cell.column === column ? cell : undefined;
}

export const ownCells = (line: Line): Cell[] =>
  [...line.cells.keys()].flatMap((column) => ownCell(line, column) ?? []).sort((a, b) => a.column - b.column);

export const sortedColumns = (lines: Line[]): number[] => {
  const columns = new Set<number>();
  for (const { cells } of lines) for (const column of cells.keys()) columns.add(column);
  return [...columns].sort((a, b) => a - b);
};

function* between(sorted: number[], first: number, last: number): Generator<number> {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < first) low = middle + 1;
    else high = middle;
  }
  for (let each = sorted[low]; each !== undefined && each <= last; each = sorted[++low]) yield each;
}

/** Spreads each merged cell over the rows and columns that are in use. What it covers is gone, as it is on screen. */
export function withMerges(lines: Line[], merges: Merge[]): Line[] {
  if (merges.length === 0) return lines;
  const byRow = new Map(lines.map(({ row, cells }) => [row, cells]));
  const [rows, columns] = [[...byRow.keys()], sortedColumns(lines)];
  for (const { top, left, bottom, right } of merges) {
    const first = byRow.get(top)?.get(left);
    for (const row of between(rows, top, bottom))
      for (const column of between(columns, left, right)) {
        if (first) byRow.get(row)?.set(column, first);
        else byRow.get(row)?.delete(column);
      }
  }
  return lines.filter((line) => ownCells(line).length > 0);
}

export function turned(sheet: Sheet): Sheet {
  const lines = new Map(sortedColumns(sheet.lines).map((row) => [row, lineOf(row, [])]));
  for (const { row, cells } of sheet.lines)
    for (const [column, cell] of cells)
      lines.get(column)?.cells.set(row, { ...cell, row: cell.column, column: cell.row });
  return {
    ...sheet,
    lines: [...lines.values()],
    hiddenRows: sheet.hiddenColumns,
    hiddenColumns: sheet.hiddenRows,
    emptyResults: sheet.emptyResults?.map(({ row, column }) => ({ row: column, column: row })),
    isTurned: true,
  };
}

export const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** These two name a line and a column as the person sees them. */
export const rowLabel = ({ isTurned }: Sheet, row: number): string =>
  isTurned ? lettersOf(row) : String(row + 1);

export const columnLabel = ({ isTurned }: Sheet, column: number): string =>
  isTurned ? String(column + 1) : lettersOf(column);

export const shortened = (text: string, most = 60): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export const inSheet = ({ name }: Sheet): Message | undefined =>
  name === undefined ? undefined : { code: 'file.atSheet', params: { sheet: name } };

export function atCell(sheet: Sheet, row: number, column: number, heading = ''): Message {
  const [across, down] = sheet.isTurned ? [row, column] : [column, row];
  return {
    code: 'file.atCell',
    params: { row: down + 1, column: lettersOf(across), heading: heading && ` (${shortened(heading)})` },
    at: inSheet(sheet),
  };
}

export const addressOf = ({ isTurned }: Sheet, { row, column }: Pick<Cell, 'row' | 'column'>): string =>
  isTurned ? `${lettersOf(row)}${column + 1}` : `${lettersOf(column)}${row + 1}`;
