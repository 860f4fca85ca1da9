import { COMMAS, withoutGuards, type CsvStyle } from '@shared/config-file/csv';
import Papa from 'papaparse';

export interface LogText {
  columns: string[];
  /** A row that was cut off has fewer cells than there are columns. */
  rows: string[][];
  style: CsvStyle;
}

/** Reads a log as Buswright wrote it, or as a spreadsheet has saved it since. Absent if the text is no log. */
export function readLogText(text: string): LogText | undefined {
  const [, delimiter] = /^"?time"?([,;\t])/.exec(text) ?? [];
  if (!delimiter) return undefined;
  // No cell of a log has a line break, so a quotation that was cut off ends with its line.
  const cellsOf = (line: string) =>
    (line.includes('"')
      ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
      : line.split(delimiter)
    ).map(withoutGuards);
  const [columns = [], ...lines] = text
    .split(/[\r\n\0]+/)
    .filter((line) => /[^\s,;]/.test(line))
    .map(cellsOf);
  // Logs that were joined repeat their headings.
  const rows = lines.filter(([first]) => first?.replace('\ufeff', '') !== 'time');
  while (columns.at(-1) === '') columns.pop();
  const shown = rows
    .flat()
    .map((cell) => /^-?\d+([.,])\d+$/.exec(cell)?.[1])
    .find(Boolean);
  const decimalMark = (shown ?? (delimiter === ';' ? ',' : COMMAS.decimalMark)) as CsvStyle['decimalMark'];
  return columns.includes('error') ? { columns, rows, style: { delimiter, decimalMark } } : undefined;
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
