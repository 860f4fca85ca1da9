import type { Sighting } from '../api/writing';
import { DEVICES, findSetting } from '../devices/registry';
import { sameValue, type Settings } from '../devices/setting';
import { factorySettings } from '../devices/validate';
import type { Message } from '../i18n/message';
import { joinTexts } from '../i18n/text';
import { labelOf, type SiteDevice } from './site';

const MOST_NAMED = 4;

/** Only what the type's manual states can be compared. */
function changedSinceFactory({ target: { type }, identity, settings }: Sighting) {
  const address = DEVICES[type].scan?.serial?.addressOf(String(identity.serialNumber));
  const factory: Settings = { ...factorySettings(type), ...(address !== undefined && { address }) };
  const lineGroup = findSetting(type, 'address')?.group;
  return DEVICES[type].settings.filter(
    ({ key, scope, group }) =>
      // A new unit may have to have its link switched on before it answers at all.
      (scope === 'line' || (scope === 'setting' && group !== lineGroup)) &&
      key in factory &&
      key in settings &&
      !sameValue(factory[key], settings[key]),
  );
}

/** Why a unit that was chosen as a spare may be in service. `others` is the plan without the device being replaced. */
export function signsOfService(spare: Sighting, others: SiteDevice[]): Message[] {
  const { type, address } = spare.target;
  // The port is left out, since one line has another name on each computer and behind a converter.
  const planned = others.filter(
    (device) => device.type === type && Number(device.settings.address) === address,
  );
  const changed = changedSinceFactory(spare).map(({ label }) => label);
  const signs: Message[] = [];
  if (planned.length > 0)
    signs.push({
      code: 'replace.atPlannedAddress',
      params: { address, names: planned.slice(0, MOST_NAMED).map(labelOf).join(', ') },
    });
  if (changed.length > 0)
    signs.push({
      code: 'replace.notFactory',
      params: { settings: joinTexts(changed.slice(0, MOST_NAMED), '; ') },
    });
  return signs;
}
