import { MOST_DEVICES } from '@shared/config-file/site';
import { refuse } from '@shared/failure';
import { MOST_LINES } from './sheet';

type Span = [first: number, count: number];

/** What SheetJS leaves out of an .ods sheet. */
export interface OdsLayout {
  isHidden: boolean;
  hiddenRows: Span[];
  hiddenColumns: Span[];
  /** Formulas that have never been calculated. */
  unsolved: { row: number; column: number }[];
}

const TAGS =
  /<(?:style|table):(style|table-properties|table|table-column|table-row|(?:covered-)?table-cell)(?=[\s/>])([^>]*)>/g;

const attribute = (tag: string, name: string) => tag.split(`:${name}="`)[1]?.split('"')[0];

/** One for each sheet, in their order. */
export function readOdsLayout(content: string): OdsLayout[] {
  const [sheets, hiddenStyles]: [OdsLayout[], Set<string | undefined>] = [[], new Set()];
  let [style, row, column, rows, filledRows] = ['', 0, 0, 1, 0];
  let isFilled = false;
  for (const [, name, tag = ''] of content.matchAll(TAGS)) {
    const sheet = sheets.at(-1);
    const repeated = (what: string) => Number(attribute(tag, `number-${what}-repeated`) ?? 1);
    const isHidden = () => (attribute(tag, 'visibility') ?? 'visible') !== 'visible';
    if (name === 'style') style = attribute(tag, 'name') ?? '';
    else if (name === 'table-properties') {
      if (attribute(tag, 'display') === 'false') hiddenStyles.add(style);
    } else if (name === 'table') {
      const isHiddenSheet = hiddenStyles.has(attribute(tag, 'style-name'));
      sheets.push({ isHidden: isHiddenSheet, hiddenRows: [], hiddenColumns: [], unsolved: [] });
      [row, column, rows] = [0, 0, 0];
    } else if (name === 'table-row') {
      [row, column, rows, isFilled] = [row + rows, 0, repeated('rows'), false];
      if (isHidden()) sheet?.hiddenRows.push([row, rows]);
    } else {
      const hasValue = tag.includes(':value-type="');
      if (name === 'table-column' && isHidden()) sheet?.hiddenColumns.push([column, repeated('columns')]);
      if (!hasValue && tag.endsWith('/') && attribute(tag, 'formula')) sheet?.unsolved.push({ row, column });
      if (hasValue && !isFilled && (filledRows += rows) > MOST_LINES)
        throw refuse('file.tooManyDevices', { most: MOST_DEVICES });
      isFilled ||= hasValue;
      column += repeated('columns');
    }
  }
  return sheets;
}
