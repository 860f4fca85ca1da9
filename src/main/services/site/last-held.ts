import type { DeviceView } from '@shared/api/workspace';
import { DEVICES } from '@shared/devices/registry';
import { restorableOf } from '@shared/devices/restorable';
import type { Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { pickSettings } from '@shared/devices/validate';
import type { Services } from '..';

/** What a spare could take over from the unit that was last at a place, as far as that is known. Never the password. */
export async function lastHeld(
  { units, history }: Services,
  listed: DeviceView[],
  place: Target,
): Promise<{ unitId?: string; settings: Settings }> {
  const { type } = place;
  await units.load();
  const unit = units.at(place);
  if (!unit) return { settings: {} };
  const [entry] = await history.list(1, ({ unitId }) => unitId === unit.id);
  const image = entry && (entry.changes.length > 0 ? entry.after : entry.backup);
  const known = {
    ...(image && DEVICES[type].codec?.decode(image).settings),
    ...unit.evidence,
    ...listed.find(({ id }) => id === unit.id)?.settings,
  };
  const portable = restorableOf(type, known, { sameUnit: false, withLine: false });
  return { unitId: unit.id, settings: pickSettings(type, portable, ({ kind }) => kind !== 'password') };
}
