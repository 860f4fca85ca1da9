import { DEVICES, type DeviceType } from './registry';
import type { Settings } from './setting';
import { pickSettings, STORED_SCOPES } from './validate';

/** The part of a backup's settings that a restore writes. */
export function restorableOf(
  type: DeviceType,
  settings: Settings,
  { sameUnit, withLine }: { sameUnit: boolean; withLine: boolean },
): Settings {
  const device = DEVICES[type];
  if (sameUnit && device.restorable) return device.restorable(settings, withLine);
  return pickSettings(
    type,
    settings,
    ({ key, scope }) =>
      // A key that no table lists is in a backup only because it was about to be written.
      device.settingFor?.(key) !== undefined ||
      (STORED_SCOPES.includes(scope) && scope !== 'own' && (withLine || scope !== 'line')),
  );
}
