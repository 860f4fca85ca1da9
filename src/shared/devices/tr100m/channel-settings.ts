import { joinTexts, untranslated, type Text } from '../../i18n/text';
import { keypadOptions, NO_HIGHEST, type Tr100mSetting } from './registers';

const channelLabel = (channel: number): Text => [
  `Channel ${channel}`,
  `Канал ${channel}`,
  `Канал ${channel}`,
];

const cellUnder = (column: Text) => ({ table: ['Channels', 'Каналы', 'Канали'] as const, column });

export function channelSettings(channel: number): Tr100mSetting[] {
  const first = 120 + 4 * (channel - 1);
  const group = channelLabel(channel);
  const named = (text: Text) => joinTexts([group, text], ': ');
  const sensors = ['Pt100', 'Pt1000', 'PTC1000', ...(channel === 3 ? [] : ['PTC'])];
  return [
    {
      key: `ch${channel}Enabled`,
      register: first,
      code: `ch${channel}`,
      cell: cellUnder(['In use', 'Состояние', 'Стан']),
      kind: 'switch',
      scope: 'setting',
      factory: channel < 4,
      group,
      tighter: 'up',
      label: named(['in use', 'включён', 'увімкнено']),
      help: [
        'A channel that is off protects nothing.',
        'Выключенный канал ничего не защищает.',
        'Вимкнений канал нічого не захищає.',
      ],
    },
    {
      key: `ch${channel}Offset`,
      register: first + 1,
      code: `cA${channel}`,
      cell: cellUnder(['Offset', 'Сдвиг шкалы', 'Зсув шкали']),
      kind: 'number',
      min: -30,
      max: 30,
      step: 1,
      unit: 'celsius',
      scope: 'setting',
      factory: 0,
      group,
      tighter: 'up',
      label: named(['offset', 'сдвиг шкалы', 'зсув шкали']),
      help: [
        'Added to the measured temperature.',
        'Прибавляется к измеренной температуре.',
        'Додається до виміряної температури.',
      ],
    },
    {
      key: `ch${channel}Sensor`,
      register: first + 2,
      code: `ct${channel}`,
      cell: cellUnder(['Sensor', 'Датчик', 'Датчик']),
      kind: 'choice',
      scope: 'setting',
      factory: 'Pt100',
      group,
      options: keypadOptions(sensors.map((value) => ({ value, label: untranslated(value) }))),
      label: named(['sensor', 'датчик', 'датчик']),
      help: [
        'Must match the sensor that is wired in.',
        'Должен совпадать с подключённым датчиком.',
        'Має збігатися з під’єднаним датчиком.',
      ],
    },
    {
      key: `ch${channel}Highest`,
      register: first + 3,
      kind: 'number',
      min: NO_HIGHEST,
      max: 999,
      step: 1,
      unit: 'celsius',
      scope: 'action',
      label: named(['highest reached', 'достигнутый максимум', 'досягнутий максимум']),
    },
  ];
}
