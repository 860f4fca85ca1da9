import type { Snapshot } from '@shared/api/writing';
import type { Target } from '@shared/devices/target';
import type { Ports } from '../ports';
import type { Inspector } from './inspector';
import { placesOf } from './roster';
import type { Units } from './units';

/**
 * Reads a unit wherever it is now. If it is nowhere, the result is whatever answers where it was last seen, for the
 * caller to tell apart. A `stated` place is the only one looked at.
 */
export async function locate(
  { ports, units, inspector }: { ports: Ports; units: Units; inspector: Inspector },
  { unitId, target: then }: { unitId?: string; target: Target },
  stated?: Target,
): Promise<Snapshot> {
  await units.load();
  const unit = units.get(unitId);
  const { timeoutMs = unit?.target.timeoutMs, pauseMs = unit?.target.pauseMs } = then;
  const places = stated
    ? [stated]
    : (unit ? placesOf(unit) : [then]).map((place) => ({ ...place, timeoutMs, pauseMs }));

  const looks: Promise<Snapshot>[] = [];
  for (const place of places) {
    const look = ports.use(place, (station) => inspector.snapshot(station, place));
    looks.push(look);
    if ((await look.catch(() => undefined))?.unitId === (unitId ?? '')) return look;
  }
  return looks[0] as Promise<Snapshot>;
}
