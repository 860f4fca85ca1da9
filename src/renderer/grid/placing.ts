import type { PlanRow } from '@shared/api/desk';
import { findHeader, keyOfHeading } from '@shared/config-file/headings';
import { findType } from '@shared/devices/registry';
import { parseDecimal } from '@shared/numbers';
import { readEntry, takesEntry } from './cells';
import { byAddress, byName, holdsPlannedAddresses, nameFinder } from './matching';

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
  /** Why its place does not say whose it is. */
  doubt?: 'outOfStep' | 'unmatched';
}

export interface Placing {
  by: 'position' | 'headings' | 'names' | 'addresses';
  /** For each of a line's cells; undefined where it has no column. */
  keys: (string | undefined)[];
  lines: Line[];
  /** The column that says whose line it is, and is not itself pasted. */
  nameColumn?: number;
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

const fits = (row: PlanRow | undefined, key: string | undefined, text: string) =>
  row !== undefined && key !== undefined && takesEntry(row, key) && !readEntry(row, key, text).problem;

const doubted = (line: Line, doubt: Line['doubt']): Line => ({ ...line, row: undefined, doubt });

/**
 * A line that fits nowhere may be a heading, units or a section's title, which would put all below it a row off. The first
 * may also be column numbers, or the blank under a merged heading; further down, those are a wrong value and an emptied row.
 */
function inStep(lines: Line[], keys: Placing['keys'], hasHeadings: boolean): Line[] {
  const first = lines.findIndex(({ cells, row }, index) => {
    const isValue = (text: string, column: number) =>
      text !== '' &&
      (/^[-−–—•]+$/.test(text) ||
        fits(row, keys[column], text) ||
        findType(text) ||
        (index > 0 && parseDecimal(text) !== undefined));
    return row && (cells.some(Boolean) || (hasHeadings && index === 0)) && !cells.some(isValue);
  });
  if (first < 0 || first === lines.length - 1) return lines;
  return lines.map((line, index) => (index < first ? line : doubted(line, 'outOfStep')));
}

const OF_PLACE: Placing['keys'] = ['name', 'port', 'address', 'type'];

/** Whether settings come with a name that is not their row's, or with a column that may hold one. */
function mayNameOthers(lines: Line[], keys: Placing['keys'], headings: string[] | undefined): boolean {
  if (keys.slice(0, lines[0]?.cells.length).every((key) => OF_PLACE.includes(key))) return false;
  const isStrange = (text: string, column: number, row: PlanRow) =>
    keys[column] === 'name'
      ? Boolean(row.name?.trim())
      : headings !== undefined &&
        (keyOfHeading(headings[column] ?? '') ?? 'type') === 'type' &&
        !findType(text);
  return lines.some(({ cells, row }) =>
    cells.some((text, column) => text && row && isStrange(text, column, row)),
  );
}

/** A word and then values, which would all land a column off if the word is a name. */
const isLabelled = ({ cells: [first = '', ...rest] }: Line) =>
  /\p{L}/u.test(first) && !findType(first) && rest.some(Boolean);

/** Decides which unit and which column each pasted cell is meant for. */
export function place(block: string[][], sheet: Sheet): Placing {
  const { plan, rows, start, selected } = sheet;
  const header = findHeadings(block, sheet);
  const headings = block[header];
  const all = block.map((cells, index): Line => ({ number: index + 1, cells }));
  const [titles, lines] = [all.slice(0, Math.max(0, header)), all.slice(header + 1)];
  const [only] = lines.length === 1 ? lines : [];
  if (!headings && only?.cells.length === 1) {
    const cells = selected.keys.flatMap(() => only.cells);
    const filled = selected.rows.map((row) => ({ ...only, row, cells }));
    return { by: 'position', keys: selected.keys, lines: filled, titles };
  }

  // A sheet that says whose each line is may be sorted otherwise; going by position would give one unit another's values.
  const isPlanned = nameFinder(plan);
  const namesIn = (column: number) =>
    lines.some(({ cells }) => isPlanned(cells[column] ?? '').length > 0 && cells.length > 1);
  const shownKeys = sheet.keys.slice(start.column);
  const startsWithOther =
    !headings &&
    lines.every(({ cells: [text = ''] }) => !text || !rows.some((row) => fits(row, shownKeys[0], text)));
  const startsWithNames = startsWithOther && namesIn(0);
  const keys = headings
    ? headings
        .map(keyOfHeading)
        .map((key, column, found) => (found.indexOf(key) === column ? key : undefined))
    : [...(startsWithNames ? ['name'] : []), ...shownKeys];
  const mayHoldNames = (column: number) => headings && (keys[column] ?? 'type') === 'type';
  const naming = [...keys.keys()].filter((column) => mayHoldNames(column) && namesIn(column));
  const nameColumn = [keys.indexOf('name'), ...(naming.length === 1 ? naming : [])].find(namesIn);
  // One line with no headings is how a device is copied over others.
  if (nameColumn !== undefined && (headings || startsWithNames || !only))
    return { by: 'names', keys, nameColumn, lines: byName(lines, keys, nameColumn, sheet), headings, titles };
  if (headings && holdsPlannedAddresses(lines, keys, plan))
    return { by: 'addresses', keys, lines: byAddress(lines, keys, rows), headings, titles };

  const by = headings ? 'headings' : 'position';
  const inOrder = only
    ? selected.rows.map((row) => ({ ...only, row }))
    : lines.map((line, index) => ({ ...line, row: rows[start.row + index] }));
  const isOfOthers =
    (startsWithOther && lines.some(isLabelled)) ||
    ((headings || !only) && mayNameOthers(inOrder, keys, headings));
  if (isOfOthers)
    return { by, keys, lines: lines.map((line) => doubted(line, 'unmatched')), headings, titles };
  const placed = only ? inOrder : inStep(inOrder, keys, headings !== undefined);
  return { by, keys, lines: placed, headings, titles };
}
