import Papa from 'papaparse';
import { refuseIfAny } from '../failure';
import type { Message } from '../i18n/message';
import { keyOfHeading, takesFractions } from './headings';
import { findHeader, ROWS_SEARCHED_FOR_HEADER, type Cell } from './table';

const DELIMITERS = [',', ';', '\t', '|'];

/** Text that a spreadsheet would run as a formula, or that already wears the apostrophe which prevents it. */
export const FORMULA = /^'*[=+\-@\t\r]/;

export const withoutGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell.replace(/^(?:=|\s+)"([^"]*)"\s*$/, '$1');

const parse = (text: string, delimiter: string, preview = 0) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

function chooseDelimiter(text: string): string {
  const head = text.slice(0, 1 << 20);
  const knownHeadings = (delimiter: string) => {
    const { data } = parse(head, delimiter, ROWS_SEARCHED_FOR_HEADER);
    return data[findHeader(data)]?.filter(keyOfHeading).length ?? 0;
  };
  return DELIMITERS.toSorted((a, b) => knownHeadings(b) - knownHeadings(a))[0] ?? ',';
}

/** An unquoted "82,5" in a file of commas pushes every later value one column along. */
function splitDecimals(rows: string[][]): Message[] {
  const headerIndex = findHeader(rows);
  const fractional = (rows[headerIndex] ?? []).map((heading) => takesFractions(keyOfHeading(heading)));
  return rows.flatMap((row, index): Message[] => {
    if (index <= headerIndex || row.length <= fractional.length) return [];
    const column = row.findIndex(
      (cell, each) => fractional[each] && /^\s*\[?-?\d+$/.test(cell) && /^\s*\d+/.test(row[each + 1] ?? ''),
    );
    return column < 0
      ? []
      : [
          {
            code: 'file.splitDecimal',
            params: { value: `${row[column]},${row[column + 1]}` },
            at: { code: 'file.atLine', params: { line: index + 1 } },
          },
        ];
  });
}

export function tableFromCsv(given: string): Cell[][] {
  const [, stated] = /^"?sep=(.)"?[,;\t]*\r?(?:\n|\r)/i.exec(given) ?? [];
  // The "sep=" line is emptied, not cut, so that rows keep their numbers. DOS programs end a file with Ctrl-Z.
  const text = given
    .replace(/\r\n?/g, '\n')
    .replace(stated ? /^.*/ : /^/, '')
    .replaceAll('\x1a', '');
  const delimiter = stated ?? chooseDelimiter(text);
  const { data, errors } = parse(text, delimiter);
  refuseIfAny(
    errors.slice(0, 1).map(({ row = 0 }) => ({
      code: 'file.badQuotes',
      at: { code: 'file.atLine', params: { line: row + 1 } },
    })),
  );
  if (delimiter === ',') refuseIfAny(splitDecimals(data));
  return data.map((row) => row.map(withoutGuard));
}

export const csvLines = (rows: Cell[][]): string =>
  `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: '\r\n' })}\r\n`;

/** Excel reads UTF-8 only after a byte-order mark, which other programs can do without. */
export function tableToCsv(rows: Cell[][]): string {
  const text = csvLines(rows);
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
