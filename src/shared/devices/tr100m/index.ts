import { untranslated } from '../../i18n/text';
import type { DeviceDescription, Threshold } from '../description';
import { adviseTr100m } from './advice';
import { tr100mCodec } from './codec';
import { tr100mConditions } from './conditions';
import { tr100mFrames } from './frames';
import { tr100mReadout } from './readout';
import { REGISTER, RELAY_LABELS, RELAYS, THRESHOLD_LABELS } from './registers';
import { TR100M_SETTINGS } from './settings';

const STAGES = {
  fan: { severity: 'info', aheadWording: 'headroom.toFan' },
  alarm: { severity: 'warning', aheadWording: 'headroom.toAlarm' },
  trip: { severity: 'error', aheadWording: 'headroom.toTrip' },
} as const;

/** It tells no serial number. The mode is left out, since a relay test changes it. */
const MARKS = TR100M_SETTINGS.flatMap(({ key, scope }) =>
  scope === 'setting' && key !== 'rs485Mode' ? [key] : [],
);

export const tr100m: DeviceDescription = {
  name: untranslated('TR-100M'),
  summary: [
    'Transformer temperature relay',
    'Температурное реле трансформатора',
    'Температурне реле трансформатора',
  ],
  aliases: ['ТР-100М', 'Novatek TR-100M'],
  makers: ['Novatek', 'Novatek-Electro', 'Новатек', 'Новатек-Электро', 'Новатек-Електро'],
  factory: { protocol: 'rtu', baud: 9600, format: '8N2' },
  settings: TR100M_SETTINGS,
  codec: tr100mCodec,
  conflicts: ({ protocol, format }) =>
    protocol === 'rtu' && String(format).startsWith('7')
      ? [{ code: 'tr100m.rtuNeedsEightBits', key: 'format' }]
      : [],
  advise: adviseTr100m,
  conditions: tr100mConditions,
  setByTests: ['rs485Mode'],
  evidence: {
    strength: 'weak',
    marks: (_, settings) =>
      Object.fromEntries(Object.entries(settings).filter(([key]) => MARKS.includes(key))),
  },
  thresholds: (settings) =>
    (['fan', 'alarm', 'trip'] as const).flatMap((relay): Threshold[] => {
      const key = `${relay}Temperature`;
      const celsius = settings[key];
      if (typeof celsius !== 'number' || (relay === 'fan' && settings.fanMode === 'off')) return [];
      return [{ key, label: THRESHOLD_LABELS[relay], celsius, side: 'above', ...STAGES[relay] }];
    }),
  // A wrong mode would cut the link.
  template: { leaveOut: /^rs485Mode/ },
  frames: tr100mFrames,
  secretRegisters: [REGISTER.password],
  ...tr100mReadout,
  alarmLabels: RELAYS.map((relay) => RELAY_LABELS[relay]),
};
