import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { changedCells } from '@shared/devices/image';
import { BYTE } from '@shared/devices/pit-me/database';
import type { Settings } from '@shared/devices/setting';
import { FUNCTION } from '../../../drivers/pit-me/functions';
import { now, sleep } from '../../../time';
import type { Spare, WriteRow } from '../assumption';
import { addressRow } from '../modbus-rows';
import { writeShown, said, together, verdict } from '../verdicts';
import { alarmVerdict } from './alarms';
import { liveOf, withoutReading } from './reads';

/** Section 2.11 gives the output this long to settle; no time is given for the alarms. */
const ALARMS_FOLLOW_WITHIN_MS = 15_000;
const LOOK_EVERY_MS = 500;
const REFUSAL = [FUNCTION.writeStatus | 0x80, 7].join();

/** All that needs no jumper, but the address: a unit may change any of it when it is written. */
const FREE_BYTES = [5, 6, 7, 8, 9, 39, 40];

const asTheyAre = ({ image }: Examination, bytes = FREE_BYTES): Settings =>
  Object.fromEntries(bytes.map((byte) => [`byte${byte}`, image.cells[byte] ?? 0]));

/** One code, which is 0.012 % of the range. */
const nudged = ({ image }: Examination, byte: number): Settings => ({
  [`byte${byte}`]: (image.cells[byte] ?? 0) ^ 1,
});

const MOVES_SETPOINT = [
  'Moves setpoint 1 by 0.012 % of the range, and back.',
  'Сдвигает уставку 1 на 0,012 % шкалы и обратно.',
  'Зсуває уставку 1 на 0,012 % шкали й назад.',
] as const;

async function alarmsFollow({ use }: Spare): Promise<Verdict> {
  for (const until = now() + ALARMS_FOLLOW_WITHIN_MS; ; await sleep(LOOK_EVERY_MS)) {
    const seen = await use(alarmVerdict);
    if (seen.status !== 'fails' || now() >= until) return seen;
  }
}

/** With both setpoints on one side of the reading, each mode gives other flags. */
async function tryModes(spare: Spare): Promise<Verdict> {
  const far = liveOf(spare.fresh).percent < 50 ? 90 : 10;
  const seen: Verdict[] = [];
  for (const alarmMode of ['high-low', 'low-low', 'high-high'])
    seen.push(
      await spare.tryOut(
        { alarmMode, setpoint1Percent: far, setpoint2Percent: far },
        () => alarmsFollow(spare),
        {
          back: asTheyAre(spare.fresh),
        },
      ),
    );
  return (
    seen.find(({ status }) => status === 'fails') ??
    seen.find(({ status }) => status === 'not-tried') ??
    verdict(true, together(...seen.map(({ evidence }) => evidence)))
  );
}

function repeatStored({ fresh, tryOut }: Spare): Promise<Verdict> {
  const back = asTheyAre(fresh);
  return tryOut(
    asTheyAre(fresh, [BYTE.setpoint1]),
    async ({ result }) => {
      // After a write that was not acknowledged, only a real change shows again what the unit has stored.
      if (!result.ok) await tryOut(nudged(fresh, BYTE.setpoint1), () => undefined, { back });
      return verdict(result.ok, writeShown(result));
    },
    { back, again: true, telling: ['pit.writeNotTaken'] },
  );
}

