import { floatOf, hasBit, toSigned, wordAt } from '@shared/bytes';
import { cellsFrom, type Cells } from '@shared/devices/image';
import { DATABASE_LENGTH } from '@shared/devices/pit-me/database';
import type { Station } from '../../bus/station';

export const FUNCTION = {
  coils: 1,
  writeStatus: 14,
  identify: 17,
  readDatabase: 68,
  writeDatabase: 69,
  measurement: 71,
} as const;

/** The unit reports a broken line as -1.125 % of its scale, past the 1 % that a real reading may go. */
const LINE_BREAK_CODE = -90;

/** The code stops about 1 % past either end. The manual gives the top both as 8191 + 80 and as 0x2048, which is lower. */
const SATURATED_AT = { under: -80, over: 0x2048 };

export const saturationOf = (code: number): 'over' | 'under' | undefined =>
  code >= SATURATED_AT.over ? 'over' : code <= SATURATED_AT.under ? 'under' : undefined;

export async function readDatabase(station: Station): Promise<Cells> {
  const rule = { length: 2 + DATABASE_LENGTH, starts: [[FUNCTION.readDatabase, DATABASE_LENGTH]] };
  return cellsFrom(1, (await station.ask([FUNCTION.readDatabase], rule)).subarray(2));
}

export async function readMeasurement(station: Station) {
  // The manual's example gives the count as 5 before its 9 bytes.
  const rule = {
    length: 11,
    starts: [
      [FUNCTION.measurement, 9],
      [FUNCTION.measurement, 5],
    ],
  };
  const reply = await station.ask([FUNCTION.measurement, 0, 1], rule);
  const word = (offset: number) => toSigned(wordAt(reply, offset));
  const status = reply[4] ?? 0;
  const quality = { overflow: hasBit(status, 7), adcLow: hasBit(status, 6), adcHigh: hasBit(status, 5) };
  const open = quality.adcHigh || word(2) <= LINE_BREAK_CODE;
  return { code: word(2), quality, open, adc: word(5), coldJunctionCode: word(7), coldJunctionAdc: word(9) };
}

/** Setpoint 1, then setpoint 2; the unit sends them the other way round. */
export async function readAlarms(station: Station): Promise<boolean[]> {
  // The manual's example reply carries function 02.
  const reply = await station.ask([FUNCTION.coils, 0, 0, 0, 2], {
    length: 3,
    starts: [
      [FUNCTION.coils, 1],
      [2, 1],
    ],
  });
  return [1, 0].map((bit) => hasBit(reply[2] ?? 0, bit));
}

async function readFloat(station: Station, register: number): Promise<number> {
  const [high = 0, low = 0] = await station.readInput(register, 2);
  return floatOf(high, low);
}

export const readCelsius = (station: Station): Promise<number> => readFloat(station, 0);

export const readSignal = (station: Station): Promise<number> => readFloat(station, 2);

export const readCode = async (station: Station): Promise<number> =>
  toSigned((await station.readHolding(0, 1))[0] ?? 0);
