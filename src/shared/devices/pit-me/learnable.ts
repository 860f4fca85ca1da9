import type { Text } from '../../i18n/text';
import type { SettingSpec } from '../setting';
import type { PitMeModel } from './live';

export const LEARNABLE_KEYS = ['wiring', 'lineBreakOutput', 'contactType', 'trimStart', 'trimEnd'] as const;
export type LearnableKey = (typeof LEARNABLE_KEYS)[number];

export const isLearnable = (key: string): key is LearnableKey => LEARNABLE_KEYS.some((each) => each === key);

export const existsOn = (key: LearnableKey, model: PitMeModel | undefined): boolean =>
  key !== 'wiring' || model === 'rtd';

/** Section В.2.8.1. */
export const needsJumper = (key: LearnableKey): boolean => key === 'wiring' || isTrim(key);

/** Each of the others has two values, so one lesson shows all of it. */
export const isTrim = (key: LearnableKey): boolean => key === 'trimStart' || key === 'trimEnd';

const LEARNED: Text = ['Learned settings', 'Изученные настройки', 'Вивчені налаштування'];
const learned = { group: LEARNED, siteVersion: 5 } as const;

/** The manual gives the trims' limits, and not the steps of PM_SERV's lists. */
const trim = { ...learned, kind: 'number', step: 1, unit: 'microamp', scope: 'own' } as const;
const TRIM_HELP: Text = [
  'This unit’s own output calibration. Only taught values can be written; needs jumper S1.',
  'Калибровка выхода именно этого прибора. Записываются только изученные значения; нужна перемычка S1.',
  'Калібрування виходу саме цього приладу. Записуються лише вивчені значення; потрібна перемичка S1.',
];

/** The settings that the manual names and does not place. Their values are from sections 2.2.2, 2.3.3, 2.9 and В.2.7.4. */
export const LEARNABLE: Record<LearnableKey, SettingSpec> = {
  wiring: {
    ...learned,
    key: 'wiring',
    kind: 'choice',
    scope: 'setting',
    options: [
      {
        value: '3-wire',
        label: ['Three-wire', 'Трёхпроводная', 'Трипровідна'],
        aliases: ['3', '3-х проводная', '3-проводная', 'трехпроводная', '3-провідна'],
      },
      {
        value: '4-wire',
        label: ['Four-wire', 'Четырёхпроводная', 'Чотирипровідна'],
        aliases: ['4', '4-х проводная', '4-проводная', 'четырехпроводная', '4-провідна'],
      },
    ],
    label: ['Wiring scheme', 'Схема подключения', 'Схема під’єднання'],
    help: [
      'How the resistance thermometer is connected. Must be taught first; needs jumper S1.',
      'Как подключён термометр сопротивления. Требует обучения; нужна перемычка S1.',
      'Як під’єднано термометр опору. Потребує навчання; потрібна перемичка S1.',
    ],
  },
  lineBreakOutput: {
    ...learned,
    key: 'lineBreakOutput',
    kind: 'choice',
    scope: 'setting',
    options: [
      { value: 'min', label: ['Minimum current', 'Ток min', 'Струм min'], aliases: ['low'] },
      { value: 'max', label: ['Maximum current', 'Ток max', 'Струм max'], aliases: ['high'] },
    ],
    label: ['Output on a line break', 'Выход при обрыве линии', 'Вихід у разі обриву лінії'],
    headings: ['Состояние выхода при обрыве линии'],
    help: [
      'The loop current while the sensor’s line is broken: 3.5 or 20.5 mA. Must be taught first.',
      'Выходной ток при обрыве линии датчика: 3,5 или 20,5 мА. Требует обучения.',
      'Вихідний струм у разі обриву лінії датчика: 3,5 або 20,5 мА. Потребує навчання.',
    ],
  },
  contactType: {
    ...learned,
    key: 'contactType',
    kind: 'choice',
    scope: 'setting',
    options: [
      {
        value: 'normally-open',
        label: ['Normally open', 'Нормально разомкнутый', 'Нормально розімкнений'],
        aliases: ['NO', 'НР', 'НО'],
      },
      {
        value: 'normally-closed',
        label: ['Normally closed', 'Нормально замкнутый', 'Нормально замкнений'],
        aliases: ['NC', 'НЗ'],
      },
    ],
    label: ['Contact type', 'Тип контакта', 'Тип контакту'],
    help: [
      'The state of outputs K1 and K2 while there is no alarm. Must be taught first.',
      'Состояние ключей K1 и K2, пока нет сигнала. Требует обучения.',
      'Стан ключів K1 і K2, доки немає сигналу. Потребує навчання.',
    ],
  },
  trimStart: {
    ...trim,
    key: 'trimStart',
    min: -32,
    max: 28,
    label: ['Current trim at 4 mA', 'Поправка тока 4 мА', 'Поправка струму 4 мА'],
    headings: ['Корректировка выходного тока нач. шкалы'],
    help: TRIM_HELP,
  },
  trimEnd: {
    ...trim,
    key: 'trimEnd',
    min: -40,
    max: 20,
    label: ['Current trim at 20 mA', 'Поправка тока 20 мА', 'Поправка струму 20 мА'],
    headings: ['Корректировка выходного тока кон. шкалы'],
    help: TRIM_HELP,
  },
};
