import { CHANNEL, type Text } from '../i18n/text';
import type { DeviceDescription } from './description';
import { KNOWN_TYPES, type DeviceType, type KnownType } from './name-registry';
import { pitMe } from './pit-me';
import { s100Ro8 } from './s100-ro8';
import type { SettingSpec } from './setting';
import { foldName } from './spelling';
import { tr100m } from './tr100m';
import { tr600 } from './tr600';
import { unknownDevice } from './unknown';

export { KNOWN_TYPES, type DeviceType, type KnownType };

export const DEVICES: Record<DeviceType, DeviceDescription> = {
  'pit-me': pitMe,
  's100-ro8': s100Ro8,
  tr100m,
  tr600,
  unknown: unknownDevice,
};

const specsByKey = new Map(
  Object.entries(DEVICES).map(([type, device]) => [
    type,
    new Map(device.settings.map((spec) => [spec.key, spec])),
  ]),
);

export const findSetting = (type: DeviceType, key: string): SettingSpec | undefined =>
  specsByKey.get(type)?.get(key) ?? DEVICES[type].settingFor?.(key);

export const inputNameOf = (type: DeviceType): Text => DEVICES[type].inputName ?? CHANNEL;

const typesBySpelling = new Map(
  KNOWN_TYPES.flatMap((type) =>
    [type, ...DEVICES[type].name, ...DEVICES[type].aliases].map((name) => [foldName(name), type] as const),
  ),
);

export const findType = (name: string): KnownType | undefined => typesBySpelling.get(foldName(name));

/** Whether the type's settings can only be planned, because its protocol neither reads nor writes them. */
export const isPlanOnly = (type: DeviceType): boolean => DEVICES[type].codec === undefined;

export const isLineSetting = (type: DeviceType, key: string): boolean =>
  findSetting(type, key)?.scope === 'line';
