import type { Examination } from '@shared/api/writing';
import { toHex } from '@shared/bytes';
import {
  BYTE,
  hexOf,
  isPossibleScale,
  modelOf,
  scaleText,
  storedScale,
  wordIn,
} from '@shared/devices/pit-me/database';
import type { PitMeLive, PitMeModel } from '@shared/devices/pit-me/live';
import { sensorsMatching } from '@shared/devices/pit-me/profile';
import { agrees, inOtherByteOrder, probeIn } from '@shared/devices/pit-me/range';
import { UNITS } from '@shared/devices/setting';
import type { Text } from '@shared/i18n/text';
import { sequence } from '@shared/numbers';
import type { Station } from '../../../bus/station';
import { FUNCTION, readDatabase } from '../../../drivers/pit-me/functions';
import { DRIVERS } from '../../../drivers/registry';
import type { Assumption } from '../assumption';
import { answerTo, notTried, said, together, verdict } from '../verdicts';
import { alarmVerdict } from './alarms';

/** Half of what a reading may be off its curve. */
const STEADY_WITHIN_CELSIUS = 0.15;

export const liveOf = ({ live }: Examination) => live as PitMeLive;

export const onlyOn = (model: PitMeModel) => (fresh: Examination) =>
  modelOf(fresh.image) !== model && said('check.pit.otherModel');

export const withoutReading = ({ live }: Examination) =>
  live.channels[0]?.state !== 'ok' && said('check.noReading');

const modelInBytes = ({ image }: Examination) => modelOf({ ...image, facts: {} });

/** The sensors of each model whose curve passes through the reading. */
function curvesThrough(fresh: Examination): { own: string[]; other: string[]; evidence: Text } {
  const { channels, signal } = liveOf(fresh);
  const celsius = channels[0]?.temperature ?? NaN;
  const through = (model: PitMeModel) => sensorsMatching(model, celsius, signal ?? NaN).map(({ id }) => id);
  const isRtd = modelInBytes(fresh) === 'rtd';
  const [own, other] = [through(isRtd ? 'rtd' : 'thermocouple'), through(isRtd ? 'thermocouple' : 'rtd')];
  const unit = UNITS[isRtd === (own.length > 0 || other.length === 0) ? 'ohm' : 'mV'];
  const sensors = [...own, ...other].join(', ') || said('value.none');
  return {
    own,
    other,
    evidence: said('check.pit.curves', { celsius, signal: signal ?? NaN, unit, sensors }),
  };
}

async function isSteady({ live, image }: Examination, station: Station): Promise<boolean> {
  for (let look = 0; look < 2; look++) {
    const { channels } = await DRIVERS['pit-me'].readLive(station, image);
    const change = (channels[0]?.temperature ?? Infinity) - (live.channels[0]?.temperature ?? 0);
    if (Math.abs(change) > STEADY_WITHIN_CELSIUS) return false;
  }
  return true;
}

const bytesIn = ({ image }: Examination, first: number, last: number) =>
  said('check.pit.bytes', { first, last, hex: hexOf(image.cells, sequence(first, last)) });

export const READ_ROWS: Assumption[] = [
  {
    id: 'pit-me.identity',
    by: 'read',
    claim: [
      'Function 17 reports 1 input and 2 outputs',
      'Функция 17 сообщает 1 вход и 2 выхода',
      'Функція 17 повідомляє 1 вхід і 2 виходи',
    ],
    async gate(station) {
      const { value, evidence } = await answerTo(
        said('check.function', { number: FUNCTION.identify }),
        station.ask([FUNCTION.identify], { length: 'counted', starts: [[FUNCTION.identify]] }),
        toHex,
      );
      return verdict(value?.subarray(1, 4).join() === '3,1,2', evidence);
    },
  },
  {
    id: 'pit-me.database',
    by: 'read',
    claim: [
      'Function 68 gives the 40 bytes of the database',
      'Функция 68 выдаёт 40 байт базы данных',
      'Функція 68 видає 40 байтів бази даних',
    ],
    async gate(station) {
      const asked = said('check.function', { number: FUNCTION.readDatabase });
      const { value, evidence } = await answerTo(asked, readDatabase(station));
      return verdict(value !== undefined, evidence);
    },
  },
  {
    id: 'pit-me.rangeOrder',
    by: 'read',
    claim: [
      'The range is stored low byte first',
      'Диапазон хранится младшим байтом вперёд',
      'Діапазон зберігається молодшим байтом уперед',
    ],
    restsOn: ['setpoint1', 'setpoint2', 'rangeStart', 'rangeEnd'],
    check({ image: { cells, facts } }) {
      const [stored, swapped, probe] = [storedScale(cells), inOtherByteOrder(cells), probeIn(facts)];
      const range = said('check.pit.range', { range: scaleText(stored) });
      if (!probe) return isPossibleScale(stored) ? notTried(said('check.noReading')) : verdict(false, range);
      const evidence = together(range, said('check.pit.probe', { ...probe }));
      const [ours, other] = [stored, swapped].map((each) => isPossibleScale(each) && agrees(each, probe));
      return ours && other ? notTried(evidence, said('check.fitsBoth')) : verdict(ours === true, evidence);
    },
  },
  {
    id: 'pit-me.curve',
    by: 'read',
    claim: [
      'Its °C lies within 0.3 °C + 0.2 % of a reference curve',
      'Его °C отличаются от эталонной кривой не более чем на 0,3 °C + 0,2 %',
      'Його °C відрізняються від еталонної кривої не більше ніж на 0,3 °C + 0,2 %',
    ],
    moot: withoutReading,
    async check(fresh, station) {
      const { own, other, evidence } = curvesThrough(fresh);
      const fits = own.length + other.length > 0;
      return fits || (await isSteady(fresh, station))
        ? verdict(fits, evidence)
        : notTried(evidence, said('check.pit.unsteady'));
    },
  },
  {
    id: 'pit-me.model',
    by: 'read',
    claim: [
      'Bytes 13-18 are zero on the RTD model only',
      'Байты 13-18 равны нулю только у ПИТ-ТС',
      'Байти 13-18 дорівнюють нулю лише в ПИТ-ТС',
    ],
    needs: ['pit-me.curve'],
    restsOn: ['rangeProfile', 'coldJunctionAdcStart', 'coldJunctionAdcEnd'],
    moot: withoutReading,
    check(fresh) {
      const { own, other, evidence } = curvesThrough(fresh);
      const both = together(bytesIn(fresh, 13, 18), evidence);
      return own.length > 0 === other.length > 0
        ? notTried(both, said('check.fitsBoth'))
        : verdict(own.length > 0, both);
    },
  },
  {
    id: 'pit-me.coefficient',
    by: 'read',
    claim: [
      'A thermocouple’s coefficient A1 is not zero',
      'Коэффициент А1 термопары не равен нулю',
      'Коефіцієнт А1 термопари не дорівнює нулю',
    ],
    needs: ['pit-me.model'],
    restsOn: ['rangeProfile'],
    moot: onlyOn('thermocouple'),
    check: (fresh) => verdict(wordIn(fresh.image.cells, BYTE.coldJunctionA1) !== 0, bytesIn(fresh, 17, 18)),
  },
  {
    id: 'pit-me.alarmFlags',
    by: 'read',
    claim: [
      'The two alarm flags follow the stored mode and setpoints',
      'Оба признака сигнализации соответствуют записанным типу и уставкам',
      'Обидві ознаки сигналізації відповідають записаним типу й уставкам',
    ],
    restsOn: ['alarmMode', 'setpoint1', 'setpoint2'],
    moot: withoutReading,
    check: alarmVerdict,
  },
];
