import { IGNORE } from '@shared/api/sheets';
import { groupBy } from '@shared/collections';
import { isOneOf } from '@shared/devices/spelling';
import { keyOfStack, knownKeyOf, TAG, type KeyOf, type Stack } from './column-keys';
import { typeIn } from './line-kinds';
import { columnLabel, ownCell, sortedColumns, type Line, type Sheet } from './sheet';

export interface Column {
  index: number;
  /** What the user's choices call it. */
  id: string;
  heading: string;
  /** The heading's last part, which is enough to name a note. */
  label: string;
  /** Absent while it is unknown. */
  key?: string;
  /** What it is without the user's choice. */
  knownKey?: string;
  /** The rows over the headings had a part in that. */
  usesGroups: boolean;
  /** No line has a cell of its own in it. */
  isEmpty: boolean;
  /** Among devices side by side, it only heads the rows that follow. */
  isSection: boolean;
}

const LONGEST_HEADING = 300;

const plain = (name: string) => name.replace(/\s+/g, ' ').trim().slice(0, LONGEST_HEADING);

/** Looks up the user's choice under any of a column's names. */
export function chooser(choices: Record<string, string> = {}): (...names: string[]) => string | undefined {
  const keys = new Map(Object.entries(choices).map(([name, key]) => [plain(name).toLowerCase(), key]));
  return (...names) => names.map((name) => keys.get(plain(name).toLowerCase())).find(Boolean);
}

export type Chooser = ReturnType<typeof chooser>;

/** For finding the headings, where one that is to be ignored still counts as known. */
export const keyFinder =
  (sheet: Sheet, chosen: Chooser): KeyOf =>
  (heading, column) => {
    const choice = chosen(heading, `${heading} [${columnLabel(sheet, column)}]`);
    return (choice === IGNORE ? undefined : choice) ?? knownKeyOf(heading);
  };

/** "Device" beside "Type" holds names, and "Type" beside "Model" says "relay". Two that disagree stay an error. */
function keepOneType(columns: Column[], body: Line[], isGrouped: (column: Column) => boolean): void {
  const rivals = columns.filter(({ key }) => key === 'type');
  if (rivals.length < 2) return;
  const typesOf = (line: Line) => rivals.flatMap(({ index }) => typeIn(line.cells.get(index)) ?? []);
  if (body.some((line) => new Set(typesOf(line)).size > 1)) return;
  const counts = rivals.map(({ index }) => body.filter(({ cells }) => typeIn(cells.get(index))).length);
  const best =
    rivals.find(({ knownKey }) => knownKey !== 'type') ?? rivals[counts.lastIndexOf(Math.max(...counts))];
  for (const column of rivals.filter((each) => each !== best && each.knownKey === 'type'))
    // It may be the type of a sensor, which is a setting.
    column.key = column.knownKey = isGrouped(column) || column.label === best?.label ? undefined : TAG;
}

const headsSettings = isOneOf(
  'parameter, parameters, setting, settings, параметр, параметры, параметри, настройка',
);

/** A section's title joins each heading under it whose meaning it changes, as "Hysteresis" does that of "Trip". */
function underSections(stacks: Stack[], sections: Set<number>): Stack[] {
  let title: Stack['cells'] = [];
  return stacks.map((stack) => {
    if (sections.has(stack.column)) {
      title = stack.cells;
      return stack;
    }
    const joined = { ...stack, cells: [...title, ...stack.cells] };
    return stack.cells.length > 0 && keyOfStack(joined, knownKeyOf) !== keyOfStack(stack, knownKeyOf)
      ? joined
      : stack;
  });
}

export function columnsOf(sheet: Sheet, stacks: Stack[], body: Line[], chosen: Chooser): Column[] {
  const filled = new Set<number>();
  for (const line of body)
    for (const column of line.cells.keys()) if (ownCell(line, column)) filled.add(column);
  // Before the first row that is understood, an empty one is the sheet's title.
  const start =
    stacks.find((stack) => filled.has(stack.column) && keyOfStack(stack, knownKeyOf))?.column ?? 0;
  const sections = new Set(
    stacks
      .filter(({ column }) => sheet.isTurned && column > start && !filled.has(column))
      .filter((stack) => !keyOfStack(stack, knownKeyOf))
      .map(({ column }) => column),
  );
  const byColumn = new Map(underSections(stacks, sections).map((stack) => [stack.column, stack]));

  const columns = [...new Set([...byColumn.keys(), ...sortedColumns(body)])].map((index): Column => {
    const stack = byColumn.get(index) ?? { column: index, cells: [], groups: [] };
    // A heading that is merged over several columns, with nothing under it, belongs to the first.
    const isSpill = ([...stack.groups, ...stack.cells].at(-1)?.column ?? index) !== index;
    const knownKey = isSpill ? undefined : keyOfStack(stack, knownKeyOf);
    const texts = (isSpill ? [] : stack.cells.length > 0 || !knownKey ? stack.cells : stack.groups).map(
      ({ text }) => text,
    );
    const heading = plain(texts.join(' '));
    return {
      index,
      id: heading,
      heading,
      label: plain(texts.at(-1) ?? ''),
      knownKey,
      usesGroups: !isSpill && knownKey !== keyOfStack({ ...stack, groups: [] }, knownKeyOf),
      isEmpty: !filled.has(index),
      isSection: sections.has(index),
    };
  });
  columns.sort((a, b) => a.index - b.index);

  // Over devices that stand side by side, the corner says "Parameter" or nothing, and the rest of its row names them.
  const corner = columns.find(({ isEmpty }) => !isEmpty);
  if (sheet.isTurned && corner && !corner.knownKey && (!corner.heading || headsSettings(corner.heading)))
    corner.knownKey = TAG;

  const namesakes = groupBy(columns, ({ heading }) => heading.toLowerCase());
  for (const column of columns) {
    const { heading } = column;
    const placed = `${heading} [${columnLabel(sheet, column.index)}]`.trim();
    if (heading === '' || namesakes.get(heading.toLowerCase())?.length !== 1) column.id = placed;
    column.key = chosen(placed, heading) ?? column.knownKey;
  }
  keepOneType(
    columns,
    body,
    ({ index, heading, label }) => heading !== label || byColumn.get(index)?.groups.length !== 0,
  );
  for (const column of columns.filter(({ key }) => key === TAG))
    column.key = column.knownKey = columns.some(({ key }) => key === 'name') ? 'notes' : 'name';
  return columns.filter(({ heading, isEmpty }) => heading || !isEmpty);
}
