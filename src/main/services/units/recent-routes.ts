import { uniqueBy } from '@shared/collections';
import { plainRoute, type Target } from '@shared/devices/target';
import type { Route } from '@shared/line';
import { DEMO_PORT } from '@shared/port';
import type { Store } from '../store/store';

const MOST_ROUTES = 64;

/** Where devices were last found, newest first. It only saves a scan time, so a failure to store it stops nothing. */
export class RecentRoutes {
  constructor(private readonly store: Store) {}

  async read(): Promise<Route[]> {
    await this.store.devices.settled();
    return (await this.store.devices.read().catch(() => undefined))?.routes ?? [];
  }

  async add(target: Target): Promise<void> {
    if (target.port === DEMO_PORT) return;
    await this.store.devices
      .update((notes) => ({
        ...notes,
        routes: uniqueBy([target, ...(notes?.routes ?? [])].map(plainRoute), (route) =>
          JSON.stringify(route),
        ).slice(0, MOST_ROUTES),
      }))
      .catch(() => undefined);
  }
}
