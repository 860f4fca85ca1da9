import { hexWord, toSigned, wordBytes } from '@shared/bytes';
import { cellsFrom, changedCells } from '@shared/devices/image';
import { s100Codec } from '@shared/devices/s100-ro8/codec';
import {
  CANDIDATE_SETTINGS,
  FALLBACK_CANDIDATES,
  OUTPUT_COUNT,
  REGISTER,
} from '@shared/devices/s100-ro8/settings';
import { routeIn } from '@shared/devices/target';
import { consecutiveRuns } from '@shared/numbers';
import { exceptionOf, ifAnswered, isBusy, isSilence, type Station } from '../../bus/station';
import type { Driver, WriteStep } from '../driver';

const UNLOCK_FUNCTION = 68;
const UNLOCK_KEY = 0xa55a;
const MOST_WRITES = 3;
const NO_SUCH_ADDRESS = 2;

const readOutputs = (station: Station) => station.readBits(1, 0, OUTPUT_COUNT);

const readFixedSettings = async (station: Station) =>
  cellsFrom(REGISTER.address, await station.readHolding(REGISTER.address, 5));

/** The unlock covers only the very next request, so a retry repeats both. */
export async function writeUnlocked(station: Station, first: number, values: number[]): Promise<void> {
  const once = station.with({ attempts: 1 });
  const head = [UNLOCK_FUNCTION, ...wordBytes(REGISTER.unlock), 0, 1];
  for (let write = 1; ; write++) {
    let isUnlocked = false;
    try {
      await once.ask([...head, 2, ...wordBytes(UNLOCK_KEY)], { length: head.length, starts: [head] });
      isUnlocked = true;
      return await once.with({ hearsBusy: true }).writeRegisters(first, values);
    } catch (error) {
      if (write === MOST_WRITES || !(isSilence(error) || (isUnlocked && isBusy(error)))) throw error;
      // The read also waits for a module that is still storing the write before.
      if ((await station.hasTaken(3, first, values, error)) && isUnlocked) return;
    }
  }
}

export const s100Driver: Driver = {
  async identify(station) {
    const [typeCode, firmware, build, serialNumber, date = 0, , crc = 0] = await station.readInput(
      REGISTER.identity,
      7,
    );
    const { settings, odd } = s100Codec.decode({ cells: await readFixedSettings(station), facts: {} });
    if (Object.keys(odd).length > 1) return undefined;
    await readOutputs(station);
    // The type code is not documented; a ninth coil gives away the module's larger relatives.
    if (await ifAnswered(station.with({ attempts: 2 }).readBits(1, OUTPUT_COUNT, 1))) return undefined;
    const manufactured = wordBytes(date)
      .map((part) => String(part).padStart(2, '0'))
      .join('.');
    return {
      identity: { typeCode, firmware, build, serialNumber, manufactured, programCrc: hexWord(crc) },
      storedLine: routeIn(settings),
    };
  },

  async readImage(station, { keys = [] } = {}) {
    const cells = {
      ...(await readFixedSettings(station)),
      ...cellsFrom(0, (await readOutputs(station)).map(Number)),
    };
    for (const register of FALLBACK_CANDIDATES) {
      try {
        Object.assign(cells, cellsFrom(register, await station.readHolding(register, 1)));
      } catch (error) {
        // After silence or any other exception the register may well exist, and the next one would be taken for it.
        if (exceptionOf(error) !== NO_SUCH_ADDRESS) throw error;
      }
    }
    const showsCandidates = CANDIDATE_SETTINGS.some(({ key }) => keys.includes(key));
    return { cells, facts: { ...(showsCandidates && { showsCandidates }) } };
  },

  async readLive(station) {
    const outputs = await readOutputs(station);
    const [status = 0, , , temperature = 0, lamps = 0] = await station.readInput(REGISTER.status, 5);
    return {
      type: 's100-ro8',
      channels: [],
      alarms: [],
      outputs,
      status,
      moduleTemperature: toSigned(temperature),
      lamps,
    };
  },

  steps({ cells: before }, { cells: after }) {
    const changed = changedCells(before, after);
    const valuesOf = (cells: number[]) => cells.map((cell) => after[cell] ?? 0);
    const outputs = consecutiveRuns(changed.filter((cell) => cell < OUTPUT_COUNT)).map(
      (cells): WriteStep => ({
        cells,
        run: (station) => station.writeCoils(cells[0], valuesOf(cells).map(Boolean)),
      }),
    );
    const groups = [
      ...changed.filter((cell) => cell >= REGISTER.watchdog).map((cell): [number] => [cell]),
      ...consecutiveRuns(changed.filter((cell) => cell >= REGISTER.address && cell < REGISTER.watchdog)),
    ];
    const settings = groups.map((cells): WriteStep => ({
      cells,
      waitsForRestart: true,
      run: (station) => writeUnlocked(station, cells[0], valuesOf(cells)),
    }));
    return [...outputs, ...settings];
  },
};
