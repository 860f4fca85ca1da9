import { UNIT_CHECK } from '@shared/api/unit-check';
import { withFallback } from '@shared/collections';
import type { DeviceType } from '@shared/devices/registry';
import { RegisterConsole } from '../console/RegisterConsole';
import { CheckWizard } from '../wizard/CheckWizard';
import { genericScreens } from './generic';
import { pitMeScreens } from './pit-me';
import { s100Screens } from './s100-ro8';
import type { DeviceScreens } from './screens';
import { tr100mScreens } from './tr100m';
import { tr600Screens } from './tr600';

const withCheck = (screens: DeviceScreens): DeviceScreens => ({
  ...screens,
  wizards: [...screens.wizards, ['check.title', 'check.summary', CheckWizard, UNIT_CHECK]],
});

export const DEVICE_SCREENS = withFallback<DeviceType, DeviceScreens>(
  {
    'pit-me': withCheck(pitMeScreens),
    's100-ro8': withCheck(s100Screens),
    tr100m: withCheck(tr100mScreens),
    tr600: withCheck(tr600Screens),
    unknown: { Console: RegisterConsole, wizards: [] },
  },
  genericScreens,
);

/** What a form offers until the user chooses. */
export const USUAL_TYPE: DeviceType = 'tr100m';
