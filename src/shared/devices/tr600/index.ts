import { untranslated } from '../../i18n/text';
import type { DeviceDescription, Notice, Proposal } from '../description';
import { tr600Readout } from './readout';
import { sensorsOf, SIX, TR600_SETTINGS } from './settings';
import { parseTelegram } from './telegram';

const HIGHEST_ZIEHL_ADDRESS = 99;

function advise({ settings }: Proposal): Notice[] {
  const notices: Notice[] = [];
  for (const relay of SIX) {
    const sensors = sensorsOf(settings[`relay${relay}Sensor`] ?? relay);
    if (sensors.every((sensor) => settings[`sensor${sensor}Wiring`] === 'unused')) {
      notices.push({
        level: 'warning',
        key: `relay${relay}Sensor`,
        code: 'tr600.relayWithoutSensor',
        params: { relay },
      });
    }
  }
  for (const sensor of SIX) {
    const key = `sensor${sensor}Resistance`;
    if (settings[`sensor${sensor}Wiring`] === 'two-wire' && settings[key] === undefined) {
      notices.push({ level: 'warning', key, code: 'tr600.resistanceMissing', params: { sensor } });
    }
  }
  return notices;
}

export const tr600: DeviceDescription = {
  name: untranslated('TR600'),
  summary: ['Relay for six Pt100 sensors', 'Реле для шести датчиков Pt100', 'Реле для шести датчиків Pt100'],
  aliases: ['ТР600', 'Ziehl TR600'],
  makers: ['Ziehl'],
  factory: { protocol: 'ziehl', baud: 9600, format: '8E1' },
  settings: TR600_SETTINGS,
  conflicts({ protocol = 'ziehl', address }) {
    const fits = protocol === 'ziehl' ? !(Number(address) > HIGHEST_ZIEHL_ADDRESS) : address !== 0;
    return fits ? [] : [{ code: 'tr600.addressRange', key: 'address', params: { address: Number(address) } }];
  },
  advise,
  conditions: ({ live }) =>
    live.type === 'tr600' && live.errorNumber !== 0
      ? [{ level: 'unfit', code: 'condition.internalError', params: { number: live.errorNumber } }]
      : [],
  unreachable: ({ protocol = 'ziehl' }) => (protocol === 'ziehl' ? undefined : { code: 'tr600.onlyZiehl' }),
  // One sensor and one relay show the pattern of a long plan.
  template: { leaveOut: /^(relay[2-7]|sensor[2-6])/ },
  parseTelegram,
  ...tr600Readout,
  inputName: ['Sensor', 'Датчик', 'Датчик'],
  alarmLabels: [
    ...SIX.map((relay) => [`Alarm ${relay}`, `Сигнал ${relay}`, `Сигнал ${relay}`] as const),
    ['Sensor alarm (K7)', 'Сигнал ошибки (K7)', 'Сигнал помилки (K7)'],
  ],
};
