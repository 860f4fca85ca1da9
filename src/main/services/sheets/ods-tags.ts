const TAGS =
  /<(?:style|table):(style|(?:table|text)-properties|table|table-column|table-row|(?:covered-)?table-cell)(?=[\s/>])([^>]*)>/g;

export const attribute = (tag: string, name: string): string | undefined =>
  tag.split(`:${name}="`)[1]?.split('"')[0];

/** The tags of an .ods file's content, each with the style that it defines or the rows and columns that it covers. */
export function* odsTags(content: string) {
  let [style, row, column, rows] = ['', 0, 0, 0];
  for (const { 0: whole, 1: name = '', 2: tag = '', index } of content.matchAll(TAGS)) {
    const repeated = (what: string) => Number(attribute(tag, `number-${what}-repeated`) ?? 1);
    if (name === 'style') style = attribute(tag, 'name') ?? '';
    else if (name === 'table') [row, column, rows] = [0, 0, 0];
    else if (name === 'table-row') [row, column, rows] = [row + rows, 0, repeated('rows')];
    const columns = /(column|cell)$/.test(name) ? repeated('columns') : 0;
    yield { name, tag, end: index + whole.length, style, row, rows, column, columns };
    column += columns;
  }
}
