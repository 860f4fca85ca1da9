import type { DeviceView } from '@shared/api/workspace';
import { titleOf } from '@shared/desk/open-site';
import { DEVICES } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import type { Message } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { listedDevices } from './navigation';
import { currentSite } from './site';

/** When something was entered for a unit, under which name, and at which site. */
export interface Made {
  time: string;
  name?: string;
  site?: string;
}

export function madeNow(unitId: string): Made {
  const { name, plan } = listedDevices().find(({ id }) => id === unitId) ?? {};
  return { time: new Date().toISOString(), name, site: plan && titleOf(currentSite()) };
}

/** A laptop goes from cabinet to cabinet, where the same port and address may be another unit's. */
export function mayBeAnothers(made: Made, { id, doubtedAt = '' }: DeviceView): boolean {
  const now = madeNow(id);
  const differs = (key: 'name' | 'site') => made[key] && now[key] && made[key] !== now[key];
  return Boolean(made.time < doubtedAt || differs('name') || differs('site'));
}

export const madeForAnother = (t: Translator, { time, name, site }: Made, { type }: Target): Message => ({
  code: 'draft.mayBeAnothers',
  params: {
    time: t.dateTime(time),
    owner: [site, name ?? t.text(DEVICES[type].name)].filter(Boolean).join(': '),
  },
});
