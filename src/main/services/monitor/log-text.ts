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
  const [columns = [], ...rows] = text
    .split(/[\r\n\0]+/)
    .filter((line) => /[^\s,;]/.test(line))
    .map(cellsOf);
  while (columns.at(-1) === '') columns.pop();
  const shown = rows
    .flat()
    .map((cell) => /^-?\d+([.,])\d+$/.exec(cell)?.[1])
    .find(Boolean);
  const decimalMark = (shown ?? (delimiter === ';' ? ',' : COMMAS.decimalMark)) as CsvStyle['decimalMark'];
  return columns.includes('error') ? { columns, rows, style: { delimiter, decimalMark } } : undefined;
}
