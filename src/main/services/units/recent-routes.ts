import type { WriteResult } from '@shared/api/writing';
import { uniqueBy, without } from '@shared/collections';
import { isLineSetting } from '@shared/devices/registry';
import { plainRoute, targetKey, type Target } from '@shared/devices/target';
import { DEMO_PORT } from '@shared/port';
import type { DeviceNotes, Store } from '../store/store';

const MOST_ROUTES = 64;
const NOTHING: DeviceNotes = { routes: [], pendingMoves: [], details: {} };

/** What is remembered about devices between runs. It only saves time, so a failure to store it stops nothing. */
export class KnownDevices {
  constructor(private readonly store: Store) {}

  async read(): Promise<DeviceNotes> {
    await this.store.devices.settled();
    return (await this.store.devices.read().catch(() => undefined)) ?? NOTHING;
  }

  async found(target: Target): Promise<void> {
    if (target.port === DEMO_PORT) return;
    await this.change(({ routes }) => ({
      routes: uniqueBy([plainRoute(target), ...routes], (route) => JSON.stringify(route)).slice(
        0,
        MOST_ROUTES,
      ),
    }));
  }

  describe(target: Target, details: DeviceNotes['details'][string]): Promise<void> {
    const key = targetKey(target);
    return this.change((notes) => ({
      details: { ...notes.details, [key]: { ...notes.details[key], ...details } },
    }));
  }

  async follow(from: Target, { target, pendingRoute, results }: WriteResult): Promise<void> {
    if (from.port === DEMO_PORT || !results.some(({ key }) => isLineSetting(from.type, key))) return;
    await this.moved(from, target, pendingRoute && { target, route: pendingRoute });
  }

  /** Carries a device's name to its new place, and ends or replaces the move that it was waiting to make. */
  async moved(from: Target, to: Target, pending?: DeviceNotes['pendingMoves'][number]): Promise<void> {
    const [oldKey, newKey] = [targetKey(from), targetKey(to)];
    const changing = this.change(({ pendingMoves, details }) => ({
      pendingMoves: [
        ...pendingMoves.filter((move) => targetKey(move.target) !== oldKey),
        ...(pending ? [pending] : []),
      ],
      details: { ...without(details, oldKey), ...(details[oldKey] && { [newKey]: details[oldKey] }) },
    }));
    await Promise.all([changing, this.found({ ...to, ...pending?.route })]);
  }

  private async change(edit: (notes: DeviceNotes) => Partial<DeviceNotes>): Promise<void> {
    await this.store.devices
      .update((notes = NOTHING) => ({ ...notes, ...edit(notes) }))
      .catch(() => undefined);
  }
}
