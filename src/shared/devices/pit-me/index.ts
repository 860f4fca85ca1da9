import type { DeviceDescription, Notice, Proposal, Threshold } from '../description';
import type { Settings } from '../setting';
import { pitMeCodec } from './codec';
import { PRIVILEGED_BYTES } from './database';
import { pitMeFrames } from './frames';
import { pitMeReadout } from './readout';
import { restorable } from './restorable';
import { PIT_ME_SETTINGS, setpointLabel } from './settings';

const SIDES: Record<string, [Threshold['side'], Threshold['side']]> = {
  'high-low': ['above', 'below'],
  'low-low': ['below', 'below'],
  'high-high': ['above', 'above'],
};

function thresholds(settings: Settings): Threshold[] {
  return (SIDES[String(settings.alarmMode)] ?? []).flatMap((side, index): Threshold[] => {
    const key = `setpoint${index + 1}`;
    const celsius = settings[key];
    return typeof celsius === 'number'
      ? [{ key, label: setpointLabel(index + 1), celsius, side, severity: index === 0 ? 'error' : 'warning' }]
      : [];
  });
}

/** Section 2.3.3 names setpoint 1 first in "pre-minimum, minimum" and "pre-maximum, maximum". */
function contradiction({ alarmMode, setpoint1, setpoint2 }: Settings): Notice[] {
  if (typeof setpoint1 !== 'number' || typeof setpoint2 !== 'number') return [];
  const warning = { level: 'warning', key: 'setpoint1' } as const;
  if (alarmMode === 'high-low' && setpoint1 <= setpoint2) return [{ ...warning, code: 'pit.alwaysInAlarm' }];
  if (alarmMode === 'low-low' && setpoint1 <= setpoint2) return [{ ...warning, code: 'pit.lowOrder' }];
  if (alarmMode === 'high-high' && setpoint1 >= setpoint2) return [{ ...warning, code: 'pit.highOrder' }];
  return [];
}

function advise({ settings, changed, unit }: Proposal): Notice[] {
  const notices: Notice[] = [];
  if (changed.some((key) => key === 'alarmMode' || key.startsWith('setpoint'))) {
    notices.push(...contradiction(settings));
    const now = unit?.live?.channels[0]?.temperature;
    for (const { key, label, celsius, side } of thresholds(settings)) {
      const alreadyOn = unit?.live?.alarms[key === 'setpoint1' ? 0 : 1];
      if (typeof now === 'number' && !alreadyOn && (side === 'above' ? now > celsius : now < celsius)) {
        notices.push({ level: 'warning', key, code: 'pit.wouldAlarm', params: { setpoint: label, now } });
      }
    }
  }
  if (unit && PRIVILEGED_BYTES.some((byte) => settings[`byte${byte}`] !== unit.before[`byte${byte}`])) {
    notices.push({ level: 'warning', code: 'pit.needsJumper' });
  }
  // A profile or raw bytes do not show this by themselves.
  const [from, to] = [unit?.before ?? settings, settings].map(
    (each) => `${each.rangeStart}..${each.rangeEnd}`,
  ) as [string, string];
  if (from !== to) notices.push({ level: 'warning', code: 'pit.rangeChanges', params: { from, to } });
  return notices;
}

export const pitMe: DeviceDescription = {
  name: ['PIT ME', 'ПИТ МЕ', 'ПИТ МЕ'],
  summary: [
    'Temperature transmitter',
    'Измерительный преобразователь температуры',
    'Вимірювальний перетворювач температури',
  ],
  aliases: ['ПИТ-ТС МЕ', 'ПИТ-ТП МЕ', 'ПІТ МЕ', 'PIT-TS ME', 'PIT-TP ME'],
  factory: { protocol: 'rtu', baud: 9600, format: '8N2', pauseMs: 25 },
  settings: PIT_ME_SETTINGS,
  codec: pitMeCodec,
  conflicts: (settings) =>
    ['setpoint1', 'setpoint2'].flatMap((key) =>
      key in settings && `${key}Percent` in settings
        ? [{ code: 'pit.setpointTwice', key, params: { key } }]
        : [],
    ),
  advise,
  thresholds,
  evidence: {
    strength: 'telling',
    marks: (_, settings) =>
      Object.fromEntries(Object.entries(settings).filter(([key]) => /adc(Start|End)$/i.test(key))),
  },
  restorable,
  template: { examples: { setpoint1: 80, setpoint2: 20 } },
  scan: { singleRegisterUpTo: 32 },
  frames: pitMeFrames,
  ...pitMeReadout,
  alarmLabels: [setpointLabel(1), setpointLabel(2)],
};
