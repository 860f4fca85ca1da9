import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { asciiText } from '@shared/bytes';
import type { Tr600Live } from '@shared/devices/tr600/live';
import { parseTelegram } from '@shared/devices/tr600/telegram';
import { round } from '@shared/numbers';
import type { Station } from '../../../bus/station';
import { hearTelegram } from '../../../drivers/tr600';
import { now } from '../../../time';
import type { Assumption, HandStep } from '../assumption';
import { notTried, readingOf, said, verdict } from '../verdicts';

const LONGEST_INTERVAL_MS = 3100;
const INTERVALS_TIMED = 3;
const SENSORS = 6;
const K7 = 6;

const errorOf = ({ live }: Examination) => (live as Tr600Live).errorNumber;
const hasBreak = ({ live }: Examination) => live.channels.some(({ state }) => state === 'open');
const alarmsOf = (seen: Examination) => readingOf(seen, (index) => index >= SENSORS && index <= SENSORS + K7);

const unlessHealthy = (fresh: Examination) =>
  (errorOf(fresh) !== 0 || fresh.live.channels.some(({ state }) => state !== 'ok' && state !== 'off')) &&
  said('check.tr600.notHealthy');

const unlessMeasuring = (fresh: Examination) =>
  unlessHealthy(fresh) ||
  (fresh.live.channels.every(({ state }) => state === 'off') && said('check.noReading'));

/** A telegram may be lost on the line, so the shortest gap counts. */
async function timeTelegrams(_: Examination, station: Station): Promise<Verdict> {
  let [last, shortest] = [now(), Infinity];
  for (let gap = 0; gap < INTERVALS_TIMED && shortest > LONGEST_INTERVAL_MS; gap++) {
    await hearTelegram(station);
    [last, shortest] = [now(), Math.min(shortest, now() - last)];
  }
  return verdict(
    shortest <= LONGEST_INTERVAL_MS,
    said('check.tr600.interval', { seconds: round(shortest / 1000, 2) }),
  );
}

const OPEN_SENSOR: HandStep = {
  how: [
    'Disconnect a sensor whose alarm is off. K7 will operate.',
    'Отсоедините датчик, по которому нет сигнала. Сработает K7.',
    'Від’єднайте датчик, за яким немає сигналу. Спрацює K7.',
  ],
};

export const TR600_ASSUMPTIONS: Assumption[] = [
  {
    id: 'tr600.telegram',
    by: 'read',
    claim: [
      'Its telegram has the form that the manual gives',
      'Его телеграмма имеет вид, описанный в руководстве',
      'Його телеграма має вигляд, описаний у настанові',
    ],
    async gate(station) {
      const text = asciiText(await hearTelegram(station));
      return verdict(parseTelegram(text) !== undefined, said('check.tr600.telegram', { text }));
    },
  },
  {
    id: 'tr600.interval',
    by: 'read',
    claim: [
      'At address 0 it talks at least every 3.1 s',
      'При адресе 0 он передаёт не реже чем раз в 3,1 с',
      'За адреси 0 він передає не рідше ніж раз на 3,1 с',
    ],
    moot: ({ target }) => target.address !== 0 && said('check.tr600.isPolled'),
    check: timeTelegrams,
  },
  {
    id: 'tr600.alarmSense',
    by: 'read',
    claim: [
      'A 1 in the telegram is an alarm, not an energised coil (K7 as from the factory)',
      'Единица в телеграмме — это сигнал, а не обмотка под током (K7 с заводской функцией)',
      'Одиниця в телеграмі — це сигнал, а не обмотка під струмом (K7 із заводською функцією)',
    ],
    moot: unlessHealthy,
    check: (fresh) => verdict(!fresh.live.alarms[K7], alarmsOf(fresh)),
  },
  {
    id: 'tr600.brokenSensor',
    by: 'hands',
    claim: [
      'A broken sensor reads +999, K7 reports it, and alarms 1-6 ignore it',
      'При обрыве датчика передаётся +999, K7 сообщает об этом, а сигналы 1-6 не меняются',
      'У разі обриву датчика передається +999, K7 повідомляє про це, а сигнали 1-6 не змінюються',
    ],
    step: OPEN_SENSOR,
    needs: ['tr600.alarmSense'],
    moot: unlessMeasuring,
    check: ({ live: before }, seen) =>
      verdict(
        hasBreak(seen) &&
          seen.live.alarms.every((on, relay) => (relay === K7 ? on : !on || before.alarms[relay])),
        readingOf(seen, (index) => index <= SENSORS + K7),
      ),
  },
  {
    id: 'tr600.errorNumber',
    by: 'hands',
    claim: [
      'A sound unit sends error number 0, also with a broken sensor',
      'Исправный прибор передаёт номер ошибки 0, в том числе при обрыве датчика',
      'Справний прилад передає номер помилки 0, зокрема в разі обриву датчика',
    ],
    step: OPEN_SENSOR,
    moot: unlessMeasuring,
    check(_, seen) {
      const evidence = said('check.tr600.error', { number: errorOf(seen) });
      return errorOf(seen) === 0 && !hasBreak(seen)
        ? notTried(evidence)
        : verdict(errorOf(seen) === 0, evidence);
    },
  },
  {
    id: 'tr600.groups',
    by: 'word',
    claim: [
      'A group acts on its warmest sensor, for a minimum too',
      'Группа работает по самому тёплому датчику, в том числе на минимум',
      'Група працює за найтеплішим датчиком, зокрема на мінімум',
    ],
    how: [
      'The check of the plan agrees on both sides of a limit.',
      'Проверка плана сходится по обе стороны от предела.',
      'Перевірка плану збігається по обидва боки від межі.',
    ],
  },
  {
    id: 'tr600.keypad',
    by: 'word',
    claim: [
      'The keypad steps are in a workable order',
      'Шаги на клавиатуре идут в выполнимом порядке',
      'Кроки на клавіатурі йдуть у здійсненному порядку',
    ],
    how: [
      'Enter a plan from the checklist, code lock included.',
      'Введите план по списку, включая кодовую блокировку.',
      'Введіть план за списком, разом із кодовим блокуванням.',
    ],
  },
];
