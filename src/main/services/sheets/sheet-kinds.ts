import { anySpecOf, ROWS_SEARCHED_FOR_HEADER } from '@shared/config-file/headings';
import { resemblesType } from '@shared/devices/registry';
import { isOneOf, words } from '@shared/devices/spelling';
import { isBroken, isFigure, mayNamePlace, namesReference, typeIn } from './line-kinds';
import { ownCells, type Cell, type Line } from './sheet';
import { columnFor, countKnownColumns, countTypes, holdsValues, type Layout } from './tables';

/**
 * - `devices` has types, and addresses, settings or names.
 * - `types` names types and no units, as a cover or a page of factory values does. It is read if nothing else is.
 * - `doubt` may be devices that lack their types or headings. It is read, so that it ends as an error.
 */
export type SheetKind = 'devices' | 'types' | 'doubt' | 'other';

/** A bill of materials, a cable list, a register map and a table of contents have types and numbers too. */
const HEADS_OTHER_LIST = new RegExp(
  `^(${words(`qty quantity pcs price from to length registers? access page кол кол-во количество шт цена откуда куда длина
    ре[гґ][иі]стры? доступ лист стр кількість к-сть ціна звідки куди довжина аркуш menge anzahl stück von nach länge
    seite`).join('|')})(?![\\p{L}-])`,
  'iu',
);

/** An unknown heading that looks like an address's or a temperature's. */
const HINTS_AT_SETTING =
  /add?r|адр|bus|slave|сетев|мереж|temp|темп|°|trip|alarm|откл|вимк|уставк|^[TТ][\s._]/iu;

const DATA_TYPE = /^(u?int|float|d?word|bool|bit|real|[us])\d*$/i;

const headsDates = isOneOf('date, time, дата, время, час, Datum, Zeit');

const headingsOf = ({ sheet, tables }: Layout) =>
  (tables[0]?.header.lines ?? sheet.lines.slice(0, 3)).flatMap(ownCells).map(({ text }) => text);

const cellsUnder = ({ tables }: Layout, key: string): Cell[] =>
  tables.flatMap((table) => {
    const column = columnFor(table, key)?.index ?? -1;
    return table.body.flatMap(({ cells }) => cells.get(column) ?? []);
  });

const unknownFigures = ({ tables }: Layout) =>
  tables.flatMap(({ columns, body }) =>
    columns.filter(({ key, index }) => !key && body.some(({ cells }) => isFigure(cells.get(index)))),
  );

function looksLikeDevice(line: Line): boolean {
  const cells = ownCells(line);
  const type = cells.findIndex(typeIn);
  return type >= 0 && cells.slice(type + 1).some(isFigure);
}

function kindOf(layout: Layout): SheetKind {
  const { name = '', lines, isTurned } = layout.sheet;
  const has = (key: string) => cellsUnder(layout, key).length > 0;
  const types = cellsUnder(layout, 'type');
  const hasAddresses = holdsValues(layout, (key) => key === 'address');
  const hasSettings = holdsValues(layout, (key) => anySpecOf(key)?.scope === 'setting');
  const isOtherList = headingsOf(layout).some((heading) => HEADS_OTHER_LIST.test(heading));
  const isReference = namesReference(name) && !mayNamePlace(name) && !has('name') && !has('port');

  if (countTypes(layout) > 0 || (layout.type && (hasAddresses || hasSettings))) {
    if (isReference) return 'types';
    if (hasAddresses || hasSettings) return 'devices';
    const unknown = unknownFigures(layout);
    if (unknown.some(({ heading }) => HINTS_AT_SETTING.test(heading))) return 'doubt';
    if (isOtherList) return 'other';
    if (isTurned) return 'types';
    if (has('name') && (has('port') || types.every(typeIn))) return 'devices';
    return unknown.length > 0 ? 'doubt' : 'types';
  }
  const namesUnits = ['name', 'type', 'port'].some(has);
  const isReadings = !namesUnits && !hasAddresses && headingsOf(layout).some(headsDates);
  if (hasSettings) return isReference || isReadings ? 'other' : 'doubt';
  if (isOtherList || types.some(({ text }) => DATA_TYPE.test(text))) return 'other';
  if (types.some(isBroken) || (hasAddresses && namesUnits)) return 'doubt';
  if (resemblesType(name) && headingsOf(layout).some((text) => HINTS_AT_SETTING.test(text))) return 'doubt';
  return lines.slice(0, ROWS_SEARCHED_FOR_HEADER).some(looksLikeDevice) ? 'doubt' : 'other';
}

export function kindsOf(layouts: Layout[]): Map<Layout, SheetKind> {
  const kinds = new Map(layouts.map((layout) => [layout, kindOf(layout)]));
  const namesOn = (layout: Layout) => cellsUnder(layout, 'name').map(({ text }) => text);
  const listed = new Set(layouts.filter((layout) => kinds.get(layout) === 'devices').flatMap(namesOn));
  // An index of the other sheets' devices has their names and addresses, and no more.
  for (const layout of layouts.filter((each) => kinds.get(each) === 'doubt')) {
    const keys = layout.tables.flatMap(({ columns }) => columns.map(({ key = '' }) => key));
    const isIndex = keys.includes('name') && keys.every((key) => ['name', 'address', 'notes'].includes(key));
    if (isIndex && namesOn(layout).every((name) => listed.has(name))) kinds.set(layout, 'other');
  }
  return kinds;
}

/** Those with devices that are in view; failing that, whichever can best say why there are none. */
export function usualSheets(kinds: Map<Layout, SheetKind>): Layout[] {
  const all = [...kinds.keys()];
  const inView = all.filter(({ sheet }) => !sheet.isHidden);
  const withDevices = (some: Layout[]) => {
    const hasUnits = some.some((layout) => kinds.get(layout) === 'devices');
    return some.filter(
      (layout) => kinds.get(layout) !== 'other' && !(hasUnits && kinds.get(layout) === 'types'),
    );
  };
  return (
    [
      withDevices(inView),
      withDevices(all),
      inView.filter((layout) => countKnownColumns(layout) > 1),
      inView.filter(({ tables }) => tables.length > 0),
    ].find(({ length }) => length > 0) ?? []
  );
}
