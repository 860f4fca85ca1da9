import type { Notice } from './description';
import { DEVICES, type DeviceType } from './registry';
import type { Settings } from './setting';

/** The advice that needs no device. Settings that a plan leaves alone are unknown, so only its own are judged. */
export const adviceOn = (type: DeviceType, settings: Settings): Notice[] =>
  (DEVICES[type].advise?.({ settings, changed: Object.keys(settings) }) ?? [])
    // That one is about polling, and a plan is not polled.
    .filter(({ code }) => code !== 's100.watchdogMasked');
