import type { Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import { Failure, refuse } from '@shared/failure';
import type { TrafficEntry } from '@shared/traffic/entry';
import { isAbsence } from '../../drivers/registry';
import { now, sleep } from '../../time';
import type { HandsRow } from './assumption';
import { obstacleTo, settle, tableOf, type Checking } from './rows';
import { notTried, said } from './verdicts';

const LOOK_EVERY_MS = 500;
/** The slowest of the four types needs 15 s to show a change at its input. */
const SHOWS_WITHIN_MS = 16_000;
/** One look's worth of silence, so that a lost frame does not pass for a loss of power. */
const TIMEOUTS_OF_AN_OUTAGE = 3;

interface Look {
  seen?: Examination;
  silence?: unknown;
  frames: TrafficEntry[];
}

export interface Watch {
  rows: HandsRow[];
  first: Look & { seen: Examination };
}

async function look({ unit, tools }: Checking): Promise<Look> {
  const frames: TrafficEntry[] = [];
  try {
    return {
      frames,
      seen: await tools.ports.bus(unit.target.port).record(frames, () => unit.use((fresh) => fresh)),
    };
  } catch (silence) {
    if (!isAbsence(silence)) throw silence;
    return { frames, silence };
  }
}

const showsOutage = ({ seen, frames }: Look) =>
  !seen && frames.filter(({ kind }) => kind === 'timeout').length >= TIMEOUTS_OF_AN_OUTAGE;

const allHold = (verdicts: Verdict[]) =>
  verdicts.some(({ status }) => status === 'holds') && verdicts.every(({ status }) => status !== 'fails');

/** Takes the reading that the step is judged against, before hands touch anything. */
export async function beginWatch(job: Checking, id: string): Promise<Watch> {
  const byHand = tableOf(job).filter((row) => row.by === 'hands');
  const chosen = byHand.find((row) => row.id === id);
  if (!chosen) throw refuse('api.badCall', { detail: id });
  const { seen, silence, frames } = await look(job);
  if (!seen) throw silence;
  const obstacle = obstacleTo(job, chosen, seen);
  if (obstacle)
    throw new Failure('refused', [{ code: 'check.cannotTry', params: { reason: obstacle.evidence } }]);
  const rows = byHand.filter((row) => row.step === chosen.step && !obstacleTo(job, row, seen));
  return { rows, first: { seen, frames } };
}

/**
 * Ends by itself once the unit shows what is expected. Only the user's word that the step is done can fail a row.
 * Of all the looks, `kept` gets the frames of the first, of an outage, and of the last.
 */
export async function watch(job: Checking, { rows, first }: Watch, kept: TrafficEntry[]): Promise<void> {
  const { signal } = job;
  const { cutsPower } = rows[0]?.step ?? {};
  const judge = (seen: Examination) => rows.map((row) => row.check(first.seen, seen));
  const heldAlready = allHold(judge(first.seen));
  let outage: Look | undefined;
  let deadline = Infinity;

  for (await sleep(LOOK_EVERY_MS, signal); !signal.aborted; await sleep(LOOK_EVERY_MS, signal)) {
    const isDone = job.state.hands === 'done';
    if (isDone) deadline = Math.min(deadline, now() + SHOWS_WITHIN_MS);
    const last = await look(job);
    if (showsOutage(last)) outage ??= last;
    kept.splice(
      0,
      kept.length,
      ...first.frames,
      ...(outage === last ? [] : (outage?.frames ?? [])),
      ...last.frames,
    );
    if (signal.aborted) return;
    if (!last.seen && now() >= deadline) throw last.silence;
    if (!last.seen) continue;

    const wasMissed = cutsPower && !outage;
    const verdicts = wasMissed ? rows.map(() => notTried(said('check.noOutage'))) : judge(last.seen);
    const isShown = allHold(verdicts) && (isDone || cutsPower || !heldAlready);
    if (!isShown && now() < deadline && !(isDone && cutsPower)) continue;
    for (const [index, row] of rows.entries()) await settle(job, row, verdicts[index] as Verdict, last.seen);
    return;
  }
}
