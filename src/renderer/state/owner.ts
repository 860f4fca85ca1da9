import type { DeviceView } from '@shared/api/workspace';
import { titleOf } from '@shared/desk/open-site';
import { listedDevices } from './navigation';
import { currentSite } from './site';

/** When something was entered for a unit, and what that unit was called then. */
export interface Made {
  time: string;
  owner?: string;
}

function ownerOf(unitId: string): string | undefined {
  const { name, plan } = listedDevices().find(({ id }) => id === unitId) ?? {};
  return [plan?.rowId && titleOf(currentSite()), name].filter(Boolean).join(': ') || undefined;
}

export const madeNow = (unitId: string): Made => ({ time: new Date().toISOString(), owner: ownerOf(unitId) });

/** A laptop goes from cabinet to cabinet, where the same port and address may be another unit's. */
export function mayBeAnothers({ time, owner }: Made, { id, doubtedAt = '' }: DeviceView): boolean {
  const ownerNow = ownerOf(id);
  return time < doubtedAt || (owner !== undefined && ownerNow !== undefined && owner !== ownerNow);
}
