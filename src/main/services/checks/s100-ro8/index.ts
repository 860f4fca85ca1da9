import type { Examination } from '@shared/api/writing';
import { hasBit, hexWord, wordBytes } from '@shared/bytes';
import type { S100Live } from '@shared/devices/s100-ro8/live';
import {
  CANDIDATE_SETTINGS,
  FALLBACK_CANDIDATES,
  OUTPUT_COUNT,
  outputsText,
  REGISTER,
} from '@shared/devices/s100-ro8/settings';
import { awaitsRestart, POWER_INTERRUPTED } from '@shared/devices/s100-ro8/status';
import { closedOutputs } from '@shared/devices/s100-ro8/watchdog';
import { sameValue, type Settings } from '@shared/devices/setting';
import { EXCEPTION } from '../../../bus/request';
import type { Assumption, HandsRow, HandStep } from '../assumption';
import { FOREIGN_FRAMES, LINE_ROWS } from '../modbus-rows';
import { answerTo, notTried, writeShown, registers, said, together, verdict } from '../verdicts';

/** D3, D6 and D7. */
const CLEARED_BY_POWER = 0b11001000;
const MONTHS = 12;
const WATCHDOG_KEYS = ['watchdogSeconds', 'fallbackOutputs', ...CANDIDATE_SETTINGS.map(({ key }) => key)];

const statusOf = ({ live }: Examination) => (live as S100Live).status;

const statusChange = (before: Examination, now: Examination) =>
  said('check.s100.status', { before: hexWord(statusOf(before)), now: hexWord(statusOf(now)) });

const hasWatchdog = ({ settings }: Examination) => Number(settings.watchdogSeconds) > 0;

/** A pulled bus cable is a silence too, so some other sign must show the restart. */
function afterRestart(check: HandsRow['check']): HandsRow['check'] {
  return (before, now) => {
    const [was, is] = [statusOf(before), statusOf(now)];
    const isShown =
      (was & ~is & CLEARED_BY_POWER) !== 0 ||
      hasBit(was ^ is, POWER_INTERRUPTED) ||
      (!hasWatchdog(before) && closedOutputs(now.settings).length < closedOutputs(before.settings).length);
    return isShown ? check(before, now) : notTried(statusChange(before, now), said('check.s100.noRestart'));
  };
}

/** A stored value acts only after a power cycle, so this switches nothing. */
function otherFallback({ settings: { fallbackOutputs } }: Examination): Settings {
  const closed = fallbackOutputs as number[];
  return { fallbackOutputs: closed.length > 0 ? closed.slice(1) : [OUTPUT_COUNT] };
}

const withoutFallback = ({ settings }: Examination) =>
  !settings.fallbackOutputs && said('watchdog.noRegister');

const CHANGES_FALLBACK = [
  'Changes the fallback state of one output, and back. No output switches; "A setting was changed" shows until the next power cycle.',
  'Меняет состояние замещения одного выхода и обратно. Выходы не переключаются; «Изменена настройка» видно до перезапуска питания.',
  'Змінює стан заміщення одного виходу й назад. Виходи не перемикаються; «Змінено налаштування» видно до перезапуску живлення.',
] as const;

const POWER_CYCLE: HandStep = {
  cutsPower: true,
  how: [
    'Switch its power off for five seconds, and on again. Every output will open.',
    'Выключите его питание на пять секунд и включите снова. Все выходы разомкнутся.',
    'Вимкніть його живлення на п’ять секунд і ввімкніть знову. Усі виходи розімкнуться.',
  ],
};

const GATES: Assumption[] = [
  {
    id: 's100-ro8.addresses',
    by: 'read',
    claim: [
      'The five-digit addresses go on the wire unchanged',
      'Пятизначные адреса передаются в линию без изменений',
      'П’ятизначні адреси передаються в лінію без змін',
    ],
    async gate(station) {
      const identity = await answerTo(
        registers(REGISTER.identity, 7),
        station.readInput(REGISTER.identity, 7),
      );
      const settings = await answerTo(
        registers(REGISTER.address, 5),
        station.readHolding(REGISTER.address, 5),
      );
      return verdict(
        Boolean(identity.value && settings.value),
        together(identity.evidence, settings.evidence),
      );
    },
  },
  {
    id: 's100-ro8.eightCoils',
    by: 'read',
    claim: [
      'It has eight coils, and no ninth',
      'У него восемь выходов, девятого нет',
      'У нього вісім виходів, дев’ятого немає',
    ],
    async gate(station) {
      const [eight, nine] = [
        await answerTo(said('check.s100.coils'), station.readBits(1, 0, OUTPUT_COUNT)),
        await answerTo(said('check.s100.ninthCoil'), station.readBits(1, OUTPUT_COUNT, 1)),
      ];
      return verdict(eight.value !== undefined && !nine.value, together(eight.evidence, nine.evidence));
    },
  },
  {
    id: 's100-ro8.missingRegister',
    by: 'read',
    claim: [
      'A register that it lacks gets exception 02',
      'На отсутствующий регистр он отвечает исключением 02',
      'На відсутній регістр він відповідає винятком 02',
    ],
    async gate(station) {
      const answers = [];
      for (const register of FALLBACK_CANDIDATES)
        answers.push(await answerTo(registers(register), station.readHolding(register, 1)));
      const evidence = together(...answers.map((each) => each.evidence));
      const lacking = answers.filter(({ value }) => !value);
      return lacking.length === 0
        ? notTried(evidence)
        : verdict(
            lacking.every(({ exception }) => exception === EXCEPTION.address),
            evidence,
          );
    },
  },
];

