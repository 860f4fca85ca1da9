import { sameBits, type Bits, type Cells, type Image } from '@shared/devices/image';
import { ALL_BYTES, BYTE } from '@shared/devices/pit-me/database';
import { jointMask, lessonsIn, privilegedBits } from '@shared/devices/pit-me/learned';
import { spareIn } from '@shared/devices/pit-me/spare-bits';
import { fail, failedWith, toFailure } from '@shared/failure';
import type { MessageCode } from '@shared/i18n/message';
import { describeDialect } from '@shared/line';
import { mirrorOf } from '../../bus/request';
import { exceptionOf, ifAnswered, isHeard, isSilence, type Station } from '../../bus/station';
import { now, sleep } from '../../time';
import type { StepOutcome, Witness, WriteStep } from '../driver';
import { FUNCTION, readDatabase } from './functions';

const STATUS = { eepromError: 5, busy: 6, refused: 7 } as const;
const WAIT_BEFORE_POLLING_MS = 500;
const POLL_INTERVAL_MS = 100;
const BUSY_DEADLINE_MS = 5000;
const MOST_SILENT_POLLS = 4;
const MOST_WRITES = 3;

const maskIn = (bits: Bits, byte: number): number => bits.find(([own]) => own === byte)?.[1] ?? 0;

const askStatus = (place: Station) =>
  place
    .with({ hearsBusy: true, mayRefuse: true })
    .ask([FUNCTION.writeStatus], mirrorOf([FUNCTION.writeStatus]));

/** Polls function 14 at each address where the unit may be. */
async function awaitWrite(places: Station[]): Promise<'done' | 'silent' | 'busy' | number> {
  const deadline = now() + BUSY_DEADLINE_MS;
  for (let silent = 0; silent < MOST_SILENT_POLLS || places[0]?.mayBeStoring;) {
    const place = places[silent % places.length]?.with({
      attempts: 1,
      alsoFrom: places.at(-1)?.route.address,
    });
    try {
      if (place) await askStatus(place);
      return 'done';
    } catch (error) {
      const exception = exceptionOf(error);
      if (isSilence(error)) silent++;
      else if (exception === undefined) throw error;
      else if (exception !== STATUS.busy) return exception;
      else if (now() > deadline) return 'busy';
      await sleep(POLL_INTERVAL_MS);
    }
  }
  return 'silent';
}

/** Function 14 is asked, since a gateway may answer a read from its cache. */
const hasLeft = async (place: Station): Promise<boolean> => !(await isHeard(askStatus(place.patiently())));

/** Reads the unit where it is now. At a new address, what answers must first show that it is the same unit. */
async function findDatabase(
  station: Station,
  newPlace: Station | undefined,
  witness: Witness,
): Promise<{ station: Station; cells: Cells }> {
  if (newPlace) {
    const seen = await witness.at(newPlace);
    // A twin can show the very same cells; only the old place falling silent proves the move.
    if (seen.is === 'ours' && (await hasLeft(station))) return { station: newPlace, cells: seen.image.cells };
    if (seen.is !== 'nobody')
      throw fail('write.anotherAtNewPlace', {
        address: newPlace.route.address,
        line: describeDialect(newPlace.route),
      });
  }
  const cells = await ifAnswered(readDatabase(station));
  if (cells) return { station, cells };
  const places = newPlace ? [station, newPlace] : [station];
  throw fail('write.lostContact', { addresses: places.map(({ route }) => route.address).join(', ') });
}

/**
 * After an EEPROM error the unit may show new bytes that a power cycle would lose, and it reports the error only once.
 * So reading back proves nothing by itself: the write is repeated until function 14 is heard to say "done".
 */
async function writeBits(
  start: Station,
  bits: Bits,
  wanted: Image,
  privileged: boolean,
  witness: Witness,
): Promise<StepOutcome> {
  const after = wanted.cells;
  // Read again, in case the unit itself derived something from the step before.
  const before = await readDatabase(start);
  const payload = ALL_BYTES.map(
    (byte) => ((after[byte] ?? 0) & maskIn(bits, byte)) | ((before[byte] ?? 0) & ~maskIn(bits, byte)),
  );
  const moves = maskIn(bits, BYTE.address) !== 0 && after[BYTE.address] !== start.route.address;
  let station = start;
  let cells = before;
  let eepromFailed = false;
  let isDone = false;
  const holds = (image: Cells) => sameBits(bits, cells, image);
  const failed = (code: MessageCode): StepOutcome => ({
    station,
    status: 'failed',
    message: { code, params: { attempts: MOST_WRITES } },
  });

  try {
    for (let write = 1; write <= MOST_WRITES && !isDone; write++) {
      const newPlace = moves && station === start ? start.at({ address: after[BYTE.address] }) : undefined;
      await ifAnswered(station.ask([FUNCTION.writeDatabase, ...payload]));
      await sleep(WAIT_BEFORE_POLLING_MS);
      const answer = await awaitWrite(newPlace ? [station, newPlace] : [station]);
      if (answer === STATUS.refused) return failed('pit.jumperMissing');
      if (answer === 'busy') return failed('pit.staysBusy');
      isDone = answer === 'done';
      eepromFailed = answer === STATUS.eepromError || (eepromFailed && !isDone);
      ({ station, cells } = await findDatabase(station, newPlace, witness));
      const showsWrite = (read: Cells) => !isDone || sameBits(bits, read, after);
      cells =
        (await station.session.exchanger.cache?.readUntil(cells, () => readDatabase(station), showsWrite)) ??
        cells;
    }
  } catch (error) {
    if (eepromFailed) return failed('pit.eepromError');
    // The unit has said that it stored the write, so a later reading can still prove it.
    if (isDone && !failedWith(error, 'write.anotherAtNewPlace')) throw error;
    return { station, status: 'failed', unconfirmed: true, message: toFailure(error).problems[0] };
  }

  if (eepromFailed) return failed('pit.eepromError');
  if (!isDone)
    return holds(before)
      ? failed('pit.writeNotTaken')
      : { ...failed('pit.storingUnheard'), unconfirmed: true };
  if (!holds(after)) {
    if (privileged && holds(before)) return failed('pit.jumperMissing');
    const unexplained = ~jointMask(lessonsIn(wanted));
    const keptUnexplained =
      (spareIn(cells) ^ spareIn(after)) & ~(spareIn(cells) ^ spareIn(before)) & unexplained;
    return failed(keptUnexplained ? 'learn.mayNeedJumper' : 'write.readsBackWrong');
  }
  const message = privileged ? ({ code: 'pit.removeJumper' } as const) : undefined;
  return { station, message, status: moves && station === start ? 'pending' : undefined };
}

/**
 * The bits that need jumper S1 go first and alone. Without the jumper the unit then stays as it was, and
 * coefficient A1 never shares a write with the sensor type, which the manual forbids.
 */
export function pitMeSteps(before: Image, after: Image): WriteStep[] {
  const differing = (bits: Bits) => bits.filter((each) => !sameBits([each], before.cells, after.cells));
  const locked = differing(privilegedBits(after));
  const free = differing(ALL_BYTES.map((byte) => [byte, 0xff & ~maskIn(locked, byte)]));
  return [locked, free]
    .filter((bits) => bits.length > 0)
    .map((bits) => ({
      cells: bits.map(([byte]) => byte),
      bits,
      link: maskIn(bits, BYTE.address) ? 'moves' : undefined,
      showsUnstored: true,
      run: (station, witness) => writeBits(station, bits, after, bits === locked, witness),
    }));
}
