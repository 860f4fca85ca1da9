import { CFB } from '@e965/xlsx';
import { Looks, lookOfRuns, type Font } from './looks';
import type { Cell } from './sheet';

// Record numbers and bits of [MS-XLS].
const [FONT, XF, BOUND_SHEET, WINDOW_2, SST, CONTINUE] = [0x31, 0xe0, 0x85, 0x23e, 0xfc, 0x3c];
const [MUL_RK, LABEL_SST] = [0xbd, 0xfd];
const ONE_CELL = [0x06, 0xd6, LABEL_SST, 0x203, 0x204, 0x205, 0x27e];
const [STRIKE_OUT, SHOWS_ZEROS] = [0x08, 0x10];
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [0x01, 0x04, 0x08];
const SKIPPED_FONT_INDEX = 4;

function* recordsOf(stream: Buffer) {
  for (let at = 0; at + 4 <= stream.length;) {
    const record = { at, kind: stream.readUInt16LE(at), pieces: [] as Buffer[] };
    do {
      const end = at + 4 + stream.readUInt16LE(at + 2);
      record.pieces.push(stream.subarray(at + 4, end));
      at = end;
    } while (at + 4 <= stream.length && stream.readUInt16LE(at) === CONTINUE);
    yield record;
  }
}

/** The look of each shared text. Where a text goes on in the next piece, that starts by giving its width anew. */
function sharedLooks(pieces: Buffer[], fonts: Font[]): Cell['look'][] {
  const table = Buffer.concat(pieces);
  let [at, piece, pieceEnd] = [8, 0, 0];
  const take = (bytes: number) => table.readUIntLE((at += bytes) - bytes, bytes);
  const looks: Cell['look'][] = [];
  while (looks.length < table.readUInt32LE(4) && at < table.length) {
    const [length, flags] = [take(2), take(1)];
    const [runCount, phonetics] = [flags & HAS_RUNS ? take(2) : 0, flags & HAS_PHONETICS ? take(4) : 0];
    let [text, width] = ['', (flags & IS_WIDE) + 1];
    while (text.length < length) {
      while (pieceEnd < at) pieceEnd += pieces[piece++]?.length ?? Infinity;
      if (at === pieceEnd) width = (take(1) & IS_WIDE) + 1;
      else text += String.fromCharCode(take(width));
    }
    const runs = Array.from({ length: runCount }, () => ({ start: take(2), font: fonts[take(2)] }));
    looks.push(
      lookOfRuns(
        runs.map(({ start, font }, index) => ({ ...font, text: text.slice(start, runs[index + 1]?.start) })),
      ),
    );
    at += phonetics;
  }
  return looks;
}

/** One for each sheet, in their order. */
export function readXlsLooks(bytes: Buffer): Looks[] {
  const container = CFB.read(bytes, { type: 'buffer' });
  const entry = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  const [fonts, struckStyles]: [Font[], boolean[]] = [[], []];
  const sheets = new Map<number, Looks>();
  let looks: Looks | undefined;
  let shared: Cell['look'][] = [];
  for (const { at, kind, pieces } of recordsOf(Buffer.from(entry?.content ?? []))) {
    const [data = Buffer.alloc(0)] = pieces;
    const word = (index: number) => data.readUInt16LE(2 * index);
    const mark = (column: number, style: number) =>
      looks?.set(word(0), column, struckStyles[style] ? 'struck' : undefined);
    looks = sheets.get(at) ?? looks;
    if (kind === FONT && fonts.length === SKIPPED_FONT_INDEX) fonts.push({});
    if (kind === FONT) fonts.push({ isStruck: (word(1) & STRIKE_OUT) !== 0, isOffLine: word(4) !== 0 });
    else if (kind === XF) struckStyles.push(fonts[word(0)]?.isStruck === true);
    else if (kind === SST) shared = sharedLooks(pieces, fonts);
    else if (kind === BOUND_SHEET) sheets.set(data.readUInt32LE(0), new Looks());
    else if (kind === WINDOW_2 && looks) looks.hidesZeros = (word(0) & SHOWS_ZEROS) === 0;
    else if (ONE_CELL.includes(kind)) mark(word(1), word(2));
    else if (kind === MUL_RK)
      for (let cell = 0; cell < (data.length - 6) / 6; cell++) mark(word(1) + cell, word(2 + 3 * cell));
    if (kind === LABEL_SST) looks?.set(word(0), word(1), shared[data.readUInt32LE(6)]);
  }
  return [...sheets.values()];
}
