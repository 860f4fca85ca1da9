import type { RowStatus, SiteRow } from '../api/site';
import type { Change, ChangeResult } from '../api/writing';
import type { Settings } from '../devices/setting';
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

/** The differences that no write has been tried on since they were read. */
export function openChanges({ status, review, result }: SiteRow): Change[] {
  // A row that differs after a write has been read again since.
  const tried = status === 'differs' ? [] : (result?.results ?? []);
  return (review?.changes ?? []).filter(({ key }) => !tried.some((each) => each.key === key));
}

/** What the row's last write did, but for the settings that are open again. */
export function triedChanges(row: SiteRow): ChangeResult[] {
  const open = openChanges(row);
  return (row.result?.results ?? []).filter(({ key }) => !open.some((each) => each.key === key));
}

/** All that is not proved to be as planned. */
export const remainingChanges = (row: SiteRow): (Change & Partial<ChangeResult>)[] => [
  ...(row.misplaced ?? []),
  ...triedChanges(row).filter(({ status }) => status !== 'verified'),
  ...openChanges(row),
];

/** When the oldest and the newest of the rows were read. */
export function readingTimes(rows: SiteRow[]): [first: string, last: string] | undefined {
  const times = rows.flatMap(({ readAt }) => readAt ?? []).sort((a, b) => a - b);
  const [first, last] = [times[0], times.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  return [new Date(first).toISOString(), new Date(last).toISOString()];
}

const placeOf = ({ port, protocol, address }: Target) => `${port}|${protocol === 'ziehl'}|${address}`;

/** Picks out devices that stand where the plan has none. */
export function isNotIn(rows: SiteRow[]): (target: Target) => boolean {
  const planned = new Set(rows.map(({ target }) => target && placeOf(target)));
  return (target) => !planned.has(placeOf(target));
}
