import { joinTexts, untranslated, type Text } from '../../i18n/text';
import { sequence } from '../../numbers';
import { addressSetting, baudSetting, formatSetting, protocolSetting } from '../line-settings';
import type { Option, SettingSpec } from '../setting';

export const SIX = sequence(1, 6);

/** The groups that the keypad offers. A group acts on its warmest sensor. */
export const SENSOR_GROUPS = ['1+2+3', '4+5', '4+5+6', '1+2', '3+4', '5+6', 'all'];

export const sensorsOf = (choice: unknown): number[] =>
  choice === 'all' ? SIX : String(choice).split('+').map(Number);

export const relayLabel = (relay: number): Text => [`Relay K${relay}`, `Реле K${relay}`, `Реле K${relay}`];
export const sensorLabel = (sensor: number): Text => [
  `Sensor ${sensor}`,
  `Датчик ${sensor}`,
  `Датчик ${sensor}`,
];

const UNIT: Text = ['Unit', 'Прибор', 'Прилад'];

const SOURCES: Option[] = [...SIX.map(String), ...SENSOR_GROUPS].map((value) =>
  value === 'all'
    ? { value, label: ['All', 'Все', 'Усі'], aliases: ['1+2+3+4+5+6'] }
    : { value, label: untranslated(value) },
);

const FUNCTIONS: Option[] = [
  {
    value: 1,
    label: ['1: max, energise', '1: макс., рабочий ток', '1: макс., робочий струм'],
    aliases: ['1: max, робочий струм'],
  },
  {
    value: 2,
    label: ['2: max, release', '2: макс., ток покоя', '2: макс., струм спокою'],
    aliases: ['2: max, струм спокою'],
  },
  {
    value: 3,
    label: ['3: min, energise', '3: мин., рабочий ток', '3: мін., робочий струм'],
    aliases: ['3: min, робочий струм'],
  },
  {
    value: 4,
    label: ['4: min, release', '4: мин., ток покоя', '4: мін., струм спокою'],
    aliases: ['4: min, струм спокою'],
  },
];

function relaySettings(relay: number): SettingSpec[] {
  const group = relayLabel(relay);
  const entry = (name: string, label: Text, help: Text) =>
    ({
      key: `relay${relay}${name}`,
      label: joinTexts([group, label], ': '),
      help,
      group,
      scope: 'setting',
    }) as const;
  return [
    {
      ...entry(
        'Sensor',
        ['sensor or group', 'датчик или группа', 'датчик або група'],
        [
          'A group acts on its warmest sensor.',
          'Группа срабатывает по самому тёплому датчику.',
          'Група спрацьовує за найтеплішим датчиком.',
        ],
      ),
      kind: 'choice',
      options: SOURCES,
      factory: String(relay),
    },
    {
      ...entry(
        'Limit',
        ['limit', 'предельное значение', 'граничне значення'],
        ['The switching point.', 'Точка переключения.', 'Точка перемикання.'],
      ),
      kind: 'number',
      min: -199,
      max: 800,
      step: 1,
      unit: 'celsius',
      factory: 100,
    },
    {
      ...entry(
        'Hysteresis',
        ['hysteresis', 'гистерезис', 'гістерезис'],
        [
          'From the limit to where it switches back.',
          'От предела до точки обратного переключения.',
          'Від межі до точки зворотного перемикання.',
        ],
      ),
      kind: 'number',
      min: 1,
      max: 99,
      step: 1,
      unit: 'kelvin',
      factory: 3,
    },
    {
      ...entry(
        'DelayOn',
        ['delay on', 'задержка срабатывания', 'затримка спрацювання'],
        [
          'From reaching the limit to the alarm.',
          'От достижения предела до срабатывания сигнала.',
          'Від досягнення межі до спрацювання сигналу.',
        ],
      ),
      kind: 'number',
      min: 0.1,
      max: 99.9,
      step: 0.1,
      unit: 'second',
      factory: 0.1,
    },
    {
      ...entry(
        'DelayOff',
        ['delay off', 'задержка возврата', 'затримка повернення'],
        [
          'From the switch-back point to the end of the alarm.',
          'От точки обратного переключения до снятия сигнала.',
          'Від точки зворотного перемикання до зняття сигналу.',
        ],
      ),
      kind: 'number',
      min: 0,
      max: 999,
      step: 1,
      unit: 'second',
      factory: 0,
    },
    {
      ...entry(
        'Latching',
        ['latching', 'блокировка', 'блокування'],
        [
          'A locked alarm stays until Reset.',
          'Заблокированный сигнал держится до сброса.',
          'Заблокований сигнал тримається до скидання.',
        ],
      ),
      kind: 'choice',
      factory: 'auto-reset',
      options: [
        {
          value: 'auto-reset',
          label: ['Auto-reset', 'Автосброс', 'Автоскидання'],
          aliases: ['0', 'Автоскид'],
        },
        { value: 'locked', label: ['Locked', 'Блокировка', 'Блокування'], aliases: ['1'] },
      ],
    },
    {
      ...entry(
        'Function',
        ['function', 'функция', 'функція'],
        [
          'Alarm above (max) or below (min) the limit, and whether it energises or releases the relay.',
          'Сигнал выше (макс.) или ниже (мин.) предела; при сигнале реле втягивается (рабочий ток) или отпадает (ток покоя).',
          'Сигнал вище (макс.) чи нижче (мін.) межі; за сигналу реле притягується (робочий струм) або відпадає (струм спокою).',
        ],
      ),
      kind: 'choice',
      options: FUNCTIONS,
      factory: 2,
    },
  ];
}

