import { joinTexts, untranslated, type Text } from '../../i18n/text';
import { addressSetting, baudSetting, formatSetting, LINE_GROUP, protocolSetting } from '../line-settings';
import { phrases } from '../spelling';
import { channelSettings } from './channel-settings';
import { CHANNELS, keypadOptions, REGISTER, RELAYS, type Tr100mSetting } from './registers';

const PROTECTION: Text = ['Protection', 'Защита', 'Захист'];
const COOLING: Text = ['Cooling', 'Охлаждение', 'Охолодження'];
const KEYPAD: Text = ['Display and keypad', 'Индикация и клавиатура', 'Індикація та клавіатура'];

const threshold = {
  kind: 'number',
  max: 240,
  step: 1,
  unit: 'celsius',
  scope: 'setting',
  tighter: 'down',
} as const;
const hysteresis = {
  kind: 'number',
  min: 1,
  max: 200,
  step: 1,
  unit: 'celsius',
  scope: 'setting',
  tighter: 'up',
  help: [
    'The relay releases this far below its threshold.',
    'Реле отключается, когда температура опустится ниже порога на эту величину.',
    'Реле вимикається, коли температура опуститься нижче порога на цю величину.',
  ],
} as const;

const relaySettings: Tr100mSetting[] = [
  {
    ...threshold,
    key: 'alarmTemperature',
    register: 100,
    code: 'ALr',
    min: 50,
    factory: 145,
    group: PROTECTION,
    label: ['Alarm temperature', 'Порог предупреждения', 'Поріг попередження'],
    headings: phrases(`Alarm, Alarm temp, T alarm, Alarm setpoint, Alarm threshold, Предупреждение,
      Температура предупреждения, Уставка предупреждения, Попередження, Температура попередження,
      Уставка попередження, Сигнализация, Сигнал, Сигналізація, Warnung, Vorwarnung, Warntemperatur, Alarmtemperatur`),
    help: [
      'The ALARM relay operates above it.',
      'При превышении срабатывает реле ALARM.',
      'У разі перевищення спрацьовує реле ALARM.',
    ],
  },
  {
    ...hysteresis,
    key: 'alarmHysteresis',
    register: 101,
    code: 'dF.A',
    factory: 5,
    group: PROTECTION,
    label: ['Alarm hysteresis', 'Дифференциал предупреждения', 'Диференціал попередження'],
  },
  {
    ...threshold,
    key: 'tripTemperature',
    register: 102,
    code: 'trP',
    min: 50,
    factory: 155,
    group: PROTECTION,
    label: ['Trip temperature', 'Порог перегрева', 'Поріг перегріву'],
    headings:
      phrases(`Trip, Trip temp, T trip, Trip setpoint, Trip threshold, Отключение, Перегрев, Расцепление,
      Температура отключения, Уставка отключения, Порог отключения, Вимкнення, Відключення, Перегрів,
      Температура вимкнення, Температура відключення, Уставка вимкнення, Auslösung, Auslösetemperatur,
      Abschaltung, Abschalttemperatur`),
    help: [
      'Above it, TRIP disconnects the transformer.',
      'При превышении реле TRIP отключает трансформатор.',
      'У разі перевищення реле TRIP вимикає трансформатор.',
    ],
  },
  {
    ...hysteresis,
    key: 'tripHysteresis',
    register: 103,
    code: 'dF.t',
    factory: 5,
    group: PROTECTION,
    label: ['Trip hysteresis', 'Дифференциал перегрева', 'Диференціал перегріву'],
  },
  {
    key: 'fanMode',
    register: 104,
    code: 'FAn',
    kind: 'choice',
    scope: 'setting',
    factory: 'channels-1-3',
    group: COOLING,
    options: keypadOptions([
      { value: 'off', label: ['Always off', 'Всегда отключено', 'Завжди вимкнено'] },
      { value: 'channels-1-3', aliases: ['1-3'], label: ['Channels 1-3', 'Каналы 1-3', 'Канали 1-3'] },
      { value: 'channels-1-4', aliases: ['1-4'], label: ['Channels 1-4', 'Каналы 1-4', 'Канали 1-4'] },
      { value: 'channel-4', label: ['Channel 4', 'Канал 4', 'Канал 4'] },
    ]),
    label: ['Fan mode', 'Режим охлаждения', 'Режим охолодження'],
    help: [
      'The channels that the FAN relay follows.',
      'По каким каналам работает реле FAN.',
      'За якими каналами працює реле FAN.',
    ],
  },
  {
    ...threshold,
    key: 'fanTemperature',
    register: 105,
    code: 'F.On',
    min: 30,
    factory: 130,
    group: COOLING,
    label: ['Fan start temperature', 'Порог охлаждения', 'Поріг охолодження'],
    headings:
      phrases(`Fan temperature, Fan temp, Fan start, Fan °C, Включение вентилятора, Увімкнення вентилятора,
      Включение обдува, Увімкнення обдуву, Обдув °C, Вентиляция °C, Вентиляція °C, Lüftertemperatur`),
    help: [
      'The FAN relay operates above it.',
      'При превышении срабатывает реле FAN.',
      'У разі перевищення спрацьовує реле FAN.',
    ],
  },
  {
    ...hysteresis,
    key: 'fanHysteresis',
    register: 106,
    code: 'dF.F',
    factory: 20,
    group: COOLING,
    label: ['Fan hysteresis', 'Дифференциал охлаждения', 'Диференціал охолодження'],
  },
  {
    key: 'relayDelay',
    register: 107,
    code: 'dLA',
    kind: 'number',
    min: 0,
    max: 300,
    step: 1,
    unit: 'second',
    scope: 'setting',
    factory: 4,
    group: PROTECTION,
    tighter: 'down',
    label: ['Relay delay', 'Задержка реле', 'Затримка реле'],
    help: [
      'How long a threshold must stay exceeded.',
      'Сколько должно длиться превышение порога.',
      'Скільки має тривати перевищення порога.',
    ],
  },
  {
    key: 'sensorFaultAction',
    register: 108,
    code: 'Act',
    kind: 'choice',
    scope: 'setting',
    factory: 'fault-relay',
    group: PROTECTION,
    tighter: 'up',
    options: keypadOptions([
      { value: 'fault-relay', label: untranslated('FAULT') },
      { value: 'plus-alarm', label: untranslated('FAULT + ALARM'), aliases: ['alarm'] },
      { value: 'plus-trip', label: untranslated('FAULT + ALARM + TRIP'), aliases: ['trip'] },
    ]),
    label: ['On a sensor fault', 'При неисправности датчика', 'У разі несправності датчика'],
    headings: ['При отказе датчика', 'При несправності датчика'],
    help: [
      'Relays that an open or shorted sensor operates.',
      'Какие реле срабатывают при обрыве или замыкании.',
      'Які реле спрацьовують в разі обриву чи замикання.',
    ],
  },
];

