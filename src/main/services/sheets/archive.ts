import { groupBy } from '@shared/collections';
import { MOST_DEVICES } from '@shared/config-file/site';
import { refuse } from '@shared/failure';
import { unzipSync, zipSync } from 'fflate';
import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { MOST_LINES } from './sheet';

const MOST_UNPACKED_MEGABYTES = 256;

/** Pictures and other attachments are left packed. */
const isPart = (name: string) => /(\.(xml|rels|bin|vml)|^mimetype)$/i.test(name);

/** Neither library checks the sums, so a damaged digit would be read as it stands. */
function isIntact(archive: Buffer, part: Uint8Array): boolean {
  const sum = Buffer.alloc(4);
  sum.writeUInt32LE(crc32(part));
  return archive.lastIndexOf(sum) >= 0;
}

/** Counting takes a moment, where parsing that many rows takes many seconds. */
function countFilledRows(xml: string): number {
  const filledRow = /(?:[^>]<\/(?:\w+:)?v|<\/(?:\w+:)?is)>.*?<\/(?:\w+:)?row>/gs;
  let rows = 0;
  while (rows <= MOST_LINES && filledRow.test(xml)) rows++;
  return rows;
}

const textOf = (part: Uint8Array) =>
  Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');

/** In a workbook with no styles, SheetJS throws and catches an error for each cell, which takes ten times as long. */
function addMissingStyles(parts: Record<string, Uint8Array>): void {
  const types = parts['[Content_Types].xml'];
  if (!types || textOf(types).includes('styles')) return;
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml';
  const listed = textOf(types).replace(
    '</Types>',
    `<Override PartName="/xl/styles.xml" ContentType="${type}"/>$&`,
  );
  parts['[Content_Types].xml'] = Buffer.from(listed, 'latin1');
  parts['xl/styles.xml'] ??= Buffer.from(
    '<styleSheet><fills><fill><patternFill/></fill></fills></styleSheet>',
  );
}

/** Formatting a whole column or row can leave millions of these. */
const BLANK_CELLS = /<c r="\w+"(?: s="\d+")?(?: t="n")? ?\/>/g;

/**
 * Unpacks a workbook within the limits, and packs it again without compression. The parser then meets only sizes
 * that have been checked.
 */
export function unpackWorkbook(archive: Buffer): { plain: Uint8Array; partEnding(name: string): string } {
  let size = 0;
  const parts = unzipSync(archive, {
    filter({ name, originalSize }) {
      if (isPart(name) && (size += originalSize) > MOST_UNPACKED_MEGABYTES * 2 ** 20)
        throw refuse('file.tooLarge', { most: MOST_UNPACKED_MEGABYTES });
      return isPart(name);
    },
  });
  let rows = 0;
  for (const [name, part] of Object.entries(parts)) {
    if (!isIntact(archive, part)) throw new Error(`${name}: CRC`);
    if (!/worksheets\/[^/]+\.xml$/i.test(name)) continue;
    const xml = textOf(part);
    if ((rows += countFilledRows(xml)) > MOST_LINES)
      throw refuse('file.tooManyDevices', { most: MOST_DEVICES });
    parts[name] = Buffer.from(xml.replace(BLANK_CELLS, ''), 'latin1');
  }
  addMissingStyles(parts);
  const namesakes = groupBy(Object.keys(parts), (name) => posix.basename(name));
  function partEnding(ending: string): string {
    const suffix = ending.replace(/^\/?/, '/');
    const name = namesakes.get(posix.basename(ending))?.find((each) => `/${each}`.endsWith(suffix));
    return textOf(parts[ending] ?? parts[name ?? ''] ?? new Uint8Array());
  }
  return { plain: zipSync(parts, { level: 0 }), partEnding };
}
