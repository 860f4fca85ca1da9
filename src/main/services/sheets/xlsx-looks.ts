import { utils } from '@e965/xlsx';
import { lookOfRuns, Looks } from './looks';
import type { Cell } from './sheet';

const STRUCK = /<(?:\w+:)?strike(?! val="(?:0|false)")[\s/>]/;

export const lookOfRichText = (xml: string): Cell['look'] =>
  lookOfRuns(
    xml.split(/<\/(?:\w+:)?r>/).map((run) => ({
      isStruck: STRUCK.test(run),
      isOffLine: /val="su(per|b)script"/.test(run),
      text: /<(?:\w+:)?t(?: [^>]*)?>([^<]*)/.exec(run)?.[1] ?? '',
    })),
  );

const attribute = (xml: string, name: string) => new RegExp(`\\s${name}="([^"]*)"`).exec(xml)?.[1];

/** Each element with what follows it, up to the next. */
const elements = (xml: string, name: string) =>
  xml.split(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])`)).slice(1);

const listIn = (xml: string, list: string, name: string) =>
  elements(elements(xml, list)[0]?.split(`${list}>`)[0] ?? '', name);

function struckStyles(styles: string): Set<number> {
  const fonts = listIn(styles, 'fonts', 'font').map((font) => STRUCK.test(font));
  const formats = listIn(styles, 'cellXfs', 'xf');
  return new Set(formats.flatMap((xf, index) => (fonts[Number(attribute(xf, 'fontId') ?? 0)] ? index : [])));
}

const FILLED_CELL = /<(?:\w+:)?c(\s[^>]*)(?<!\/)>(.*?)<\/(?:\w+:)?c>/gs;

function looksOf(sheet: string, struck: Set<number>): Looks {
  const looks = new Looks();
  looks.hidesZeros = /\sshowZeros="(0|false)"/.test(sheet);
  if (struck.size === 0 && !sheet.includes('rPr>')) return looks;
  for (const [, tag = '', content = ''] of sheet.matchAll(FILLED_CELL)) {
    const style = Number(/\ss="(\d+)"/.exec(tag)?.[1] ?? 0);
    const look = struck.has(style) ? 'struck' : content.includes('rPr>') && lookOfRichText(content);
    const address = look && attribute(tag, 'r');
    if (!address) continue;
    const { r, c } = utils.decode_cell(address);
    looks.set(r, c, look);
  }
  return looks;
}

/** One for each sheet, in their order. `partEnding` gives the archive's part whose name ends so. */
export function readXlsxLooks(partEnding: (name: string) => string): Looks[] {
  const struck = struckStyles(partEnding('styles.xml'));
  const links = elements(partEnding('workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map((link) => [attribute(link, 'Id'), attribute(link, 'Target')]));
  return listIn(partEnding('workbook.xml'), 'sheets', 'sheet').map((sheet) => {
    const target = targets.get(attribute(sheet, '\\w+:id'));
    return looksOf(target ? partEnding(target) : '', struck);
  });
}
