import type { PlanRow } from '@shared/api/desk';
import { checkDevice } from '@shared/config-file/site';
import { checkedRow } from '@shared/desk/open-site';
import { MASK } from '@shared/devices/format-value';
import { asOnScreen, parseValue } from '@shared/devices/parse-value';
import { DEVICES, findSetting, type KnownType } from '@shared/devices/registry';
import { travelsInFiles, type SettingSpec, type SettingValue } from '@shared/devices/setting';
import type { Message } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { withEntries, type Entries } from '../settings/draft';

/** A cell by what it is, since its position changes with filters and with other windows' edits. */
export interface CellId {
  id: string;
  key: string;
}

/** By row id. An undefined value empties its cell. */
export type CellChanges = Map<string, Entries>;

export const FROZEN_KEYS = ['name', 'port', 'address'];
const DIALECT_KEYS = ['protocol', 'baud', 'format'];

const isText = (key: string) => key === 'name' || key === 'port';

/** The columns for units of these types. The dialect comes last, since few plans state it. */
export function columnKeys(types: KnownType[]): string[] {
  const settings = types.flatMap((type) =>
    DEVICES[type].settings.filter(travelsInFiles).map(({ key }) => key),
  );
  const keys = [...new Set([...FROZEN_KEYS, ...(types.length > 1 ? ['type'] : []), ...settings])];
  return keys.toSorted((a, b) => DIALECT_KEYS.indexOf(a) - DIALECT_KEYS.indexOf(b));
}

export function specOf({ type }: Pick<PlanRow, 'type'>, key: string): SettingSpec | undefined {
  const spec = findSetting(type, key);
  return spec && travelsInFiles(spec) ? spec : undefined;
}

export const takesEntry = (row: PlanRow, key: string): boolean =>
  isText(key) || specOf(row, key) !== undefined;

export const entryOf = (row: PlanRow, key: string): SettingValue | undefined =>
  isText(key) ? row[key] : row.settings[key];

/** Without its unit, which the heading has. */
export function valueText(
  t: Translator,
  spec: SettingSpec | undefined,
  value: SettingValue | undefined,
): string {
  if (value === undefined) return '';
  if (spec?.kind === 'password') return MASK;
  if (typeof value === 'boolean') return t(value ? 'value.on' : 'value.off');
  if (Array.isArray(value)) return value.length > 0 ? value.join(', ') : t('value.none');
  const option = spec?.kind === 'choice' && spec.options.find((each) => each.value === value);
  return option ? t.text(option.label) : typeof value === 'number' ? t.number(value) : value;
}

/** An invalid entry reads as it was typed. */
export const cellText = (t: Translator, row: PlanRow, key: string): string =>
  key === 'type'
    ? t.text(DEVICES[row.type].name)
    : valueText(t, specOf(row, key), checkedRow(row).device.settings[key] ?? entryOf(row, key));

export const problemOf = (row: PlanRow, key: string): Message | undefined =>
  checkedRow(row).problems.find((each) => each.key === key);

/** What a text means in a cell that takes entries. Blank has neither a value nor a problem. */
export function readEntry(
  row: PlanRow,
  key: string,
  given: string,
): { value?: SettingValue; problem?: Message } {
  const [text, spec] = [given.trim(), specOf(row, key)];
  if (text === '') return {};
  if (spec) {
    const { value, problem } = parseValue(spec, text);
    return problem ? { problem: asOnScreen(problem, spec) } : { value };
  }
  const [problem] = checkDevice({ type: row.type, settings: {}, [key]: text }).problems;
  return problem ? { problem } : { value: text };
}

export const withChanges = (rows: PlanRow[], changes: CellChanges): PlanRow[] =>
  rows.map((row) => {
    const entries = changes.get(row.id);
    if (!entries) return row;
    const { name, port, ...settings } = { name: row.name, port: row.port, ...entries };
    return { ...row, name, port, settings: withEntries(row.settings, settings) };
  });
