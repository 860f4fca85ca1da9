import Papa from 'papaparse';
import type { Language } from '../i18n/text';
import type { Cell } from './table';

export interface CsvStyle {
  delimiter: string;
  decimalMark: '.' | ',';
}

export const COMMAS: CsvStyle = { delimiter: ',', decimalMark: '.' };
export const SEMICOLONS: CsvStyle = { delimiter: ';', decimalMark: ',' };

/** What a spreadsheet expects on a computer that is set to this language. */
export const csvStyleOf = (language: Language): CsvStyle => (language === 'en' ? COMMAS : SEMICOLONS);

/** Text that a spreadsheet would run as a formula, or that already wears the apostrophe which prevents it. */
export const FORMULA = /^'*[=+\-@\t\r]/;

export const withoutGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell.replace(/^(?:=|\s+)"([^"]*)"\s*$/, '$1');

/** Opened with another separator than its own, a file has cells that begin in the middle of a text. */
const BEFORE_INNER_FORMULA = /(?<=[,;\t\r\n])(?='*[" ]*[=+\-@])/g;
const INNER_GUARD = /(?<=[,;\t\r\n])'(?='*[" ]*[=+\-@])/g;

export const withoutGuards = (cell: string): string => withoutGuard(cell).replace(INNER_GUARD, '');

const guarded = (text: string) => (FORMULA.test(text) ? "'" : '') + text.replace(BEFORE_INNER_FORMULA, "'");

export function csvLines(rows: Cell[][], { delimiter, decimalMark } = COMMAS): string {
  const written = (cell: Cell) =>
    typeof cell === 'string'
      ? guarded(cell)
      : typeof cell === 'number'
        ? String(cell).replace('.', decimalMark)
        : cell;
  const cells = rows.map((row) => row.map(written));
  const quotes = (cell: unknown) => typeof cell === 'string' && cell.startsWith("'");
  return `${Papa.unparse(cells, { delimiter, quotes, newline: '\r\n' })}\r\n`;
}

/** Excel reads UTF-8 only after a byte-order mark, which other programs can do without. */
export function tableToCsv(rows: Cell[][], style = COMMAS): string {
  const text = csvLines(rows, style);
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
