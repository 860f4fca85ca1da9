import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { errorText, Failure, refuse } from '@shared/failure';
import { sequence } from '@shared/numbers';
import { unpackWorkbook } from './archive';
import { readOdsLayout, type OdsLayout } from './ods-layout';
import { lineOf, sortedColumns, textCell, withMerges, type Cell, type Line, type Sheet } from './sheet';

// Workbooks of Excel 95, which accounting programs still write, are not in Unicode.
XLSX.set_cptable(codePages);

/** `cellStyles` brings the hidden rows and columns, and the formulas that have no result. */
const PARSING = { dense: true, cellStyles: true, cellHTML: false, dateNF: 'yyyy-mm-dd' };

/** SheetJS remarks on the console about number formats that do not matter here. */
function parseQuietly(bytes: Uint8Array): XLSX.WorkBook {
  const { error, warn, log } = console;
  console.error = console.warn = console.log = () => undefined;
  try {
    return XLSX.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), PARSING);
  } finally {
    Object.assign(console, { error, warn, log });
  }
}

/** A spreadsheet keeps 15 digits; the rest is what binary arithmetic left. */
const tidy = (number: number) => (Number.isInteger(number) ? number : Number(number.toPrecision(15)));

function numberCell(row: number, column: number, value: number, { w, z = 'General' }: XLSX.CellObject): Cell {
  const format = String(z);
  // "General" cuts a long number short on screen. In an .ods file it also stands for any style that was not found.
  const text =
    w === undefined || (format === 'General' && !/[%\p{L}]$|\d[-:/]\d/u.test(w))
      ? String(tidy(value))
      : w.trim();
  if (format !== 'General' && XLSX.SSF.is_date(format)) return { row, column, text, flaw: 'date' };
  const isPercentage =
    format === 'General'
      ? text.endsWith('%') && Number.parseFloat(text.replace(',', '.')) !== value
      : /%/.test(format.replace(/"[^"]*"|\\./g, ''));
  const number = tidy(isPercentage ? value * 100 : value);
  return {
    row,
    column,
    number,
    text: isPercentage && !text.endsWith('%') ? `${number}%` : text || String(number),
  };
}

/** Programs that write formulas without calculating them store a zero or nothing, and ask for a recalculation. */
function cellOf(
  row: number,
  column: number,
  given: XLSX.CellObject,
  isUncalculated: boolean,
): Cell | undefined {
  const { t: kind, v: value, f: formula, w: shown } = given;
  // In an .ods file, an error may stand over a zero.
  if (kind === 'e' || textCell(row, column, shown ?? '')?.flaw)
    return { row, column, text: shown ?? '#N/A', flaw: 'error' };
  if (formula !== undefined && !value && isUncalculated)
    return { row, column, text: `=${formula}`, flaw: 'noResult' };
  if (kind === 'z' || value === undefined || value === null) return undefined;
  if (kind === 'd') return { row, column, text: shown ?? String(value), flaw: 'date' };
  if (typeof value !== 'number') return textCell(row, column, String(value));
  return Number.isFinite(value)
    ? numberCell(row, column, value, given)
    : { row, column, text: shown ?? '#NUM!', flaw: 'error' };
}

const isFolded = (info: XLSX.RowInfo & XLSX.ColInfo = {}) =>
  info.hidden || info.hpt === 0 || info.width === 0;

const within = (spans: OdsLayout['hiddenRows'] = []) => {
  const indexes = new Set(spans.flatMap(([first, count]) => sequence(first, first + count - 1)));
  return (index: number) => indexes.has(index);
};

function linesOf(sheet: XLSX.WorkSheet, asksForCalculation: boolean, ods?: OdsLayout): Line[] {
  const data = (sheet['!data'] ?? []) as XLSX.CellObject[][];
  for (const { row, column } of ods?.unsolved ?? []) (data[row] ??= [])[column] = { t: 'z', f: '' };
  // Both kinds of array have holes, which only their keys skip at no cost.
  return Object.entries(data).flatMap(([row, cells]) => {
    const read = Object.entries(cells ?? []).map(([column, cell]) => {
      const hasNoResult = asksForCalculation || (cell.t === 'z' && (!ods || cell.f === ''));
      return cellOf(Number(row), Number(column), cell, hasNoResult);
    });
    return read.some(Boolean) ? [lineOf(Number(row), read)] : [];
  });
}

function sheetsOf(book: XLSX.WorkBook, layouts: OdsLayout[]): Sheet[] {
  const { fullCalcOnLoad } = (book.Workbook as { CalcPr?: { fullCalcOnLoad?: string } })?.CalcPr ?? {};
  return book.SheetNames.map((name, index): Sheet => {
    const [sheet, ods] = [book.Sheets[name], layouts[index]];
    // SheetJS passes over a sheet that it cannot parse.
    if (!sheet) throw new Error(name);
    if (sheet['!type'] === 'chart') return { name, lines: [] };
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r,
      left: s.c,
      bottom: e.r,
      right: e.c,
    }));
    const lines = withMerges(linesOf(sheet, ['1', 'true'].includes(String(fullCalcOnLoad)), ods), merges);
    const [isOdsRow, isOdsColumn] = [within(ods?.hiddenRows), within(ods?.hiddenColumns)];
    return {
      name,
      lines,
      isHidden: Boolean(ods?.isHidden ?? book.Workbook?.Sheets?.[index]?.Hidden),
      hiddenRows: new Set(
        lines.map(({ row }) => row).filter((row) => isFolded(sheet['!rows']?.[row]) || isOdsRow(row)),
      ),
      hiddenColumns: new Set(
        sortedColumns(lines).filter((column) => isFolded(sheet['!cols']?.[column]) || isOdsColumn(column)),
      ),
    };
  });
}

/** Reads .xlsx, .xls and .ods. */
export function readWorkbook(bytes: Buffer, isZipped: boolean): Sheet[] {
  try {
    const { plain, odsContent } = isZipped ? unpackWorkbook(bytes) : { plain: bytes, odsContent: undefined };
    const layouts = readOdsLayout(odsContent ?? '');
    return sheetsOf(parseQuietly(plain), layouts);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const detail = errorText(error).slice(0, 120);
    throw /password|encrypt/i.test(detail) ? refuse('file.oldExcel') : refuse('file.badXlsx', { detail });
  }
}
