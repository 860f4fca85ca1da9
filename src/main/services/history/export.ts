import { resultOf } from '@shared/api/history';
import type { HistoryEntry } from '@shared/api/writing';
import { tableToCsv, type CsvStyle } from '@shared/config-file/csv';
import type { Cell } from '@shared/config-file/table';
import { describeChange } from '@shared/devices/describe';
import { MASK, unitOf } from '@shared/devices/format-value';
import { DEVICES, findSetting, type DeviceType } from '@shared/devices/registry';
import { refuse } from '@shared/failure';
import type { Translator } from '@shared/i18n/translator';
import { DEMO_PORT } from '@shared/port';
import { extname } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';

const ENTRIES_AT_ONCE = 100;

const HEADINGS = [
  'report.date',
  'report.device',
  'history.column.type',
  'history.column.port',
  'history.column.address',
  'history.column.virtual',
  'history.column.purpose',
  'history.result',
  'report.setting',
  'history.column.key',
  'history.column.from',
  'history.column.to',
  'history.column.measure',
  'history.column.status',
  'history.column.id',
  'history.column.unitId',
] as const;

/** With its offset, so that it shows the day that the filter means and is still one instant. */
function localTime(time: string): string {
  const date = new Date(time);
  const offsetMs = -date.getTimezoneOffset() * 60_000;
  const clock = new Date(date.getTime() + offsetMs).toISOString().slice(0, 19);
  return `${clock}${offsetMs < 0 ? '-' : '+'}${new Date(Math.abs(offsetMs)).toISOString().slice(11, 16)}`;
}

/** A quantity stays a number, with its unit of measure in a cell of its own. */
function changeCells(t: Translator, type: DeviceType, change: HistoryEntry['changes'][number]): Cell[] {
  const spec = findSetting(type, change.key);
  const described = describeChange(t, type, change);
  const measure = spec?.kind === 'number' ? unitOf(spec) : undefined;
  const value = (side: 'from' | 'to') => {
    const given = change[side];
    if (spec?.kind === 'password') return MASK;
    return spec?.kind === 'number' && typeof given === 'number' ? given : described[side];
  };
  return [
    described.label,
    change.key,
    value('from'),
    value('to'),
    measure ? t.text(measure) : null,
    described.outcome ?? null,
  ];
}

/** A row for each changed setting; an entry that changed nothing, such as a backup, still gets one. */
function rowsOf(t: Translator, entry: HistoryEntry, name: string | undefined): Cell[][] {
  const { id, unitId, time, purpose, target, changes } = entry;
  const head = [
    localTime(time),
    name ?? null,
    t.text(DEVICES[target.type].name),
    target.port,
    target.address,
    target.port === DEMO_PORT ? t('device.virtual') : null,
    t(`purpose.${purpose}`),
    t(`history.state.${resultOf(entry)}`),
  ];
  const middles = changes.map((change) => changeCells(t, target.type, change));
  return (middles.length > 0 ? middles : [Array<Cell>(6).fill(null)]).map((middle) => [
    ...head,
    ...middle,
    id,
    unitId ?? null,
  ]);
}

export function sheetFormatOf(path: string): 'csv' | 'xlsx' {
  const format = extname(path).slice(1).toLowerCase();
  if (format !== 'csv' && format !== 'xlsx') throw refuse('history.notASheet', { path });
  return format;
}

/** `presentName` names the unit of an entry that was made before it had a name. */
export async function renderHistory(
  t: Translator,
  entries: HistoryEntry[],
  format: 'csv' | 'xlsx',
  presentName: (unitId: string | undefined) => string | undefined,
  style?: CsvStyle,
): Promise<Buffer> {
  const rows: Cell[][] = [HEADINGS.map((code) => t(code))];
  for (const [index, entry] of entries.entries()) {
    if (index % ENTRIES_AT_ONCE === ENTRIES_AT_ONCE - 1) await letOthersRun();
    rows.push(...rowsOf(t, entry, entry.name ?? presentName(entry.unitId)));
  }
  return format === 'csv'
    ? Buffer.from(tableToCsv(rows, style))
    : (await import('../sheets/write-workbook')).tableToXlsx(rows);
}
