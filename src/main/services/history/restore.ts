import type { HistoryEntry, Review } from '@shared/api/writing';
import { uniqueBy } from '@shared/collections';
import type { Image } from '@shared/devices/image';
import { BYTE } from '@shared/devices/pit-me/database';
import { DEVICES } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { plainRoute, routeIn, type Target } from '@shared/devices/target';
import { pickSettings, STORED_SCOPES } from '@shared/devices/validate';
import { refuse } from '@shared/failure';
import { formatFor } from '@shared/line';
import { DEMO_PORT } from '@shared/port';
import { isSilence } from '../../bus/station';
import { codecOf } from '../write/plan';
import type { Intention, Writer } from '../write/writer';

export interface RestoreOptions {
  /** Where to restore; else wherever the entry's device is now. */
  target?: Target;
  /** The user has confirmed that it is the very unit, so its calibration goes back too. */
  sameUnit: boolean;
  withLine: boolean;
  /** The state after the entry's write instead of before it: what a failed unit last held. */
  latest?: boolean;
}

/** Where a write may have left its device: line settings change one at a time, in this order. */
function placesOf({ target, wanted }: HistoryEntry): Target[] {
  const places = [target];
  let place = target;
  for (const key of ['address', 'protocol', 'baud', 'format']) {
    const next = { ...place, ...routeIn({ [key]: wanted[key] ?? false }) };
    place =
      next.protocol === place.protocol ? next : { ...next, format: formatFor(next.protocol, next.format) };
    places.unshift(place);
  }
  return uniqueBy(places, (each) => JSON.stringify(plainRoute(each)));
}

async function prepareWhereFound(
  writer: Writer,
  places: Target[],
  intention: Omit<Intention, 'target'>,
): Promise<Review> {
  let silence: unknown;
  for (const target of places) {
    try {
      return await writer.prepare({ ...intention, target });
    } catch (error) {
      if (!isSilence(error)) throw error;
      silence = error;
    }
  }
  throw silence;
}

function settingsIn(
  { target }: HistoryEntry,
  image: Image,
  { sameUnit, withLine }: RestoreOptions,
): Settings {
  const { settings } = codecOf(target).decode(image);
  if (target.type === 'unknown') return settings;
  if (target.type === 'pit-me' && sameUnit) {
    return pickSettings(
      target.type,
      settings,
      ({ key }) => key.startsWith('byte') && (withLine || key !== `byte${BYTE.address}`),
    );
  }
  return pickSettings(
    target.type,
    settings,
    ({ scope }) => STORED_SCOPES.includes(scope) && (withLine || scope !== 'line'),
  );
}

export async function prepareRestore(
  writer: Writer,
  entry: HistoryEntry,
  options: RestoreOptions,
): Promise<Review> {
  const { target } = options;
  if (target && target.type !== entry.target.type)
    throw refuse('history.otherType', { device: DEVICES[entry.target.type].name });
  if (target && target.port !== DEMO_PORT && entry.target.port === DEMO_PORT)
    throw refuse('history.virtualBackup');
  const settings = settingsIn(entry, (options.latest && entry.after) || entry.backup, options);
  const purpose = options.latest ? 'replace' : 'restore';
  return prepareWhereFound(writer, target ? [target] : placesOf(entry), {
    settings,
    purpose,
    name: entry.name,
    resolves: target ? undefined : entry.id,
  });
}

export function prepareResume(
  writer: Writer,
  entry: HistoryEntry,
  direction: 'finish' | 'undo',
): Promise<Review> {
  const before = Object.fromEntries(
    entry.changes.flatMap(({ key, from }) => (from === undefined ? [] : [[key, from]])),
  );
  // The changes carry what a write implied, such as setpoints recomputed for a new range, which `wanted` does not.
  const after = Object.fromEntries(entry.changes.map(({ key, to }) => [key, to]));
  const [settings, purpose] = direction === 'undo' ? [before, 'restore' as const] : [after, entry.purpose];
  return prepareWhereFound(writer, placesOf(entry), {
    settings,
    purpose,
    name: entry.name,
    resolves: entry.id,
  });
}
