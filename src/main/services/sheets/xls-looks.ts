import { CFB, type WorkBook } from '@e965/xlsx';
import { Looks } from './looks';

// Record numbers and bits of [MS-XLS].
const [FONT, XF, BOUND_SHEET, WINDOW_2, MUL_RK, LABEL_SST] = [0x31, 0xe0, 0x85, 0x23e, 0xbd, 0xfd];
const ONE_CELL = [0x06, 0xd6, LABEL_SST, 0x203, 0x204, 0x205, 0x27e];
const [STRIKE_OUT, SHOWS_ZEROS] = [0x08, 0x10];
const SKIPPED_FONT_INDEX = 4;

function* recordsOf(stream: Buffer) {
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2))
    yield { at, kind: stream.readUInt16LE(at), data: stream.subarray(at + 4) };
}

/** SheetJS skips a text's fonts, and then leaves out `r`. */
function hasDigitsInRuns(book: WorkBook, index: number): boolean {
  const shared = (book as { Strings?: { t: string; r?: string }[] }).Strings?.[index];
  return shared !== undefined && shared.r === undefined && /^[\d\s.,;-]+$/.test(shared.t);
}

/** One for each sheet, in their order. */
export function readXlsLooks(bytes: Buffer, book: WorkBook): Looks[] {
  const container = CFB.read(bytes, { type: 'buffer' });
  const entry = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  const stream = Buffer.from(entry?.content ?? []);
  const [struckFonts, struckStyles]: [boolean[], boolean[]] = [[], []];
  const sheets = new Map<number, Looks>();
  let looks: Looks | undefined;
  for (const { at, kind, data } of recordsOf(stream)) {
    const word = (index: number) => data.readUInt16LE(2 * index);
    const mark = (column: number, style: number) =>
      looks?.set(word(0), column, struckStyles[style] ? 'struck' : undefined);
    looks = sheets.get(at) ?? looks;
    if (kind === FONT && struckFonts.length === SKIPPED_FONT_INDEX) struckFonts.push(false);
    if (kind === FONT) struckFonts.push((word(1) & STRIKE_OUT) !== 0);
    else if (kind === XF) struckStyles.push(struckFonts[word(0)] === true);
    else if (kind === BOUND_SHEET) sheets.set(data.readUInt32LE(0), new Looks());
    else if (kind === WINDOW_2 && looks) looks.hidesZeros = (word(0) & SHOWS_ZEROS) === 0;
    else if (ONE_CELL.includes(kind)) mark(word(1), word(2));
    else if (kind === MUL_RK)
      for (let cell = 0; cell < (stream.readUInt16LE(at + 2) - 6) / 6; cell++)
        mark(word(1) + cell, word(2 + 3 * cell));
    if (kind === LABEL_SST && hasDigitsInRuns(book, data.readUInt32LE(6)))
      looks?.set(word(0), word(1), 'mixed');
  }
  return [...sheets.values()];
}
