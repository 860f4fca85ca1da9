import { changedCells, type Cells, type Image } from '@shared/devices/image';
import { ALL_BYTES, BYTE, PRIVILEGED_BYTES } from '@shared/devices/pit-me/database';
import { fail } from '@shared/failure';
import { mirrorOf } from '../../bus/request';
import { exceptionOf, ifAnswered, isSilence, type Station } from '../../bus/station';
import { now, sleep } from '../../time';
import type { StepOutcome, WriteStep } from '../driver';
import { FUNCTION, readDatabase } from './functions';

const STATUS = { eepromError: 5, busy: 6, refused: 7 } as const;
const WAIT_BEFORE_POLLING_MS = 500;
const POLL_INTERVAL_MS = 100;
const BUSY_DEADLINE_MS = 5000;
const MOST_SILENT_POLLS = 4;
const MOST_WRITES = 3;

/** Polls function 14 at each address where the unit may be. */
async function awaitWrite(places: Station[]): Promise<'done' | 'silent' | 'busy' | number> {
  const deadline = now() + BUSY_DEADLINE_MS;
  for (let silent = 0; silent < MOST_SILENT_POLLS;) {
    const place = places[silent % places.length]?.with({
      attempts: 1,
      alsoFrom: places.at(-1)?.route.address,
    });
    try {
      await place?.ask([FUNCTION.writeStatus], mirrorOf([FUNCTION.writeStatus]));
      return 'done';
    } catch (error) {
      const exception = exceptionOf(error);
      if (isSilence(error)) silent++;
      else if (exception === undefined) throw error;
      else if (exception !== STATUS.busy) return exception;
      else if (now() > deadline) return 'busy';
      else await sleep(POLL_INTERVAL_MS);
    }
  }
  return 'silent';
}

async function findDatabase(places: Station[]): Promise<{ station: Station; cells: Cells }> {
  for (const station of places.toReversed()) {
    const cells = await ifAnswered(readDatabase(station));
    if (cells) return { station, cells };
  }
  throw fail('write.lostContact', { addresses: places.map(({ route }) => route.address).join(', ') });
}

async function writeBytes(start: Station, bytes: number[], after: Cells): Promise<StepOutcome> {
  // Read again, in case the unit itself derived something from the step before.
  const before = await readDatabase(start);
  const payload = ALL_BYTES.map((byte) => (bytes.includes(byte) ? after : before)[byte] ?? 0);
  const moves = bytes.includes(BYTE.address);
  const privileged = bytes.some((byte) => PRIVILEGED_BYTES.includes(byte));
  let station = start;
  let eepromFailed = false;

  for (let write = 1; write <= MOST_WRITES; write++) {
    const places =
      moves && station === start ? [start, start.at({ address: after[BYTE.address] })] : [station];
    await ifAnswered(station.ask([FUNCTION.writeDatabase, ...payload]));
    await sleep(WAIT_BEFORE_POLLING_MS);
    const answer = await awaitWrite(places);
    if (answer === STATUS.refused) throw fail('pit.jumperMissing');
    if (answer === 'busy') return { status: 'failed', message: { code: 'pit.staysBusy' } };
    if (answer === 'done' || answer === STATUS.eepromError) eepromFailed = answer !== 'done';

    // Read before sending again: after a lost poll reply, "no write under way" can mean that it is over.
    const found = await findDatabase(places).catch((error: unknown) => {
      if (!eepromFailed) throw error;
    });
    if (!found) break;
    station = found.station;
    if (eepromFailed) continue;
    if (bytes.every((byte) => found.cells[byte] === after[byte])) {
      const message = privileged ? ({ code: 'pit.removeJumper' } as const) : undefined;
      return { station, message, status: moves && station === start ? 'pending' : undefined };
    }
    if (answer === 'done')
      throw fail(
        privileged && bytes.every((byte) => found.cells[byte] === before[byte])
          ? 'pit.jumperMissing'
          : 'write.readsBackWrong',
      );
  }
  // After an EEPROM error the unit may show new bytes that a power cycle would lose.
  return {
    station,
    status: 'failed',
    message: {
      code: eepromFailed ? 'pit.eepromError' : 'pit.writeNotTaken',
      params: { attempts: MOST_WRITES },
    },
  };
}

/**
 * The bytes that need jumper S1 go first and alone. Without the jumper the unit then stays as it was, and
 * coefficient A1 never shares a write with the sensor type, which the manual forbids.
 */
export function pitMeSteps(before: Image, after: Image): WriteStep[] {
  const changed = changedCells(before.cells, after.cells);
  const privileged = changed.filter((byte) => PRIVILEGED_BYTES.includes(byte));
  return [privileged, changed.filter((byte) => !privileged.includes(byte))]
    .filter((cells) => cells.length > 0)
    .map((cells) => ({
      cells,
      link: cells.includes(BYTE.address) ? 'moves' : undefined,
      run: (station) => writeBytes(station, cells, after.cells),
    }));
}
