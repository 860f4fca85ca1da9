import { IGNORE } from '@shared/api/sheets';
import { isRemarkHeading, keyOfHeading } from '@shared/config-file/headings';
import { checkDevice, type SiteDevice } from '@shared/config-file/site';
import { findSetting } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import type { Column } from './columns';
import { noteEntry, settingEntry, textEntry, type Entry, type Habits } from './entries';
import { typeIn } from './line-kinds';
import { atCell, inSheet, ownCell, shortened, type Line } from './sheet';
import { columnFor, type Layout, type Table } from './tables';

/** What has been made of a file so far. */
export interface Findings {
  devices: SiteDevice[];
  problems: Message[];
  notices: Message[];
}

const TEXT_KEYS = ['name', 'type', 'port'];

/** Nothing in it belongs to a device. */
export const isUnused = ({ index, isSection }: Column, devices: Set<Line>): boolean => {
  if (isSection) return true;
  for (const { cells } of devices) if (cells.get(index)?.column === index) return false;
  return true;
};

export function columnProblems({ sheet, type }: Layout, table: Table, devices: Set<Line>): Message[] {
  const headerRow = table.header.lines.at(-1)?.row ?? 0;
  const [, secondAddress] = table.columns.filter(({ key }) => key === 'address');
  if (secondAddress && table.columns.filter(({ heading }) => keyOfHeading(heading) === 'type').length > 1)
    return [{ code: 'file.tablesSideBySide', at: atCell(sheet, headerRow, secondAddress.index) }];
  const problems = table.columns.flatMap((column): Message[] => {
    const { index, id, heading, key } = column;
    const params = { heading: shortened(heading), id };
    const at = atCell(sheet, headerRow, index, heading);
    if (key === IGNORE || key === 'notes' || (!key && column.isSection)) return [];
    const struck = table.header.lines
      .map(({ cells }) => cells.get(index))
      .find((cell) => cell?.look === 'struck');
    if (key && struck && !column.isEmpty) return [{ code: 'file.headingStruckOut', params, at }];
    if (key) return columnFor(table, key) === column ? [] : [{ code: 'file.columnTwice', params, at }];
    const cell = [...devices].map(({ cells }) => cells.get(index)).find((each) => each?.column === index);
    if (!cell) return [];
    return heading
      ? [{ code: 'file.unknownColumn', params, at }]
      : [
          {
            code: 'file.noHeading',
            params: { value: shortened(cell.text), id },
            at: atCell(sheet, cell.row, index),
          },
        ];
  });
  if (!type && !columnFor(table, 'type') && table.body.length > 0)
    problems.unshift({ code: 'file.noHeader', at: inSheet(sheet) });
  return problems;
}

/** Its type and what tells it from other devices are all merged from the line above. */
function continuesDevice(table: Table, line: Line): boolean {
  const identity = columnFor(table, 'address') ?? columnFor(table, 'name');
  const isFromAbove = (column?: Column) => (line.cells.get(column?.index ?? -1)?.row ?? line.row) < line.row;
  const name = columnFor(table, 'name');
  return isFromAbove(columnFor(table, 'type')) && isFromAbove(identity) && !ownCell(line, name?.index);
}

/** Only a merge or the sheet's name gives it a type, and it lacks the address that the table has room for. */
function isNobody(layout: Layout, table: Table, line: Line): boolean {
  const [type, address] = ['type', 'address'].map((key) => columnFor(table, key)?.index);
  const typeCell = line.cells.get(type ?? -1);
  const isBorrowed = typeCell ? typeCell.row !== line.row : layout.type !== undefined;
  return isBorrowed && address !== undefined && !line.cells.has(address);
}

export function readDevice(layout: Layout, table: Table, line: Line, habits: Habits, found: Findings): void {
  const { sheet } = layout;
  const typeCell = line.cells.get(columnFor(table, 'type')?.index ?? -1);
  const type = typeCell ? typeIn(typeCell) : layout.type;
  const at = (column?: Column) => {
    const { row = line.row, column: index = column?.index ?? 0 } = line.cells.get(column?.index ?? -1) ?? {};
    return atCell(sheet, row, index, column?.heading);
  };
  if (continuesDevice(table, line))
    return void found.problems.push({ code: 'file.deviceInTwoRows', at: atCell(sheet, line.row, 0) });
  if (isNobody(layout, table, line))
    return void found.problems.push({ code: 'file.noTypeNorAddress', at: at(columnFor(table, 'address')) });
  const used = table.columns.filter(({ key, index }) => key && key !== IGNORE && ownCell(line, index));
  if (used.length > 1 && used.every(({ index }) => line.cells.get(index)?.look === 'struck'))
    return void found.problems.push({ code: 'file.deviceStruckOut', at: at(used[0]) });

  const given: Record<string, Entry['value']> = {};
  const notes: string[] = [];
  const flawed = new Set<string | undefined>();
  for (const column of table.columns) {
    const { key, index, label } = column;
    const cell = line.cells.get(index);
    if (!cell || !key || key === IGNORE) continue;
    const { value, problem, notice } =
      key === 'notes'
        ? noteEntry(sheet, cell)
        : TEXT_KEYS.includes(key)
          ? textEntry(sheet, cell, key)
          : settingEntry(sheet, cell, type && findSetting(type, key), habits);
    if (problem) found.problems.push({ ...problem, key, at: at(column) });
    if (problem) flawed.add(key);
    if (notice) found.notices.push({ ...notice, at: at(column) });
    if (value === undefined) continue;
    if (key !== 'notes') given[key] = value;
    else
      notes.push(
        label === '' || isRemarkHeading(label) ? String(value) : `${label.replace(/:$/, '')}: ${value}`,
      );
  }

  const { name = '', type: typeName = '', port = '', ...settings } = given;
  const { device, problems } = checkDevice({
    name: String(name),
    type: type ?? String(typeName),
    port: String(port),
    notes: notes.join('; '),
    settings,
  });
  for (const problem of problems.filter(({ key }) => !flawed.has(key)))
    found.problems.push({ ...problem, at: at(columnFor(table, problem.key ?? '')) });
  if (device) found.devices.push(device);
}
