import type { PlanRow } from '@shared/api/desk';
import { groupBy } from '@shared/collections';
import { keyOfHeading } from '@shared/config-file/headings';
import { findHeader } from '@shared/config-file/table';
import { findType } from '@shared/devices/registry';
import { normalPortName } from '@shared/port';
import { readEntry, takesEntry } from './cells';

export interface Sheet {
  /** The whole plan, of which `rows` are shown. */
  plan: PlanRow[];
  rows: PlanRow[];
  keys: string[];
  /** The focused cell, or the top left one of a range. */
  start: { row: number; column: number };
  /** What a single row, or a single value, is repeated over. */
  selected: { rows: PlanRow[]; keys: string[] };
}

export interface Line {
  /** Counted from 1 in what was pasted. */
  number: number;
  cells: string[];
  row?: PlanRow;
}

export interface Placing {
  by: 'position' | 'headings' | 'names';
  /** For each of a line's cells; undefined where it has no column. */
  keys: (string | undefined)[];
  lines: Line[];
  headings?: string[];
  /** What stood above the headings. */
  titles: Line[];
}

const countHeadings = (cells: string[] = []) => new Set(cells.map(keyOfHeading).filter(Boolean)).size;

/** One word is no proof: a unit may be named "Fan", which is also a display code. */
function findHeadings(block: string[][], { rows, keys, start }: Sheet): number {
  const [first = [], ...below] = block;
  if (countHeadings(first) > 1) return 0;
  const lower = findHeader(block);
  if (countHeadings(block[lower]) > 1) return lower;
  const heads = (heading: string, column: number) => {
    const key = keyOfHeading(heading);
    if (!key || below.length === 0) return false;
    const row = rows.find((each) => takesEntry(each, key));
    const fits = (text = '') =>
      key === 'type' ? findType(text) : row && readEntry(row, key, text).value !== undefined;
    return (
      keys[start.column + column] !== 'name' || key === 'name' || below.some((cells) => fits(cells[column]))
    );
  };
  return first.some(heads) ? 0 : -1;
}

const plainName = (name = '') => name.trim().normalize().toLowerCase();

/** Each line gets the one shown unit of its name. Port and address tell namesakes apart, and no unit is given twice. */
function byName(lines: Line[], keys: Placing['keys'], rows: PlanRow[]): Line[] {
  const named = groupBy(rows, ({ name }) => plainName(name));
  const taken = new Set<PlanRow>();
  return lines.map((line) => {
    const [name, port, address] = ['name', 'port', 'address'].map((key) => line.cells[keys.indexOf(key)]);
    const namesakes = named.get(plainName(name)) ?? [];
    const isThere = (row: PlanRow) =>
      (!port || normalPortName(port) === normalPortName(row.port ?? '')) &&
      (!address || Number(address) === Number(row.settings.address));
    const [row, rival] =
      name && namesakes.length === 1 ? namesakes : name || address ? namesakes.filter(isThere) : [];
    if (!row || rival || taken.has(row)) return line;
    taken.add(row);
    return { ...line, row };
  });
}

/** Decides which unit and which column each pasted cell is meant for. */
export function place(block: string[][], sheet: Sheet): Placing {
  const { plan, rows, start, selected } = sheet;
  const header = findHeadings(block, sheet);
  const headings = block[header];
  const all = block.map((cells, index): Line => ({ number: index + 1, cells }));
  const [titles, lines] = [all.slice(0, Math.max(0, header)), all.slice(header + 1)];
  const [only] = lines.length === 1 ? lines : [];
  const inOrder = only
    ? selected.rows.map((row) => ({ ...only, row }))
    : lines.map((line, index) => ({ ...line, row: rows[start.row + index] }));
  if (!headings) {
    if (only?.cells.length !== 1)
      return { by: 'position', keys: sheet.keys.slice(start.column), lines: inOrder, titles };
    const cells = selected.keys.flatMap(() => only.cells);
    return {
      by: 'position',
      keys: selected.keys,
      lines: inOrder.map((line) => ({ ...line, cells })),
      titles,
    };
  }
  const keys = headings
    .map(keyOfHeading)
    .map((key, column, found) => (found.indexOf(key) === column ? key : undefined));
  // A sheet that names planned units may be sorted otherwise; going by position would give one unit another's values.
  const planned = new Set(plan.flatMap(({ name }) => plainName(name) || []));
  return lines.some(({ cells }) => planned.has(plainName(cells[keys.indexOf('name')])))
    ? { by: 'names', keys, lines: byName(lines, keys, rows), headings, titles }
    : { by: 'headings', keys, lines: inOrder, headings, titles };
}
