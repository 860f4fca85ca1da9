import { ROWS_SEARCHED_FOR_HEADER } from '@shared/config-file/headings';
import { holdsType, isBroken, isFigure, namesReference, typeIn } from './line-kinds';
import { ownCells, type Cell } from './sheet';
import { columnFor, countKnownColumns, countTypes, holdsValues, type Layout } from './tables';

/**
 * - `devices` tells units apart, by address or by name.
 * - `types` names types and no units, as a cover or a page of factory values does. It is read if nothing else is.
 * - `doubt` may be devices that lack their types or headings. It is read, so that it ends as an error.
 */
export type SheetKind = 'devices' | 'types' | 'doubt' | 'other';

/** A bill of materials, a cable list and a register map have types and addresses too. */
const HEADS_OTHER_LIST =
  /^(qty|quantity|price|from|to|length|cables?|registers?|access|кол|кол-во|количество|цена|откуда|куда|длина|кабел[ьиі]|ре[гґ][иі]стры?|доступ|кількість|к-сть|ціна|звідки|куди|довжина|menge|anzahl|stück|von|nach|länge|kabel)(?![\p{L}-])/iu;

const DATA_TYPE = /^(u?int|float|d?word|bool|bit|real|[us])\d*$/i;

const isOtherList = ({ sheet, tables }: Layout) =>
  (tables[0]?.header.lines ?? sheet.lines.slice(0, 3))
    .flatMap(ownCells)
    .some(({ text }) => HEADS_OTHER_LIST.test(text));

const cellsUnder = ({ tables }: Layout, key: string): Cell[] =>
  tables.flatMap((table) => {
    const column = columnFor(table, key)?.index ?? -1;
    return table.body.flatMap(({ cells }) => cells.get(column) ?? []);
  });

export function kindOf(layout: Layout): SheetKind {
  const { sheet } = layout;
  const has = (key: string) => cellsUnder(layout, key).length > 0;
  const types = cellsUnder(layout, 'type');
  const hasAddresses = holdsValues(layout, (key) => key === 'address');
  const hasSettings = holdsValues(layout, (key) => key !== 'address');

  if (countTypes(layout) > 0 || (layout.type && (hasAddresses || hasSettings))) {
    if (namesReference(sheet.name ?? '')) return 'types';
    if (hasAddresses || (hasSettings && has('name'))) return 'devices';
    if (!hasSettings && isOtherList(layout)) return 'other';
    const isPlainList = !sheet.isTurned && (has('port') || types.every(typeIn));
    return has('name') && isPlainList ? 'devices' : 'types';
  }
  if (hasSettings) return namesReference(sheet.name ?? '') ? 'other' : 'doubt';
  if (isOtherList(layout) || types.some(({ text }) => DATA_TYPE.test(text))) return 'other';
  if (types.some(isBroken) || (hasAddresses && ['name', 'type', 'port'].some(has))) return 'doubt';
  const hasDeviceRow = sheet.lines
    .slice(0, ROWS_SEARCHED_FOR_HEADER)
    .some((line) => holdsType(line) && ownCells(line).some(isFigure));
  return hasDeviceRow ? 'doubt' : 'other';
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
