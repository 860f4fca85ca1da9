import type { PlanRow } from '@shared/api/desk';
import { FORMULA, withoutGuard } from '@shared/config-file/csv';
import { checkedRow } from '@shared/desk/open-site';
import type { Translator } from '@shared/i18n/translator';
import { parseDecimal } from '@shared/numbers';
import Papa from 'papaparse';
import { cellText } from './cells';

/** Rows of cells, as a spreadsheet puts them on the clipboard. An empty line is a row, so that those below keep their places. */
export function blockFromText(given: string): string[][] {
  if (given === '') return [];
  const text = given.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Some programs leave a cell such as `"Big" pump` unquoted, and its quotation mark would swallow the rows below.
  const rows = errors.length > 0 || text === '' ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) =>
    row.map((cell) =>
      withoutGuard(cell)
        .replace(/[\u200b\ufeff]/g, '')
        .trim(),
    ),
  );
}

/** As in a saved sheet, a list goes in brackets and no text can run as a formula. A password stays masked. */
export function textFromCells(t: Translator, rows: PlanRow[], keys: string[]): string {
  const copied = (row: PlanRow, key: string) => {
    const [text, value] = [cellText(t, row, key), checkedRow(row).device.settings[key]];
    if (Array.isArray(value)) return `[${value.join(', ')}]`;
    return FORMULA.test(text) && parseDecimal(text) === undefined ? `'${text}` : text;
  };
  const block = rows.map((row) => keys.map((key) => copied(row, key)));
  return `${Papa.unparse(block, { delimiter: '\t', newline: '\r\n' })}\r\n`;
}
