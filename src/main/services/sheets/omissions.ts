import { IGNORE } from '@shared/api/sheets';
import { anySpecOf } from '@shared/config-file/headings';
import type { Message, MessageCode } from '@shared/i18n/message';
import { consecutiveRuns } from '@shared/numbers';
import { isUnused } from './read-table';
import {
  addressOf,
  columnLabel,
  inSheet,
  ownCells,
  rowLabel,
  shortened,
  type Line,
  type Sheet,
} from './sheet';
import type { Layout, Table } from './tables';

const MOST_QUOTED = 12;
const MOST_RUNS = 200;

const cutShort = (items: string[]) =>
  items.length > MOST_RUNS ? [...items.slice(0, MOST_RUNS), '…'] : items;

function runsOf(sheet: Sheet, lines: Line[]): string[] {
  const runs = consecutiveRuns(lines.map(({ row }) => row)).map((run) =>
    [...new Set([run[0], run.at(-1) ?? 0])].map((row) => rowLabel(sheet, row)).join('-'),
  );
  return cutShort(runs);
}

function settingsLeftEmpty(sheet: Sheet, table: Table, devices = new Set<Line>()): string[] {
  if (!sheet.emptyResults?.length) return [];
  const lines = new Map([...devices].map((line) => [line.row, line]));
  const kinds = new Map(table.columns.map(({ index, key }) => [index, anySpecOf(key)?.kind]));
  return sheet.emptyResults.flatMap((place) => {
    const [line, kind] = [lines.get(place.row), kinds.get(place.column)];
    // There a dash has a meaning, and a notice of its own.
    const meansNone = kind === 'outputs' && line?.cells.get(place.column)?.text.length === 1;
    return line && kind && !meansNone ? addressOf(sheet, place) : [];
  });
}

function quoted(sheet: Sheet, line: Line): string {
  const texts = ownCells(line).map(({ text }) => text.replace(/\s+/g, ' '));
  return `${rowLabel(sheet, line.row)} (${shortened(texts.slice(0, 8).join(' | '), 40)})`;
}

/** Names all of a sheet that is not read as it stands: what was skipped, and what was read though it is hidden. */
export function omissionsOf({ sheet, titles, tables }: Layout, devicesOf: Map<Table, Set<Line>>): Message[] {
  const isDevice = (table: Table) => (line: Line) => devicesOf.get(table)?.has(line);
  const skipped = [
    ...titles,
    ...tables.flatMap((table) => [
      ...(table.columns.some(({ usesGroups }) => usesGroups) ? [] : table.header.upper),
      ...table.body.filter((line) => !isDevice(table)(line)),
    ]),
  ].sort((a, b) => a.row - b.row);
  const hidden = tables
    .flatMap((table) => table.body.filter(isDevice(table)))
    .filter(({ row }) => sheet.hiddenRows?.has(row));
  const columns = (keep: (column: Table['columns'][number], devices: Set<Line>) => unknown) => [
    ...new Set(
      tables.flatMap((table) =>
        table.columns
          .filter((column) => keep(column, devicesOf.get(table) ?? new Set()))
          .map(
            ({ index, heading }) => columnLabel(sheet, index) + (heading && ` (${shortened(heading, 40)})`),
          ),
      ),
    ),
  ];
  const [rows, others] = sheet.isTurned ? (['columns', 'rows'] as const) : (['rows', 'columns'] as const);
  const lists: [MessageCode, string[]][] = [
    [
      `file.skipped.${rows}`,
      [
        ...skipped.slice(0, MOST_QUOTED).map((line) => quoted(sheet, line)),
        ...runsOf(sheet, skipped.slice(MOST_QUOTED)),
      ],
    ],
    [
      'file.emptyResults',
      cutShort(tables.flatMap((table) => settingsLeftEmpty(sheet, table, devicesOf.get(table)))),
    ],
    [`file.hidden.${rows}`, runsOf(sheet, hidden)],
    [
      `file.ignored.${others}`,
      columns(
        (column, devices) =>
          column.key === IGNORE || (!column.key && column.heading && isUnused(column, devices)),
      ),
    ],
    [
      `file.hidden.${others}`,
      columns(
        ({ index, key, isEmpty }) => key && key !== IGNORE && !isEmpty && sheet.hiddenColumns?.has(index),
      ),
    ],
  ];
  return lists.flatMap(([code, items]) =>
    items.length > 0 ? [{ code, params: { list: items.join(', ') }, at: inSheet(sheet) }] : [],
  );
}
