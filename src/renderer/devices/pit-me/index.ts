import { SettingsTab } from '../../settings/SettingsTab';
import type { DeviceScreens } from '../screens';
import { AlarmWizard } from './AlarmWizard';
import { CalibrationWizard } from './CalibrationWizard';
import { DatabaseWizard } from './DatabaseWizard';
import { PitMeLive } from './PitMeLive';
import { RangeWizard } from './RangeWizard';
import { RecoveryWizard } from './RecoveryWizard';
import { VerificationWizard } from './VerificationWizard';

export const pitMeScreens: DeviceScreens = {
  Live: PitMeLive,
  Settings: SettingsTab,
  wizards: [
    ['alarms.title', 'alarms.summary', AlarmWizard],
    ['verification.title', 'verification.summary', VerificationWizard],
    ['calibration.title', 'calibration.summary', CalibrationWizard],
    ['range.title', 'range.summary', RangeWizard],
    ['database.title', 'database.summary', DatabaseWizard],
    ['recovery.title', 'recovery.summary', RecoveryWizard],
  ],
};
