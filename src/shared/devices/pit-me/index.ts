import type { DeviceDescription } from '../description';
import { advise, thresholds } from './advice';
import { pitMeCodec } from './codec';
import { conditions } from './conditions';
import { pitMeFrames } from './frames';
import { byLessons } from './learned';
import { pitMeReadout } from './readout';
import { readBackup } from './read-backup';
import { recall } from './recall';
import { restorable } from './restorable';
import { PIT_ME_SETTINGS, setpointLabel } from './settings';
import { beforeWrite } from './trust';

export const pitMe: DeviceDescription = {
  name: ['PIT ME', 'ПИТ МЕ', 'ПИТ МЕ'],
  summary: [
    'Temperature transmitter',
    'Измерительный преобразователь температуры',
    'Вимірювальний перетворювач температури',
  ],
  aliases: [
    'ПІТ МЕ',
    ...['ПИТ-ТС', 'ПИТ-ТП', 'ПІТ-ТС', 'ПІТ-ТП', 'PIT-TS', 'PIT-TP'].flatMap((model) => [
      model,
      `${model} ME`,
    ]),
  ],
  factory: { protocol: 'rtu', baud: 9600, format: '8N2', pauseMs: 25 },
  settings: PIT_ME_SETTINGS,
  codec: pitMeCodec,
  conflicts: (settings) =>
    [1, 2].flatMap((number) =>
      `setpoint${number}` in settings && `setpoint${number}Percent` in settings
        ? [{ code: 'pit.setpointTwice', key: `setpoint${number}`, params: { key: setpointLabel(number) } }]
        : [],
    ),
  advise,
  thresholds,
  evidence: {
    strength: 'telling',
    marks: (_, settings) =>
      Object.fromEntries(Object.entries(settings).filter(([key]) => /adc(Start|End)$/i.test(key))),
  },
  conditions,
  recall,
  beforeWrite,
  restorable,
  readBackup,
  byLessons,
  template: { examples: { setpoint1: 80, setpoint2: 20 } },
  scan: { singleRegisterUpTo: 32 },
  frames: pitMeFrames,
  ...pitMeReadout,
  alarmLabels: [1, 2].map((number) => [
    `Setpoint ${number} alarm`,
    `Сигнал уставки ${number}`,
    `Сигнал уставки ${number}`,
  ]),
};
