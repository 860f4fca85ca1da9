import { WATCHDOG_TEST } from '@shared/api/s100-ro8/watchdog-test';
import { factoryAddressOf } from '@shared/devices/s100-ro8';
import { useT } from '../../engine/engine';
import { SettingsTab } from '../../settings/SettingsTab';
import { LineWizard } from '../../wizard/LineWizard';
import { Wizard, type WizardProps } from '../../wizard/Wizard';
import type { DeviceScreens } from '../screens';
import { LostModuleHelp } from './LostModuleHelp';
import { S100Live } from './S100Live';
import { PowerCycleHelp, WatchdogWizard } from './WatchdogWizard';

function LostModuleWizard({ device, onExit }: WizardProps) {
  const t = useT();
  return (
    <Wizard
      title={t('lost.title')}
      onExit={onExit}
      steps={[{ title: 'lost.title', content: <LostModuleHelp port={device.target.port} /> }]}
    />
  );
}

export const s100Screens: DeviceScreens = {
  Live: S100Live,
  Settings: SettingsTab,
  wizards: [
    [
      'lineWizard.title',
      'lineWizard.summary',
      (props) => <LineWizard {...props} howToRestart={<PowerCycleHelp />} />,
    ],
    ['watchdog.title', 'watchdog.summary', WatchdogWizard, WATCHDOG_TEST],
    ['lost.title', 'lost.summary', LostModuleWizard],
  ],
  summarize: (t, live) =>
    live.type === 's100-ro8' ? t('state.outputsOn', { on: live.outputs.filter(Boolean).length }) : undefined,
  whenMissing: ['help.s100Missing', LostModuleHelp],
  spare: {
    copyingHint: 'replace.testWatchdog',
    factoryAddress: ({ serialNumber }) => factoryAddressOf(String(serialNumber)),
  },
};
