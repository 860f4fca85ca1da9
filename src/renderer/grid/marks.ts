import type { PlanRow } from '@shared/api/desk';
import { describeValue } from '@shared/devices/describe';
import type { SettingValue } from '@shared/devices/setting';
import type { Message } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { problemOf, specOf } from './cells';
import type { ShownSheet } from './use-sheet';

export type Marks = Pick<ShownSheet, 'values' | 'clashes'>;

export interface CellMarks {
  problem?: Message;
  /** What the device holds, where that is known. */
  held?: SettingValue;
  differs: boolean;
}

export function marksOf({ values, clashes }: Marks, row: PlanRow, key: string): CellMarks {
  const device = values.get(row.id);
  return {
    problem: problemOf(row, key) ?? (key === 'address' ? clashes.get(row.id) : undefined),
    held: specOf(row, key) && device?.held[key],
    differs: device?.differing.includes(key) ?? false,
  };
}

export const describeHeld = (
  t: Translator,
  row: PlanRow,
  key: string,
  held: SettingValue | undefined,
): string =>
  held === undefined
    ? t('grid.heldUnknown')
    : t('grid.held', { value: describeValue(t, row.type, key, held) });

/** The first marked cell after the cursor, row by row and round to the top. */
export function nextMarked(sheet: ShownSheet): { row: number; column: number } | undefined {
  const { rows, keys, at } = sheet;
  const [count, from] = [rows.length * keys.length, at ? at.row * keys.length + at.column + 1 : 0];
  for (let step = 0; step < count; step++) {
    const index = (from + step) % count;
    const position = { row: Math.floor(index / keys.length), column: index % keys.length };
    const [row, key] = [rows[position.row], keys[position.column]];
    const marks = row && key ? marksOf(sheet, row, key) : undefined;
    if (marks?.problem || marks?.differs) return position;
  }
  return undefined;
}
