import { SettingsTab } from '../../settings/SettingsTab';
import { LineWizard } from '../../wizard/LineWizard';
import type { DeviceScreens } from '../screens';
import { RestartHelp, Rs485KeypadHelp } from './keypad-help';
import { HighestWizard, LinkWizard, PasswordWizard, ResetWizard } from './maintenance';
import { ProtectionWizard } from './ProtectionWizard';
import { RelayTestWizard } from './RelayTestWizard';
import { Tr100mLive } from './Tr100mLive';

export const tr100mScreens: DeviceScreens = {
  Live: Tr100mLive,
  Settings: SettingsTab,
  wizards: [
    ['protection.title', 'protection.summary', ProtectionWizard],
    [
      'lineWizard.title',
      'lineWizard.summary',
      (props) => <LineWizard {...props} intro={<Rs485KeypadHelp />} howToRestart={<RestartHelp />} />,
    ],
    ['relayTest.title', 'relayTest.summary', RelayTestWizard],
    ['password.title', 'password.summary', PasswordWizard],
    ['highest.title', 'highest.summary', HighestWizard],
    ['linkTest.title', 'linkTest.summary', LinkWizard],
    ['reset.title', 'reset.summary', ResetWizard],
  ],
};
