import { untranslated } from '../../i18n/text';
import type { DeviceDescription, Notice, Proposal } from '../description';
import { leftOut, readBackup } from './carry-over';
import { s100Codec } from './codec';
import { s100Frames } from './frames';
import { s100Readout } from './readout';
import { CANDIDATE_SETTINGS, S100_SETTINGS } from './settings';
import { awaitsRestart, s100Conditions } from './status';

/** The last two digits of the serial number. For 00 the manual gives no answer, and 0 is not an address. */
export function factoryAddressOf(serialNumber: string): number | undefined {
  const digits = serialNumber.trim();
  return (/^\d+$/.test(digits) && Number(digits.slice(-2))) || undefined;
}

function advise({ settings, changed, unit }: Proposal): Notice[] {
  const notices: Notice[] = [];
  if (changed.some((key) => key.startsWith('output')))
    notices.push({ level: 'warning', code: 's100.switchesLoad' });
  if (unit && changed.some((key) => !key.startsWith('output')))
    notices.push({ level: 'info', code: 's100.needsPowerCycle' });
  if (changed.includes('watchdogSeconds') && Number(settings.watchdogSeconds) > 0) {
    notices.push({ level: 'warning', key: 'watchdogSeconds', code: 's100.watchdogMasked' });
  }
  return notices;
}

export const s100Ro8: DeviceDescription = {
  name: untranslated('S-100-RO8'),
  summary: [
    'Module with eight relay outputs',
    'Модуль восьми релейных выходов',
    'Модуль восьми релейних виходів',
  ],
  aliases: ['С-100-РО8', 'Simbol-100 S-100-RO8', 'Simbol-100 RO8'],
  factory: { protocol: 'rtu', baud: 115200, format: '8N1' },
  settings: S100_SETTINGS,
  settingFor: (key) => CANDIDATE_SETTINGS.find((spec) => spec.key === key),
  codec: s100Codec,
  recall: ({ facts }, { memory, overrides }) => ({
    memory,
    overrides,
    facts: {
      ...facts,
      ...(memory.provedRegister !== undefined && { provedRegister: memory.provedRegister }),
    },
  }),
  setByTests: CANDIDATE_SETTINGS.map(({ key }) => key),
  readBackup,
  leftOut,
  advise,
  conditions: s100Conditions,
  awaitsRestart,
  notForPlans: ['s100.watchdogMasked'],
  template: { examples: { watchdogSeconds: 0, fallbackOutputs: [] } },
  scan: { serial: { addressOf: factoryAddressOf, refusal: 's100.badSerial' } },
  frames: s100Frames,
  ...s100Readout,
  alarmLabels: [],
  evidence: {
    strength: 'unique',
    marks: ({ serialNumber = 0, manufactured = '' }) => ({ serialNumber, manufactured }),
  },
};
