import type { Settling } from '@shared/api/pit-me/jobs';
import type { Examination } from '@shared/api/writing';
import { ERROR_LIMIT_PERCENT, SETTLING_SECONDS, type Taken } from '@shared/devices/pit-me/accuracy';
import type { Scale } from '@shared/devices/pit-me/database';
import type { PitMeLive } from '@shared/devices/pit-me/live';
import { refuse } from '@shared/failure';
import { DEMO_PORT } from '@shared/port';
import { now, sleep } from '../../../time';
import type { Job, JobUnit } from '../job';

const LOOK_EVERY_MS = 500;

export interface Settled extends Examination {
  live: PitMeLive;
  taken: Taken;
  /** Every reading of the wait, this one last. */
  looks: PitMeLive[];
}

/** Says at each look what the applied signal stands for, or refuses, so that nobody waits for a point in vain. */
type PointFor<Point> = (fresh: Examination) => Point;

async function look<Point>(
  unit: JobUnit,
  pointFor: PointFor<Point>,
  looks: PitMeLive[],
): Promise<Settled & { point: Point }> {
  const fresh = await unit.use((examination) => examination);
  const point = pointFor(fresh);
  const live = fresh.live as PitMeLive;
  const { temperature: reading = null, outOfRange } = live.channels[0] ?? {};
  if (reading === null && !outOfRange) throw refuse('pit.inputOpen');
  looks.push(live);
  return { ...fresh, live, looks, point, taken: { reading, outOfRange, settledSeconds: undefined } };
}

/**
 * Reads the unit once its reading has stood for the settling time; undefined if the job is stopped first. A unit that
 * is still settling cannot be told from a signal that was applied late, so a move towards the point begins the wait
 * again. A move away from it is another signal.
 */
export async function settledReading<Point extends { celsius: number }>(
  job: Job<{ settling?: Settling }>,
  { start, end }: Scale,
  pointFor: PointFor<Point>,
): Promise<(Settled & { point: Point }) | undefined> {
  const looks: PitMeLive[] = [];
  let anchor = await look(job.unit, pointFor, looks);
  if (job.signal.aborted) return undefined;
  // The virtual bench settles at once, and its records claim no wait.
  if (job.unit.target.port === DEMO_PORT) return anchor;

  const percent = ((anchor.point.celsius - start) / (end - start)) * 100;
  const offBy = ({ live }: Settled) => Math.abs(live.percent - percent);
  let until = 0;
  function begin(again: boolean) {
    until = now() + SETTLING_SECONDS * 1000;
    return job.save({ settling: { until: Date.now() + SETTLING_SECONDS * 1000, again } });
  }
  try {
    await begin(false);
    for (;;) {
      await sleep(Math.min(LOOK_EVERY_MS, until - now()), job.signal);
      if (job.signal.aborted) return undefined;
      const isDue = now() >= until;
      const seen = await look(job.unit, pointFor, looks);
      if (job.signal.aborted) return undefined;
      if (Math.abs(seen.live.percent - anchor.live.percent) > ERROR_LIMIT_PERCENT) {
        if (offBy(seen) >= offBy(anchor)) throw refuse('pit.signalChanged');
        anchor = seen;
        await begin(true);
      } else if (isDue) return { ...seen, taken: { ...seen.taken, settledSeconds: SETTLING_SECONDS } };
    }
  } finally {
    await job.save({ settling: undefined });
  }
}

/** No wait outlives a restart. */
export const withoutWait = <State extends { settling?: Settling }>(state: State): State =>
  state.settling ? { ...state, settling: undefined } : state;
