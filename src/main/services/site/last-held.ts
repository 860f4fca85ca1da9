import type { DeviceView } from '@shared/api/workspace';
import { withoutTrialValues } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import { restorableOf } from '@shared/devices/restorable';
import type { Settings } from '@shared/devices/setting';
import { plainRoute, type Target } from '@shared/devices/target';
import { pickSettings } from '@shared/devices/validate';
import { isDeepStrictEqual } from 'node:util';
import type { Services } from '..';
import type { Unit } from '../store/store';

/** A plan that leaves the speed blank does not say at which the unit answered, so only the address counts. */
function failedAt(units: Unit[], { port, type, address }: Target, spareId: string): Unit | undefined {
  const rank = ({ id, away, evidence }: Unit) => (!evidence ? 3 : id === spareId ? 2 : away ? 1 : 0);
  return units
    .filter(({ target }) => target.port === port && target.type === type && target.address === address)
    .sort((a, b) => rank(a) - rank(b) || b.changedAt - a.changedAt)[0];
}

/** What a spare could take over from the unit that was last at a place, as far as that is known. Never the password. */
export async function lastHeld(
  { units, history }: Services,
  listed: DeviceView[],
  place: Target,
  spareId: string,
): Promise<Settings> {
  const { type } = place;
  const { codec, setByTests = [] } = DEVICES[type];
  await units.load();
  const unit = failedAt(units.all(), place, spareId);
  // A spare that is known only by its settings has inherited the id, and all since the doubt is its own.
  const isSpare = unit?.id === spareId;
  if (!unit || (isSpare && !unit.doubtedAt)) return {};
  const until = isSpare ? Date.parse(unit.doubtedAt ?? '') : Infinity;
  const [entry] = await history.list(1, ({ unitId, time }) => unitId === unit.id && time < until);
  const image =
    entry && (withoutTrialValues(entry) ?? (entry.changes.length > 0 ? entry.after : entry.backup));
  const shown = isSpare ? undefined : listed.find(({ id }) => id === unit.id);
  const known = {
    ...(image && codec?.decode(image).settings),
    ...(isSpare
      ? units.beforeDoubt.get(unit.id)
      : {
          ...plainRoute(unit.pendingRoute ?? unit.target),
          ...unit.evidence,
          ...shown?.settings,
        }),
  };
  // A lesson may have been forgotten or corrected since, so the spare's are used.
  const { identity, facts = {} } = listed.find(({ id }) => id === spareId) ?? {};
  const isAlike = isDeepStrictEqual(identity, shown?.identity ?? entry?.identity);
  const today = DEVICES[type].byLessons?.(known, isAlike ? facts : {}) ?? known;
  return pickSettings(
    type,
    restorableOf(type, today, { sameUnit: false, withLine: true }),
    ({ key, kind }) => kind !== 'password' && key !== 'address' && !setByTests.includes(key),
  );
}
