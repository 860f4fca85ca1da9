import { RELAY_TEST } from '@shared/api/tr100m/relay-test';
import type { DeviceView } from '@shared/api/workspace';
import type { Live } from '@shared/devices/live';
import { SettingsTab } from '../../settings/SettingsTab';
import { LineWizard } from '../../wizard/LineWizard';
import { onlyFor, prepareWrite } from '../../write/ReviewPanel';
import type { DeviceScreens, Warning } from '../screens';
import { RestartHelp, Rs485KeypadHelp } from './keypad-help';
import { HighestWizard, LinkWizard, PasswordWizard, ResetWizard } from './maintenance';
import { ProtectionWizard } from './ProtectionWizard';
import { RelayTestWizard } from './RelayTestWizard';
import { Tr100mLive } from './Tr100mLive';

const isInRemoteControl = (live: Live | undefined) => live?.type === 'tr100m' && live.remoteControl;

function warning({ id, target, live }: DeviceView): Warning | undefined {
  if (isInRemoteControl(live))
    return {
      text: 'banner.remote',
      remedy: 'banner.endRemote',
      prepare: onlyFor(id, prepareWrite(target, { rs485Mode: 'on' }, 'testEnd')),
    };
  if (live?.type !== 'tr100m' || !live.staleCommands) return undefined;
  const cleared = Object.fromEntries(live.staleCommands.map((relay) => [`${relay}Relay`, false]));
  return {
    text: 'banner.staleCommand',
    remedy: 'banner.clearCommands',
    prepare: onlyFor(id, prepareWrite(target, cleared, 'action')),
  };
}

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
    ['relayTest.title', 'relayTest.summary', RelayTestWizard, RELAY_TEST],
    ['password.title', 'password.summary', PasswordWizard],
    ['highest.title', 'highest.summary', HighestWizard],
    ['linkTest.title', 'linkTest.summary', LinkWizard],
    ['reset.title', 'reset.summary', ResetWizard],
  ],
  summarize: (t, live) => (isInRemoteControl(live) ? t('state.unprotected') : undefined),
  warning,
  whenMissing: ['help.tr100mMissing', Rs485KeypadHelp],
  spare: { factoryAddress: () => 1, findingHint: 'scan.cause.rs485Off' },
};