const lineSettings: Tr100mSetting[] = [
  {
    key: 'rs485Mode',
    register: REGISTER.rs485Mode,
    code: 'rSA',
    kind: 'choice',
    scope: 'setting',
    factory: 'off',
    group: LINE_GROUP,
    options: keypadOptions([
      { value: 'off', label: ['Off', 'Выключен', 'Вимкнено'] },
      { value: 'on', label: ['On', 'Включён', 'Увімкнено'] },
      {
        value: 'remote',
        label: ['Remote relay control', 'Удалённое управление реле', 'Віддалене керування реле'],
      },
    ]),
    label: ['RS-485 mode', 'Режим RS-485', 'Режим RS-485'],
    help: [
      'Off cuts the link; remote control suspends protection.',
      'Выключение обрывает связь; удалённое управление снимает защиту.',
      'Вимкнення обриває зв’язок; віддалене керування знімає захист.',
    ],
  },
  { ...addressSetting(1, 247, 1), register: REGISTER.address, code: 'rSn' },
  { ...protocolSetting(['rtu', 'ascii']), register: REGISTER.protocol, code: 'rSc' },
  { ...baudSetting([2400, 4800, 9600, 19200], 9600), register: REGISTER.baud, code: 'rSS' },
  {
    ...formatSetting(['8N1', '8N2', '8E1', '8O1', '7N1', '7N2', '7E1', '7O1'], '8N2'),
    register: REGISTER.format,
    code: 'rSP',
  },
  {
    key: 'replyDelay',
    register: 114,
    code: 'rSL',
    kind: 'number',
    min: 0,
    max: 199.8,
    step: 0.2,
    unit: 'millisecond',
    scope: 'setting',
    factory: 0,
    group: LINE_GROUP,
    label: ['Reply delay', 'Задержка ответа', 'Затримка відповіді'],
    help: [
      'The keypad shows it in steps of 0.2 ms.',
      'На дисплее задаётся шагами по 0,2 мс.',
      'На дисплеї задається кроками по 0,2 мс.',
    ],
  },
];

const keypadSettings: Tr100mSetting[] = [
  {
    key: 'displayMode',
    register: 115,
    code: 'dSP',
    kind: 'choice',
    scope: 'setting',
    factory: 'in-turn',
    group: KEYPAD,
    options: keypadOptions([
      { value: 'hottest', label: ['Hottest channel', 'Самый горячий канал', 'Найгарячіший канал'] },
      { value: 'manual', label: ['Chosen by hand', 'Выбор вручную', 'Вибір вручну'] },
      { value: 'in-turn', label: ['Each in turn', 'По очереди', 'По черзі'] },
    ]),
    label: ['Display mode', 'Режим индикации', 'Режим індикації'],
    help: [
      'Which temperature the front panel shows.',
      'Какую температуру показывает дисплей.',
      'Яку температуру показує дисплей.',
    ],
  },
  {
    key: 'password',
    register: REGISTER.password,
    code: 'PAS',
    kind: 'password',
    digits: 3,
    scope: 'optional',
    factory: '123',
    group: KEYPAD,
    label: ['Password', 'Пароль', 'Пароль'],
    help: [
      'Protects the keypad, not RS-485. 000 turns it off.',
      'Защищает клавиатуру, но не доступ по RS-485. 000 отключает пароль.',
      'Захищає клавіатуру, але не доступ через RS-485. 000 вимикає пароль.',
    ],
  },
];

const actions: Tr100mSetting[] = [
  ...RELAYS.map((relay, index): Tr100mSetting => ({
    key: `${relay}Relay`,
    register: REGISTER.firstRelayControl + index,
    kind: 'switch',
    scope: 'action',
    label: joinTexts([['Relay', 'Реле', 'Реле'], untranslated(relay.toUpperCase())], ' '),
  })),
  {
    key: 'factoryReset',
    register: REGISTER.factoryReset,
    kind: 'switch',
    scope: 'action',
    label: ['Factory reset', 'Сброс на заводские настройки', 'Скидання до заводських налаштувань'],
  },
];

export const TR100M_SETTINGS: Tr100mSetting[] = [
  ...relaySettings,
  ...lineSettings,
  ...keypadSettings,
  ...CHANNELS.flatMap(channelSettings),
  ...actions,
];
