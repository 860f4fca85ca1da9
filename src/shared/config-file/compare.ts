import { groupBy } from '../collections';
import type { DeviceType } from '../devices/registry';
import { sameValue, type Settings, type SettingValue } from '../devices/setting';
import { inTableOrder } from '../devices/validate';
import { DETAIL_KEYS, type SiteDetails, type SiteDevice } from './site';

export interface Difference {
  key: string;
  left?: SettingValue;
  right?: SettingValue;
}

export const compareSettings = (type: DeviceType, left: Settings, right: Settings): Difference[] =>
  Object.keys(inTableOrder(type, { ...left, ...right }))
    .filter((key) => !sameValue(left[key], right[key]))
    .map((key) => ({ key, left: left[key], right: right[key] }));

export const compareDetails = (left: SiteDetails, right: SiteDetails) =>
  DETAIL_KEYS.filter((key) => left[key] !== right[key]).map((key) => ({
    key,
    left: left[key],
    right: right[key],
  }));

export interface DevicePair {
  /** From the left file if it is there. */
  device: SiteDevice;
  only?: 'left' | 'right';
  differences: Difference[];
}

const MATCHERS: ((device: SiteDevice) => string | undefined)[] = [
  ({ type, name, port, settings }) => [type, name, port, settings.address].join('|'),
  ({ type, name }) => name && `${type}|${name}`,
  ({ type, port, settings }) => [type, port, settings.address].join('|'),
];

/** Pairs devices by name, then by place, and returns the pairs that differ. Two files of one device each are paired anyway. */
export function compareSites(left: SiteDevice[], right: SiteDevice[]): DevicePair[] {
  const partners = new Map<SiteDevice, SiteDevice>();
  const unmatched = new Set(right);
  const matchers = left.length === 1 && right.length === 1 ? [({ type }: SiteDevice) => type] : MATCHERS;
  for (const keyOf of matchers) {
    const waiting = groupBy([...unmatched].reverse(), keyOf);
    for (const device of left) {
      const key = partners.has(device) ? undefined : keyOf(device);
      const partner = key ? waiting.get(key)?.pop() : undefined;
      if (!partner) continue;
      partners.set(device, partner);
      unmatched.delete(partner);
    }
  }
  const withPort = ({ port, settings }: SiteDevice) => ({ ...settings, ...(port && { port }) });
  const pairs = left.map((device): DevicePair => {
    const partner = partners.get(device);
    return partner
      ? { device, differences: compareSettings(device.type, withPort(device), withPort(partner)) }
      : { device, only: 'left', differences: [] };
  });
  return [
    ...pairs.filter(({ only, differences }) => only || differences.length > 0),
    ...[...unmatched].map((device): DevicePair => ({ device, only: 'right', differences: [] })),
  ];
}
