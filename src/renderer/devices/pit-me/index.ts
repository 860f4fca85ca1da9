import { CALIBRATION, RANGE_CHANGE, VERIFICATION } from '@shared/api/pit-me/jobs';
import { describeChannel } from '@shared/devices/describe';
import type { DeviceScreens } from '../screens';
import { AlarmWizard } from './AlarmWizard';
import { CalibrationWizard } from './CalibrationWizard';
import { CheckPoints } from './CheckPoints';
import { DatabaseWizard } from './DatabaseWizard';
import { LabelFields } from './LabelFields';
import { PitMeLive } from './PitMeLive';
import { PitMeSettings } from './PitMeSettings';
import { RangeWizard } from './RangeWizard';
import { Records } from './Records';
import { RecoveryWizard } from './RecoveryWizard';
import { TeachingWizard } from './TeachingWizard';
import { VerificationWizard } from './VerificationWizard';

export const pitMeScreens: DeviceScreens = {
  Live: PitMeLive,
  Settings: PitMeSettings,
  wizards: [
    ['alarms.title', 'alarms.summary', AlarmWizard],
    ['verification.title', 'verification.summary', VerificationWizard, VERIFICATION],
    ['calibration.title', 'calibration.summary', CalibrationWizard, CALIBRATION],
    ['range.title', 'range.summary', RangeWizard, RANGE_CHANGE],
    ['learn.title', 'learn.summary', TeachingWizard],
    ['database.title', 'database.summary', DatabaseWizard],
    ['recovery.title', 'recovery.summary', RecoveryWizard],
  ],
  summarize: (t, { channels: [channel] }) => channel && describeChannel(t, channel, 1),
  OverrideFields: LabelFields,
  Records,
  sameUnitOption: 'recovery.sameUnit',
  seldomPlanned: /Percent$|^trim/,
  spare: { copyingHint: 'replace.keepsCalibration' },
  SensorTable: CheckPoints,
};
