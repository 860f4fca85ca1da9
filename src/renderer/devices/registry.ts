import type { DeviceView } from '@shared/api/workspace';
import type { DeviceType } from '@shared/devices/registry';
import type { ComponentType } from 'react';
import type { WizardEntry } from '../wizard/WizardsTab';
import { pitMeScreens } from './pit-me';
import { s100Screens } from './s100-ro8';
import { tr100mScreens } from './tr100m';
import { tr600Screens } from './tr600';
import { RegisterConsole } from './unknown/RegisterConsole';

export interface DeviceScreens {
  Live: ComponentType<{ device: DeviceView }>;
  Settings?: ComponentType<{ device: DeviceView }>;
  wizards: WizardEntry[];
}

export const DEVICE_SCREENS: Record<DeviceType, DeviceScreens> = {
  'pit-me': pitMeScreens,
  's100-ro8': s100Screens,
  tr100m: tr100mScreens,
  tr600: tr600Screens,
  unknown: { Live: RegisterConsole, wizards: [] },
};
