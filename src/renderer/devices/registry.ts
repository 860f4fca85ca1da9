import type { DeviceType } from '@shared/devices/registry';
import { pitMeScreens } from './pit-me';
import { s100Screens } from './s100-ro8';
import type { DeviceScreens } from './screens';
import { tr100mScreens } from './tr100m';
import { tr600Screens } from './tr600';
import { RegisterConsole } from './unknown/RegisterConsole';

export const DEVICE_SCREENS: Record<DeviceType, DeviceScreens> = {
  'pit-me': pitMeScreens,
  's100-ro8': s100Screens,
  tr100m: tr100mScreens,
  tr600: tr600Screens,
  unknown: { Live: RegisterConsole, wizards: [] },
};

/** What a form offers until the user chooses. */
export const USUAL_TYPE: DeviceType = 'tr100m';
