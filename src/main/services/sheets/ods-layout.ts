import { MOST_DEVICES } from '@shared/config-file/site';
import { refuse } from '@shared/failure';
import { attribute, odsTags } from './ods-tags';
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

/** One for each sheet, in their order. */
export function readOdsLayout(content: string): OdsLayout[] {
  const [sheets, hiddenStyles]: [OdsLayout[], Set<string | undefined>] = [[], new Set()];
  let [filledRows, isFilled] = [0, false];
  for (const { name, tag, style, row, rows, column, columns } of odsTags(content)) {
    const sheet = sheets.at(-1);
    const isHidden = () => (attribute(tag, 'visibility') ?? 'visible') !== 'visible';
    if (name === 'table-properties') {
      if (attribute(tag, 'display') === 'false') hiddenStyles.add(style);
    } else if (name === 'table') {
      const isHiddenSheet = hiddenStyles.has(attribute(tag, 'style-name'));
      sheets.push({ isHidden: isHiddenSheet, hiddenRows: [], hiddenColumns: [], unsolved: [] });
    } else if (name === 'table-row') {
      isFilled = false;
      if (isHidden()) sheet?.hiddenRows.push([row, rows]);
    } else {
      const hasValue = tag.includes(':value-type="');
      if (name === 'table-column' && isHidden()) sheet?.hiddenColumns.push([column, columns]);
      if (!hasValue && tag.endsWith('/') && attribute(tag, 'formula')) sheet?.unsolved.push({ row, column });
      if (hasValue && !isFilled && (filledRows += rows) > MOST_LINES)
        throw refuse('file.tooManyDevices', { most: MOST_DEVICES });
      isFilled ||= hasValue;
    }
  }
  return sheets;
}
