import type { DeviceType } from '@shared/devices/registry';
import type { Assumption } from './assumption';
import { PIT_ME_ASSUMPTIONS } from './pit-me';
import { S100_ASSUMPTIONS } from './s100-ro8';
import { TR100M_ASSUMPTIONS } from './tr100m';
import { TR600_ASSUMPTIONS } from './tr600';

/** The one table, from which come the checks, the dangers and `docs/hardware-checklist.md`. */
export const ASSUMPTIONS: Partial<Record<DeviceType, Assumption[]>> = {
  'pit-me': PIT_ME_ASSUMPTIONS,
  's100-ro8': S100_ASSUMPTIONS,
  tr100m: TR100M_ASSUMPTIONS,
  tr600: TR600_ASSUMPTIONS,
};

/** A described device has none: its description is the user's own reading of its manual. */
export const assumptionsOf = (type: DeviceType): Assumption[] =>
  (Object.hasOwn(ASSUMPTIONS, type) && ASSUMPTIONS[type]) || [];
