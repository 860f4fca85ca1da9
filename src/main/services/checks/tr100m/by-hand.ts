import type { Examination } from '@shared/api/writing';
import { CHANNELS, RELAYS } from '@shared/devices/tr100m/registers';
import type { Assumption } from '../assumption';
import { readingOf, said, verdict } from '../verdicts';

const REMOTE_KEYS = ['rs485Mode', ...RELAYS.map((relay) => `${relay}Relay`)];

const channelsOf = (now: Examination) => readingOf(now, (index) => index < CHANNELS.length);

export const HAND_ROWS: Assumption[] = [
  {
    id: 'tr100m.openSensor',
    by: 'hands',
    claim: [
      'A broken sensor sets its channel’s break bit',
      'Обрыв датчика выставляет бит обрыва его канала',
      'Обрив датчика виставляє біт обриву його каналу',
    ],
    step: {
      how: [
        'Disconnect a healthy sensor. Relays will operate, TRIP too if it is set so.',
        'Отсоедините исправный датчик. Реле сработают, в том числе TRIP, если так настроено.',
        'Від’єднайте справний датчик. Реле спрацюють, зокрема TRIP, якщо так налаштовано.',
      ],
    },
    moot: ({ live }) => !live.channels.some(({ state }) => state === 'ok') && said('check.noReading'),
    check: (before, now) =>
      verdict(
        now.live.channels.some(
          ({ state }, index) => state === 'open' && before.live.channels[index]?.state === 'ok',
        ),
        channelsOf(now),
      ),
  },
  {
    id: 'tr100m.hotPtc',
    by: 'hands',
    claim: [
      'A hot PTC sets its channel’s trip, alarm or fan bit',
      'Нагретый PTC выставляет бит перегрева, предупреждения или охлаждения своего канала',
      'Нагрітий PTC виставляє біт перегріву, попередження або охолодження свого каналу',
    ],
    step: {
      how: [
        'Heat the PTC or raise its resistance, until a relay operates.',
        'Нагревайте PTC или повышайте его сопротивление, пока не сработает реле.',
        'Нагрівайте PTC або підвищуйте його опір, доки не спрацює реле.',
      ],
    },
    restsOn: CHANNELS.map((channel) => `ch${channel}Sensor`),
    moot: ({ live }) => live.channels.every(({ hot }) => hot === undefined) && said('check.tr100m.noPtc'),
    check: (_, now) =>
      verdict(
        now.live.channels.some(({ hot }) => hot),
        channelsOf(now),
      ),
  },
  {
    id: 'tr100m.keypad',
    by: 'word',
    claim: [
      'The display codes and the order of each choice are as we read them',
      'Коды на индикаторе и порядок вариантов такие, как мы их прочли',
      'Коди на індикаторі й порядок варіантів такі, як ми їх прочитали',
    ],
    how: [
      'The keypad’s menu shows what Settings shows.',
      'В меню прибора то же, что в «Настройках».',
      'У меню приладу те саме, що в «Налаштуваннях».',
    ],
    restsOn: 'all',
  },
  {
    id: 'tr100m.line',
    by: 'word',
    claim: [
      'A new speed, format or protocol acts at once, or after a restart',
      'Новые скорость, формат или протокол действуют сразу или после перезапуска',
      'Нові швидкість, формат або протокол діють одразу або після перезапуску',
    ],
    how: [
      'Change each in turn: the unit is never lost.',
      'Измените их по очереди: связь с прибором не теряется.',
      'Змініть їх по черзі: зв’язок із приладом не втрачається.',
    ],
    restsOn: ['baud', 'format', 'protocol'],
  },
  {
    id: 'tr100m.remoteControl',
    by: 'word',
    claim: [
      'No relay moves on entering remote control, and each follows its command within 2 s',
      'При входе в дистанционное управление реле не переключаются, и каждое выполняет команду за 2 с',
      'Під час входу в дистанційне керування реле не перемикаються, і кожне виконує команду за 2 с',
    ],
    how: [
      'With TRIP disconnected and FAN on, run the relay test: only the relay that you switch clicks.',
      'При отключённом TRIP и включённом FAN запустите проверку реле: щёлкает только переключаемое реле.',
      'З від’єднаним TRIP і ввімкненим FAN запустіть перевірку реле: клацає лише реле, яке перемикаєте.',
    ],
    restsOn: REMOTE_KEYS,
  },
  {
    id: 'tr100m.commands',
    by: 'word',
    claim: [
      'A relay command can be cleared in automatic, and stays cleared',
      'Команду реле можно сбросить в автоматическом режиме, и она остаётся сброшенной',
      'Команду реле можна скинути в автоматичному режимі, і вона лишається скинутою',
    ],
    how: [
      'In that test operate TRIP, set rSA to 1 at the keypad, and clear the command from the banner. In the next test TRIP stays off.',
      'В этой проверке включите TRIP, задайте rSA = 1 с клавиатуры и сбросьте команду кнопкой в предупреждении. В следующей проверке TRIP не срабатывает.',
      'У цій перевірці ввімкніть TRIP, задайте rSA = 1 з клавіатури й скиньте команду кнопкою в попередженні. У наступній перевірці TRIP не спрацьовує.',
    ],
    restsOn: REMOTE_KEYS,
  },
  {
    id: 'tr100m.bitsInRemote',
    by: 'word',
    claim: [
      'A channel’s threshold bits also work in remote control',
      'Биты порогов канала работают и при дистанционном управлении',
      'Біти порогів каналу працюють і за дистанційного керування',
    ],
    how: [
      'In that test warm a sensor past the fan threshold: Live marks its channel.',
      'В этой проверке нагрейте датчик выше порога охлаждения: его канал отмечается в показаниях.',
      'У цій перевірці нагрійте датчик вище порога охолодження: його канал позначається в показах.',
    ],
    restsOn: REMOTE_KEYS,
  },
  {
    id: 'tr100m.highest',
    by: 'word',
    claim: [
      '−99 clears a highest temperature',
      'Значение −99 сбрасывает максимальную температуру',
      'Значення −99 скидає максимальну температуру',
    ],
    how: [
      'After that wizard, it starts again from the present one.',
      'После этого мастера она отсчитывается заново от текущей.',
      'Після цього майстра вона відлічується заново від поточної.',
    ],
    restsOn: CHANNELS.map((channel) => `ch${channel}Highest`),
  },
  {
    id: 'tr100m.factoryReset',
    by: 'word',
    claim: [
      'A factory reset switches RS-485 off and keeps the password',
      'Сброс к заводским настройкам выключает RS-485 и сохраняет пароль',
      'Скидання до заводських налаштувань вимикає RS-485 і зберігає пароль',
    ],
    how: [
      'Run that wizard, and look at the keypad.',
      'Запустите этот мастер и проверьте меню прибора.',
      'Запустіть цей майстер і перевірте меню приладу.',
    ],
    restsOn: ['factoryReset'],
  },
];
