import type { RowStatus, SiteRow } from '../api/site';
import type { DeviceView } from '../api/workspace';
import { sameValue, type Settings } from '../devices/setting';
import type { Target } from '../devices/target';
import { isUnfit } from '../devices/unit';
import type { Translator } from '../i18n/translator';

export type Verdict = RowStatus | 'unfit' | 'outdated';

const hasPlannedSettings = ({ status }: SiteRow) => status === 'same' || status === 'written';

/** The one word for a row, which no screen or report works out for itself. */
export function verdictOf(row: SiteRow): Verdict {
  if (row.outdated && row.status !== 'failed') return 'outdated';
  return isUnfit(row.conditions) && (hasPlannedSettings(row) || row.status === 'planned')
    ? 'unfit'
    : row.status;
}

/** Its settings were read and are the plan's, it is fit, and nothing newer is known of it. */
export const isAsPlanned = (row: SiteRow): boolean =>
  hasPlannedSettings(row) && !isUnfit(row.conditions) && !row.outdated;

/** As planned, and yet no all-clear: it has a condition, or a value that is not proved to act. */
export const needsLook = (row: SiteRow): boolean =>
  isAsPlanned(row) &&
  (row.conditions.length > 0 || (row.result?.results ?? []).some(({ status }) => status !== 'verified'));

export function describeVerdict(t: Translator, row: SiteRow): string {
  const verdict = t(`row.${verdictOf(row)}`);
  return needsLook(row) ? t('row.needsLook', { verdict }) : verdict;
}

/** A line that counts them, if there are any. */
export function countNeedingLook(t: Translator, rows: SiteRow[]): string[] {
  const devices = rows.filter(needsLook).length;
  return devices > 0 ? [t('commission.needLook', { devices })] : [];
}

/** Nothing is known against it, but its settings cannot be read: it neither matches nor deviates. */
export const isUnread = (row: SiteRow): boolean => verdictOf(row) === 'planned';

export const deviates = (row: SiteRow): boolean => !isAsPlanned(row) && !isUnread(row);

/** A value that was written but not read back is unknown, and so absent. */
export function lastRead({ review, result }: SiteRow): Settings {
  const settings = { ...review?.settings };
  for (const { key, status, readBack, from } of result?.results ?? []) {
    const value = status === 'not-attempted' ? from : readBack;
    if (value === undefined) delete settings[key];
    else settings[key] = value;
  }
  return settings;
}

function isOvertakenBy(row: SiteRow, { readAt = 0, conditions, settings = {} }: DeviceView): boolean {
  if (readAt <= (row.readAt ?? Infinity)) return false;
  const read = lastRead(row);
  const known = row.conditions.map(({ code }) => code);
  return (
    isUnfit(conditions.filter(({ code }) => !known.includes(code))) ||
    Object.keys(row.device.settings).some(
      (key) => key in read && key in settings && !sameValue(read[key], settings[key]),
    )
  );
}

/** Marks the rows whose units have since been polled as unfit, or with another value of a planned setting. */
export const withPolled = (rows: SiteRow[], polled: Record<string, DeviceView>): SiteRow[] =>
  rows.map((row) => {
    const view = polled[row.unitId ?? ''];
    return view && isOvertakenBy(row, view) ? { ...row, outdated: true } : row;
  });

const placeOf = ({ port, protocol, address }: Target) => `${port}|${protocol === 'ziehl'}|${address}`;

/** Picks out devices that stand where the plan has none. */
export function isNotIn(rows: SiteRow[]): (target: Target) => boolean {
  const planned = new Set(rows.map(({ target }) => target && placeOf(target)));
  return (target) => !planned.has(placeOf(target));
}
