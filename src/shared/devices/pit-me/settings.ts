import type { Text } from '../../i18n/text';
import { addressSetting, baudSetting, fixed, formatSetting, protocolSetting } from '../line-settings';
import type { SettingSpec } from '../setting';
import { ALL_BYTES, CELSIUS_LIMITS, LARGEST_A1, PROFILE_BYTES } from './database';
import { LEARNABLE } from './learnable';

const ALARMS: Text = ['Alarms', 'Сигнализация', 'Сигналізація'];
const COLD_JUNCTION: Text = [
  'Cold junction',
  'Свободный конец термопары (ТХС)',
  'Вільний кінець термопари (ТХС)',
];

const signedWord = { kind: 'number', min: -32768, max: 32767, step: 1 } as const;

const temperature = { kind: 'number', ...CELSIUS_LIMITS, unit: 'celsius' } as const;

export const setpointLabel = (number: number): Text => [
  `Setpoint ${number}`,
  `Уставка ${number}`,
  `Уставка ${number}`,
];

const setpoints = [1, 2].flatMap((number): SettingSpec[] => [
  {
    ...temperature,
    key: `setpoint${number}`,
    scope: 'setting',
    group: ALARMS,
    label: setpointLabel(number),
    help:
      number === 1
        ? [
            'Switches output K1. Factory setting: 80 % of the range.',
            'Управляет ключом K1. Заводское значение — 80 % шкалы.',
            'Керує ключем K1. Заводське значення — 80 % шкали.',
          ]
        : [
            'Switches output K2. Factory setting: 20 % of the range.',
            'Управляет ключом K2. Заводское значение — 20 % шкалы.',
            'Керує ключем K2. Заводське значення — 20 % шкали.',
          ],
  },
  {
    key: `setpoint${number}Percent`,
    kind: 'number',
    min: 0,
    max: 100,
    unit: 'percent',
    scope: 'setting',
    group: ALARMS,
    label: [`Setpoint ${number}, % of range`, `Уставка ${number}, % шкалы`, `Уставка ${number}, % шкали`],
    headings: setpointLabel(number).map((label) => `${label} %`),
    help: [
      'Used while the unit’s range is in doubt.',
      'Используется, пока диапазон прибора под сомнением.',
      'Використовується, доки діапазон приладу під сумнівом.',
    ],
  },
]);

const ofThisUnit = { scope: 'unit' } as const;
const byte = { kind: 'number', min: 0, max: 255, step: 1, scope: 'unit' } as const;

export const PIT_ME_SETTINGS: SettingSpec[] = [
  {
    key: 'alarmMode',
    kind: 'choice',
    scope: 'setting',
    group: ALARMS,
    factory: 'high-low',
    options: [
      {
        value: 'high-low',
        label: ['High and low', 'Максимум и минимум', 'Максимум і мінімум'],
        aliases: ['MIN/MAX', 'HL'],
      },
      {
        value: 'low-low',
        label: ['Low and very low', 'Предминимум и минимум', 'Передмінімум і мінімум'],
        aliases: ['MIN/MIN', 'LL'],
      },
      {
        value: 'high-high',
        label: ['High and very high', 'Предмаксимум и максимум', 'Передмаксимум і максимум'],
        aliases: ['MAX/MAX', 'HH'],
      },
    ],
    label: ['Alarm mode', 'Тип сигнализации', 'Тип сигналізації'],
    help: [
      'Whether each setpoint operates on a rise or on a fall.',
      'При росте или при снижении температуры срабатывает каждая уставка.',
      'У разі зростання чи зниження температури спрацьовує кожна уставка.',
    ],
  },
  ...setpoints,
  addressSetting(1, 32),
  fixed(protocolSetting(['rtu'])),
  fixed(baudSetting([9600, 19200, 57600, 115200], 9600)),
  fixed(formatSetting(['8N2'], '8N2')),
  {
    key: 'coldJunctionA1',
    kind: 'number',
    min: -LARGEST_A1,
    max: LARGEST_A1,
    step: 1,
    scope: 'setting',
    group: COLD_JUNCTION,
    label: ['Coefficient A1', 'Коэффициент А1', 'Коефіцієнт А1'],
    help: [
      'Cold-junction correction; it belongs to the thermocouple type.',
      'Поправка ТХС; зависит от типа термопары.',
      'Поправка ТХС; залежить від типу термопари.',
    ],
  },
  ...Object.values(LEARNABLE),
  {
    key: 'rangeProfile',
    kind: 'bytes',
    length: PROFILE_BYTES.length,
    scope: 'optional',
    label: ['Range profile', 'Профиль диапазона', 'Профіль діапазону'],
  },

  {
    ...signedWord,
    ...ofThisUnit,
    key: 'adcStart',
    label: ['ADC code at scale start', 'Код АЦП начала шкалы', 'Код АЦП початку шкали'],
  },
  {
    ...signedWord,
    ...ofThisUnit,
    key: 'adcEnd',
    label: ['ADC code at scale end', 'Код АЦП конца шкалы', 'Код АЦП кінця шкали'],
  },
  {
    ...signedWord,
    ...ofThisUnit,
    key: 'coldJunctionAdcStart',
    label: ['Cold-junction ADC code at start', 'Код АЦП начала шкалы ТХС', 'Код АЦП початку шкали ТХС'],
  },
  {
    ...signedWord,
    ...ofThisUnit,
    key: 'coldJunctionAdcEnd',
    label: ['Cold-junction ADC code at end', 'Код АЦП конца шкалы ТХС', 'Код АЦП кінця шкали ТХС'],
  },
  { ...byte, key: 'sensorCode', label: ['Sensor type code', 'Код типа датчика', 'Код типу датчика'] },
  { ...byte, key: 'rangeCode', label: ['Range code', 'Код диапазона', 'Код діапазону'] },
  {
    ...temperature,
    ...ofThisUnit,
    step: 1,
    key: 'rangeStart',
    label: ['Range start', 'Начало диапазона', 'Початок діапазону'],
  },
  {
    ...temperature,
    ...ofThisUnit,
    step: 1,
    key: 'rangeEnd',
    label: ['Range end', 'Конец диапазона', 'Кінець діапазону'],
  },
  ...ALL_BYTES.map((number): SettingSpec => ({
    ...byte,
    key: `byte${number}`,
    label: [`Byte ${number}`, `Байт ${number}`, `Байт ${number}`],
  })),
];

export const labelOf = (key: string): Text | string =>
  PIT_ME_SETTINGS.find((spec) => spec.key === key)?.label ?? key;