export const WRITE_ROWS: WriteRow[] = [
  {
    id: 'pit-me.readsBack',
    by: 'write',
    claim: [
      'After function 69, function 14 says "done" and the new bytes read back',
      'После функции 69 функция 14 отвечает «готово», и новые байты читаются',
      'Після функції 69 функція 14 відповідає «готово», і нові байти читаються',
    ],
    how: MOVES_SETPOINT,
    restsOn: 'all',
    check: ({ fresh, tryOut }) =>
      tryOut(
        nudged(fresh, BYTE.setpoint1),
        ({ result }) => verdict(result.results[0]?.status === 'verified', writeShown(result)),
        {
          back: asTheyAre(fresh),
          telling: ['write.readsBackWrong', 'write.collateral', 'pit.writeNotTaken', 'pit.jumperMissing'],
        },
      ),
  },
  {
    id: 'pit-me.otherBits',
    by: 'write',
    claim: [
      'Other bits survive a write',
      'Остальные биты при записи сохраняются',
      'Решта бітів під час запису зберігається',
    ],
    how: MOVES_SETPOINT,
    needs: ['pit-me.readsBack'],
    restsOn: 'all',
    check: ({ fresh, use, tryOut }) =>
      tryOut(
        nudged(fresh, BYTE.setpoint1),
        async () => {
          const changed = await use(({ image }) => changedCells(fresh.image.cells, image.cells));
          return verdict(
            changed.every((byte) => byte === BYTE.setpoint1),
            said('check.cellsChanged', { cells: changed.join(', ') }),
          );
        },
        { back: asTheyAre(fresh), telling: ['write.collateral'] },
      ),
  },
  {
    id: 'pit-me.repeatedWrite',
    by: 'write',
    claim: [
      'Function 14 says "done" also for a write that repeats the stored bytes',
      'Функция 14 отвечает «готово» и на запись уже хранящихся байтов',
      'Функція 14 відповідає «готово» і на запис уже збережених байтів',
    ],
    how: ['Writes what it holds.', 'Записывает то, что в нём уже есть.', 'Записує те, що в ньому вже є.'],
    needs: ['pit-me.otherBits'],
    check: repeatStored,
  },
  {
    id: 'pit-me.alarmModes',
    by: 'write',
    claim: [
      'Alarm modes 0, 1 and 2 are high-low, low-low and high-high',
      'Типы сигнализации 0, 1 и 2 — это MIN/MAX, MIN/MIN и MAX/MAX',
      'Типи сигналізації 0, 1 і 2 — це MIN/MAX, MIN/MIN і MAX/MAX',
    ],
    how: [
      'Sets each mode with both setpoints to one side of the reading. Outputs K1 and K2 switch.',
      'Задаёт каждый тип с обеими уставками по одну сторону от показания. Ключи K1 и K2 переключаются.',
      'Задає кожен тип з обома уставками по один бік від показів. Ключі K1 і K2 перемикаються.',
    ],
    needs: ['pit-me.otherBits', 'pit-me.alarmFlags'],
    restsOn: ['alarmMode', 'setpoint1', 'setpoint2'],
    moot: withoutReading,
    check: tryModes,
  },
  addressRow('pit-me.address', 'pit-me.otherBits'),
  {
    id: 'pit-me.jumper',
    by: 'write',
    isGuided: true,
    claim: [
      'Without jumper S1 it refuses a change of calibration, or keeps the old bytes',
      'Без перемычки S1 он отклоняет изменение калибровки или сохраняет прежние байты',
      'Без перемички S1 він відхиляє зміну калібрування або зберігає попередні байти',
    ],
    how: [
      'See that S1 is removed. The calibration is then sent one ADC code off, and put back if that is taken.',
      'Убедитесь, что S1 снята. Затем отправляется калибровка со сдвигом на один код АЦП; если она принята, возвращается прежняя.',
      'Переконайтеся, що S1 знято. Потім надсилається калібрування зі зсувом на один код АЦП; якщо його прийнято, повертається попереднє.',
    ],
    behaviours: {
      refuses: [
        'Without S1 it refuses such a write.',
        'Без S1 он отклоняет такую запись.',
        'Без S1 він відхиляє такий запис.',
      ],
      ignores: [
        'Without S1 it says "done" and keeps the old bytes.',
        'Без S1 он отвечает «готово» и сохраняет прежние байты.',
        'Без S1 він відповідає «готово» і зберігає попередні байти.',
      ],
    },
    needs: ['pit-me.otherBits'],
    restsOn: [
      'adcStart',
      'adcEnd',
      'coldJunctionAdcStart',
      'coldJunctionAdcEnd',
      'sensorCode',
      'rangeStart',
      'rangeEnd',
    ],
    check: ({ fresh, tryOut }) =>
      tryOut(
        nudged(fresh, BYTE.adcEnd),
        ({ result, frames }) =>
          verdict(
            !result.ok,
            writeShown({ ...result, problems: [] }),
            frames.some(({ pdu }) => pdu?.join() === REFUSAL) ? 'refuses' : 'ignores',
          ),
        { telling: ['pit.jumperMissing'] },
      ),
  },
];