function sensorSettings(sensor: number): SettingSpec[] {
  const group = sensorLabel(sensor);
  return [
    {
      key: `sensor${sensor}Wiring`,
      label: joinTexts([group, ['wiring', 'подключение', 'під’єднання']], ': '),
      headings: [`Датчик ${sensor}: підключення`],
      group,
      scope: 'setting',
      help: [
        'An empty input must be set to unused.',
        'Свободный вход нужно отметить как незанятый.',
        'Вільний вхід треба позначити як незайнятий.',
      ],
      kind: 'choice',
      factory: 'three-wire',
      options: [
        { value: 'three-wire', label: ['Three-wire', 'Трёхпроводное', 'Трипровідне'] },
        { value: 'unused', label: ['Unused', 'Не занято', 'Не зайнято'] },
        { value: 'two-wire', label: ['Two-wire', 'Двухпроводное', 'Двопровідне'] },
      ],
    },
    {
      key: `sensor${sensor}Resistance`,
      label: joinTexts([group, ['line resistance', 'сопротивление линии', 'опір лінії']], ': '),
      group,
      scope: 'setting',
      help: [
        'For two-wire connection only.',
        'Только для двухпроводного подключения.',
        'Лише для двопровідного під’єднання.',
      ],
      kind: 'number',
      min: 0,
      max: 99.9,
      step: 0.1,
      unit: 'ohm',
    },
  ];
}

export const TR600_SETTINGS: SettingSpec[] = [
  addressSetting(0, 247, 0),
  protocolSetting(['ziehl', 'rtu']),
  baudSetting([4800, 9600, 19200, 57600], 9600),
  formatSetting(['8E1', '8O1', '8N1', '8N2', '8E2', '8O2'], '8E1'),
  ...SIX.flatMap(relaySettings),
  {
    key: 'relay7Function',
    label: joinTexts([relayLabel(7), ['function', 'функция', 'функція']], ': '),
    group: UNIT,
    scope: 'setting',
    help: [
      'With 2, a lost supply is reported too.',
      'С функцией 2 реле сообщает и о пропадании питания.',
      'З функцією 2 реле повідомляє й про зникнення живлення.',
    ],
    kind: 'choice',
    factory: 2,
    options: [
      { value: 1, label: ['1: energise on a fault', '1: рабочий ток', '1: робочий струм'] },
      { value: 2, label: ['2: release on a fault', '2: ток покоя', '2: струм спокою'] },
    ],
  },
  ...SIX.flatMap(sensorSettings),
  {
    key: 'codeLock',
    label: ['Code lock', 'Кодовая защита', 'Кодовий захист'],
    group: UNIT,
    scope: 'setting',
    kind: 'switch',
    factory: false,
    help: [
      'Blocks changes at the keypad. The code is always 504.',
      'Запрещает изменения с клавиатуры. Код всегда 504.',
      'Забороняє зміни з клавіатури. Код завжди 504.',
    ],
  },
];
