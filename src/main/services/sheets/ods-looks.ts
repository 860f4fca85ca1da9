import { sequence } from '@shared/numbers';
import { lookOfRuns, Looks } from './looks';
import { attribute, odsTags } from './ods-tags';
import type { Cell } from './sheet';

const STRUCK = /:text-line-through-(style|type)="(?!none)/;
const OFF_LINE = /:text-position="(su|-?[1-9])/;
const COMMENT = /<office:annotation.*?<\/office:annotation>/gs;
const RUN = /<text:span text:style-name="([^"]*)">([^<]*)/g;

/** One for each sheet, in their order. `settings` is the part that says how the sheets are shown. */
export function readOdsLooks(content: string, settings: string): Looks[] {
  const hidesZeros = /"ShowZeroValues"[^>]*>false/.test(settings);
  if (!hidesZeros && !STRUCK.test(content) && !OFF_LINE.test(content)) return [];
  const sheets: Looks[] = [];
  const fonts = new Map<string | undefined, string>();
  const isStruck = (style: string | undefined) => STRUCK.test(fonts.get(style) ?? '');

  function lookOfText(start: number): Cell['look'] {
    const cell = content.slice(start, content.indexOf('table-cell>', start)).replace(COMMENT, '');
    return lookOfRuns(
      [...cell.matchAll(RUN)].map(([, style, text = '']) => ({
        isStruck: isStruck(style),
        isOffLine: OFF_LINE.test(fonts.get(style) ?? ''),
        text,
      })),
    );
  }

  // A cell with no style of its own has its row's, or else its column's.
  let rowStyle: string | undefined;
  const struckColumns = new Set<number>();
  const styleForCells = (tag: string) => attribute(tag, 'default-cell-style-name');
  for (const { name, tag, end, style, row, rows, column, columns } of odsTags(content)) {
    if (name === 'text-properties') fonts.set(style, tag);
    else if (name === 'table-row') rowStyle = styleForCells(tag);
    else if (name === 'table') {
      sheets.push(Object.assign(new Looks(), { hidesZeros }));
      struckColumns.clear();
    } else if (name === 'table-column' && isStruck(styleForCells(tag)))
      for (const each of sequence(column, column + columns - 1)) struckColumns.add(each);
    else if (name === 'table-cell' && tag.includes(':value-type="')) {
      const ofRuns = tag.endsWith('/') ? undefined : lookOfText(end);
      const own = attribute(tag, 'style-name') ?? rowStyle;
      for (const across of sequence(column, column + columns - 1)) {
        const look = (own === undefined ? struckColumns.has(across) : isStruck(own)) ? 'struck' : ofRuns;
        if (look) for (const down of sequence(row, row + rows - 1)) sheets.at(-1)?.set(down, across, look);
      }
    }
  }
  return sheets;
}
