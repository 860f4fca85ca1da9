import type { Examination } from '@shared/api/writing';
import { ageShownBy, POINT_KEYS } from '@shared/devices/pit-me/calibration';
import type { Assumption } from '../assumption';
import { notTried, readingOf, said, together, verdict } from '../verdicts';
import { liveOf, onlyOn, withoutReading } from './reads';

const CONVERTER_END = 32767;

const stateOf = ({ live }: Examination) => live.channels[0]?.state;

function inputOf(now: Examination) {
  const { code, adc } = liveOf(now);
  return together(
    readingOf(now, (index) => index === 0),
    said('check.pit.codes', { code, adc }),
  );
}

function coldJunctionOf(now: Examination) {
  const { adc = 0, temperature = NaN } = liveOf(now).coldJunction ?? {};
  return {
    isOpen: Math.abs(adc) >= CONVERTER_END,
    temperature,
    evidence: said('check.pit.coldJunction', { adc, temperature }),
  };
}

const OPEN_INPUT = {
  how: ['Disconnect the sensor.', 'Отсоедините датчик.', 'Від’єднайте датчик.'],
} as const;

export const HAND_ROWS: Assumption[] = [
  {
    id: 'pit-me.openInput',
    by: 'hands',
    claim: [
      'A broken line shows as ADC over range, or as a code of −90 or less',
      'Обрыв линии виден как переполнение АЦП или как код −90 и ниже',
      'Обрив лінії видно як переповнення АЦП або як код −90 і нижче',
    ],
    step: OPEN_INPUT,
    check: (_, now) => verdict(stateOf(now) === 'open', inputOf(now)),
  },
  {
    id: 'pit-me.coldJunctionAlone',
    by: 'hands',
    claim: [
      'The cold junction is measured while the thermocouple input is open',
      'ТХС измеряется и при разомкнутом входе термопары',
      'ТХС вимірюється і за розімкненого входу термопари',
    ],
    step: OPEN_INPUT,
    restsOn: ['coldJunctionAdcStart', 'coldJunctionAdcEnd'],
    needs: ['pit-me.model'],
    moot: onlyOn('thermocouple'),
    check(before, now) {
      const [was, is] = [coldJunctionOf(before), coldJunctionOf(now)];
      if (was.isOpen || stateOf(now) !== 'open') return notTried(is.evidence, said('check.pit.notAlone'));
      // A hand at the terminals warms the sensor a little.
      return verdict(!is.isOpen && Math.abs(is.temperature - was.temperature) < 10, is.evidence);
    },
  },
  {
    id: 'pit-me.coldJunctionBreak',
    by: 'hands',
    claim: [
      'A break of the cold-junction sensor gives an ADC code of ±32767',
      'Обрыв датчика ТХС даёт код АЦП ±32767',
      'Обрив датчика ТХС дає код АЦП ±32767',
    ],
    step: {
      how: [
        'Take the compensation board off.',
        'Снимите компенсационную плату.',
        'Зніміть компенсаційну плату.',
      ],
    },
    restsOn: ['coldJunctionAdcStart', 'coldJunctionAdcEnd'],
    needs: ['pit-me.model'],
    moot: onlyOn('thermocouple'),
    check: (_, now) => verdict(coldJunctionOf(now).isOpen, coldJunctionOf(now).evidence),
  },
  {
    id: 'pit-me.shortedInput',
    by: 'hands',
    claim: [
      'A shorted RTD shows as ADC under range',
      'Замыкание ТС видно как выход АЦП за нижний предел',
      'Замикання ТО видно як вихід АЦП за нижню межу',
    ],
    step: { how: ['Short the input.', 'Замкните вход накоротко.', 'Замкніть вхід накоротко.'] },
    needs: ['pit-me.model'],
    moot: onlyOn('rtd'),
    check: (_, now) => verdict(stateOf(now) === 'short', inputOf(now)),
  },
  {
    id: 'pit-me.overRange',
    by: 'hands',
    claim: [
      'Over the range the code is 8264 or more, and the signal is still measured',
      'Выше диапазона код равен 8264 и более, а сигнал по-прежнему измеряется',
      'Вище діапазону код дорівнює 8264 і більше, а сигнал і далі вимірюється',
    ],
    step: {
      how: [
        'Apply a signal about a tenth of the range above its end.',
        'Подайте сигнал примерно на десятую часть диапазона выше его конца.',
        'Подайте сигнал приблизно на десяту частину діапазону вище його кінця.',
      ],
    },
    restsOn: ['adcStart', 'adcEnd'],
    check: (_, now) =>
      verdict(now.live.channels[0]?.outOfRange === 'over' && liveOf(now).signal !== null, inputOf(now)),
  },
  {
    id: 'pit-me.age',
    by: 'word',
    claim: [
      'The ADC code and the signal show whether it was made before 12.2018',
      'По коду АЦП и сигналу видно, выпущен ли он до 12.2018',
      'За кодом АЦП і сигналом видно, чи випущено його до 12.2018',
    ],
    how: [
      'Compare with the date on its label.',
      'Сравните с датой на табличке.',
      'Порівняйте з датою на табличці.',
    ],
    restsOn: ['adcStart', 'adcEnd', 'rangeProfile'],
    moot: withoutReading,
    shown: (fresh) =>
      said(ageShownBy(fresh.settings, liveOf(fresh)) === 'older' ? 'check.pit.older' : 'check.pit.newer'),
  },
  {
    id: 'pit-me.calibration',
    by: 'word',
    claim: [
      'A steady input stays within 12 ADC codes, and drift within 2 % of the span (4 % on an older unit and the cold junction)',
      'Стабильный вход колеблется в пределах 12 кодов АЦП, а дрейф — в пределах 2 % шкалы (4 % у старых приборов и ТХС)',
      'Стабільний вхід коливається в межах 12 кодів АЦП, а дрейф — у межах 2 % шкали (4 % у старих приладів і ТХС)',
    ],
    how: [
      'In Calibration, a sound unit’s points are captured, and the review shows no danger.',
      'В «Калибровке» точки исправного прибора снимаются, и перед записью нет сообщения об опасности.',
      'У «Калібруванні» точки справного приладу знімаються, і перед записом немає повідомлення про небезпеку.',
    ],
    restsOn: [...POINT_KEYS],
  },
  {
    id: 'pit-me.uncompensated',
    by: 'word',
    claim: [
      'The ADC code needs no cold-junction correction for calibrating',
      'При калибровке коду АЦП не нужна поправка на ТХС',
      'Під час калібрування коду АЦП не потрібна поправка на ТХС',
    ],
    how: [
      'Calibrate it: the check that follows passes.',
      'Откалибруйте его: следующая за этим проверка проходит.',
      'Відкалібруйте його: наступна за цим перевірка проходить.',
    ],
    restsOn: ['adcStart', 'adcEnd'],
    needs: ['pit-me.model'],
    moot: onlyOn('thermocouple'),
  },
  {
    id: 'pit-me.profile',
    by: 'word',
    claim: [
      'Bytes 10-11 and 17-38 are all that a range needs',
      'Для диапазона достаточно байтов 10-11 и 17-38',
      'Для діапазону достатньо байтів 10-11 і 17-38',
    ],
    how: [
      'Apply another unit’s range profile: the check that follows passes.',
      'Примените профиль диапазона другого прибора: следующая за этим проверка проходит.',
      'Застосуйте профіль діапазону іншого приладу: наступна за цим перевірка проходить.',
    ],
    restsOn: ['rangeProfile'],
  },
];
