import type { Message } from '../i18n/message';
import { parseValue } from './parse-value';
import { DEVICES, findSetting, type DeviceType } from './registry';
import type { Scope, SettingSpec, Settings } from './setting';

export interface Validated {
  /** The values that passed, in the order of the device's table. */
  settings: Settings;
  problems: Message[];
}

const MOST_KEYS_LISTED = 80;

export const FILE_SCOPES: readonly Scope[] = ['setting', 'line', 'optional', 'own', 'route'];
export const STORED_SCOPES: readonly Scope[] = ['setting', 'line', 'optional', 'own'];
export const WRITABLE_SCOPES: readonly Scope[] = [...STORED_SCOPES, 'unit', 'action'];

/** Checks every entry against the device's table, and reports all that is wrong at once. */
export function validateSettings(
  type: DeviceType,
  input: Record<string, unknown>,
  scopes: readonly Scope[],
): Validated {
  const device = DEVICES[type];
  const accepted: Settings = {};
  const problems: Message[] = [];

  for (const [key, given] of Object.entries(input)) {
    const spec = findSetting(type, key);
    if (!spec || !scopes.includes(spec.scope)) {
      problems.push(misplacedKey(type, key, spec, scopes));
      continue;
    }
    const { value, problem } = parseValue(spec, given);
    if (problem) problems.push(problem);
    else accepted[key] = value;
  }
  problems.push(...(device.conflicts?.(accepted) ?? []));
  return { settings: inTableOrder(type, accepted), problems };
}

function misplacedKey(
  type: DeviceType,
  key: string,
  spec: SettingSpec | undefined,
  scopes: readonly Scope[],
): Message {
  const device = DEVICES[type];
  const params = { key: key.slice(0, 60), device: device.name };
  if (spec?.scope === 'unit') return { code: 'setting.ofOneUnit', key, params };
  if (spec?.scope === 'action') return { code: 'setting.isAction', key, params };
  if (spec?.scope === 'route') return { code: 'setting.notSettable', key, params };
  const keys = device.settings.flatMap((each) => (scopes.includes(each.scope) ? [each.key] : []));
  return {
    code: 'setting.unknown',
    key,
    params: {
      ...params,
      keys: [...keys.slice(0, MOST_KEYS_LISTED), ...(keys.length > MOST_KEYS_LISTED ? ['…'] : [])].join(', '),
    },
  };
}

export function inTableOrder(type: DeviceType, settings: Settings): Settings {
  const ordered: Settings = {};
  for (const { key } of DEVICES[type].settings) {
    const value = settings[key];
    if (value !== undefined) ordered[key] = value;
  }
  return Object.assign(ordered, settings);
}

export function pickSettings(
  type: DeviceType,
  settings: Settings,
  keep: (spec: SettingSpec) => boolean,
): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(([key]) => {
      const spec = findSetting(type, key);
      return spec !== undefined && keep(spec);
    }),
  );
}

export const factorySettings = (type: DeviceType): Settings =>
  Object.fromEntries(
    DEVICES[type].settings.flatMap((spec) => (spec.factory === undefined ? [] : [[spec.key, spec.factory]])),
  );
