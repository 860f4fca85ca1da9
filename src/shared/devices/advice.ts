import type { Notice } from './description';
import { DEVICES, type DeviceType } from './registry';
import type { Settings } from './setting';

/** The advice that needs no device. Settings that a plan leaves alone are unknown, so only its own are judged. */
export function adviceOn(type: DeviceType, settings: Settings): Notice[] {
  const device = DEVICES[type];
  const notices = device.advise?.({ settings, changed: Object.keys(settings) }) ?? [];
  return notices.filter(({ code }) => !device.notForPlans?.includes(code));
}