export const S100_ASSUMPTIONS: Assumption[] = [
  ...GATES,
  {
    id: 's100-ro8.date',
    by: 'read',
    claim: [
      'The date is month, then year',
      'В дате сначала месяц, затем год',
      'У даті спочатку місяць, потім рік',
    ],
    async check({ identity }, station) {
      const [month, year] = wordBytes((await station.readInput(REGISTER.identity, 7))[4] ?? 0);
      const evidence = said('check.s100.date', { date: identity.manufactured ?? '' });
      const isMonth = (value: number) => value >= 1 && value <= MONTHS;
      return isMonth(month) && isMonth(year)
        ? notTried(evidence, said('check.fitsBoth'))
        : verdict(isMonth(month), evidence);
    },
  },
  ...LINE_ROWS,
  {
    id: 's100-ro8.changeFlag',
    by: 'write',
    claim: [
      'A write of the fallback state sets status bit D3',
      'Запись состояния замещения устанавливает бит D3',
      'Запис стану заміщення встановлює біт D3',
    ],
    how: CHANGES_FALLBACK,
    restsOn: WATCHDOG_KEYS,
    moot: (fresh) => withoutFallback(fresh) || (awaitsRestart(fresh.live) && said('check.s100.flagIsSet')),
    check: ({ fresh, use, tryOut }) =>
      tryOut(
        otherFallback(fresh),
        async ({ result }) =>
          result.ok
            ? use((now) => verdict(awaitsRestart(now.live), statusChange(fresh, now)))
            : notTried(writeShown(result)),
        { telling: ['write.readsBackWrong', 'bus.exception'] },
      ),
  },
  {
    id: 's100-ro8.readsBack',
    by: 'write',
    claim: [
      'After the unlock it takes a setting, which reads back before the power cycle',
      'После разблокировки он принимает настройку, и она читается до перезапуска питания',
      'Після розблокування він приймає налаштування, і воно читається до перезапуску живлення',
    ],
    how: CHANGES_FALLBACK,
    restsOn: ['address', 'baud', 'format', 'presetOutputs', ...WATCHDOG_KEYS],
    moot: withoutFallback,
    check: ({ fresh, tryOut }) =>
      tryOut(otherFallback(fresh), ({ result }) => verdict(result.ok, writeShown(result)), {
        telling: ['write.readsBackWrong', 'bus.exception'],
      }),
  },
  FOREIGN_FRAMES,
  {
    id: 's100-ro8.powerFlag',
    by: 'hands',
    claim: ['A loss of power sets D9', 'Потеря питания устанавливает D9', 'Втрата живлення встановлює D9'],
    step: POWER_CYCLE,
    check: afterRestart((before, now) =>
      verdict(hasBit(statusOf(now), POWER_INTERRUPTED), statusChange(before, now)),
    ),
  },
  {
    id: 's100-ro8.flagsCleared',
    by: 'hands',
    claim: [
      'A power cycle clears D3, D6 and D7',
      'Перезапуск питания сбрасывает D3, D6 и D7',
      'Перезапуск живлення скидає D3, D6 і D7',
    ],
    step: POWER_CYCLE,
    check: afterRestart((before, now) => {
      const [wasSet, isSet] = [before, now].map((each) => statusOf(each) & CLEARED_BY_POWER);
      // A request that is cut by the start-up may set a line flag anew, so only those that were set count.
      return wasSet
        ? verdict((wasSet & (isSet ?? 0)) === 0, statusChange(before, now))
        : notTried(statusChange(before, now), said('check.s100.noFlagSet'));
    }),
  },
  {
    id: 's100-ro8.outputsDrop',
    by: 'hands',
    claim: [
      'After a loss of power every output is open',
      'После потери питания все выходы разомкнуты',
      'Після втрати живлення всі виходи розімкнені',
    ],
    step: POWER_CYCLE,
    restsOn: ['presetOutputs'],
    check: afterRestart((before, now) => {
      const [was, is] = [closedOutputs(before.settings), closedOutputs(now.settings)];
      const evidence = said('check.s100.outputs', { before: outputsText(was), now: outputsText(is) });
      if (is.length > 0 && hasWatchdog(now) && sameValue(is, now.settings.fallbackOutputs ?? is))
        return notTried(evidence, said('check.s100.mayBeFallback'));
      return was.length + is.length === 0
        ? notTried(evidence, said('check.s100.noOutputOn'))
        : verdict(is.length === 0, evidence);
    }),
  },
  {
    id: 's100-ro8.watchdog',
    by: 'word',
    claim: [
      'One of 45005, 45028 and 45026 holds the fallback state, the coils show that state, and a tick is 100 ms',
      'Состояние замещения хранится в 45005, 45028 или 45026, оно видно на выходах, а шаг таймера — 100 мс',
      'Стан заміщення зберігається в 45005, 45028 або 45026, його видно на виходах, а крок таймера — 100 мс',
    ],
    how: [
      'The watchdog test passes, if need be with a register that it offers. Time it with a long timeout.',
      'Проверка охранного таймера проходит, при необходимости с предложенным ею регистром. Засеките время при большом таймауте.',
      'Перевірка охоронного таймера проходить, за потреби із запропонованим нею регістром. Засічіть час за великого тайм-ауту.',
    ],
    restsOn: WATCHDOG_KEYS,
  },
];
