import { COMMAS, withoutGuards, type CsvStyle } from '@shared/config-file/csv';
import Papa from 'papaparse';

export interface LogText {
  columns: string[];
  /** A row that was cut off has fewer cells than there are columns. */
  rows: string[][];
  style: CsvStyle;
  /** Logs were joined whose columns differ. */
  changesColumns: boolean;
}

export const ROW_START = /^"?\d{1,4}[-./]\d\d?[-./]\d/m;

export const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;

/** A user's remark may have line breaks. A quotation that was cut off ends where the next row begins. */
function linesOf(text: string): string[] {
  const lines: string[] = [];
  let isInQuotes = false;
  for (const line of text.split(/[\r\n\0]+/)) {
    const goesOn: boolean = isInQuotes && !ROW_START.test(line);
    lines.push(goesOn ? `${lines.pop()} ${line}` : line);
    isInQuotes = goesOn !== hasOddQuotes(line);
  }
  return lines;
}

/** Reads a log as Buswright wrote it, or as a spreadsheet has saved it since. Absent if the text is no log. */
export function readLogText(text: string): LogText | undefined {
  const [, delimiter] = /^"?time"?([,;\t])/.exec(text) ?? [];
  if (!delimiter) return undefined;
  const cellsOf = (line: string) =>
    (line.includes('"')
      ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
      : line.split(delimiter)
    ).map(withoutGuards);
  const [columns = [], ...lines] = linesOf(text)
    .filter((line) => /[^\s,;]/.test(line))
    .map(cellsOf);
  // Logs that were joined repeat their headings.
  const isHeadings = ([first = '']: string[]) => /^\ufeff?"?time"?([,;\t]|$)/.test(first);
  const named = (headings: string[]) => headings.slice(1).filter(Boolean).join();
  const changesColumns = lines.some((line) => isHeadings(line) && named(line) !== named(columns));
  const rows = lines.filter((line) => !isHeadings(line));
  while (columns.at(-1) === '') columns.pop();
  const shown = rows
    .flat()
    .map((cell) => /^-?\d+([.,])\d+$/.exec(cell)?.[1])
    .find(Boolean);
  const decimalMark = (shown ?? (delimiter === ';' ? ',' : COMMAS.decimalMark)) as CsvStyle['decimalMark'];
  return columns.includes('error')
    ? { columns, rows, style: { delimiter, decimalMark }, changesColumns }
    : undefined;
}

/** The units that its rows name, by their ids. */
export function unitsIn({ columns, rows }: LogText): Map<string, string> {
  const [id = -1, ...others] = ['unitId', 'type', 'port', 'address', 'name'].map((name) =>
    columns.indexOf(name),
  );
  const units = new Map<string, string>();
  for (const row of rows) {
    const unitId = row[id];
    // An id is whole only if a cell follows it.
    if (!unitId || row.length <= id + 1 || units.has(unitId)) continue;
    const [type = '', port = '', address = '', name] = others.map((index) => row[index]);
    units.set(unitId, `${name || type} #${address} (${port})`);
  }
  return units;
}

/** A spreadsheet may drop the empty cells at a row's end, and no reading stands after the address. */
export function isWhole({ columns }: LogText, { length }: string[]): boolean {
  return length >= (columns.indexOf('address') + 1 || columns.length);
}

/** Absent if a spreadsheet has rewritten it. */
export function timeOf(text: string): Date | undefined {
  const time = new Date(/^\d{4}-.*Z$/.test(text) ? text : NaN);
  return Number.isNaN(time.getTime()) ? undefined : time;
}
