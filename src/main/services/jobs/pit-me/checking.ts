import type { Settling } from '@shared/api/pit-me/jobs';
import type { Examination } from '@shared/api/writing';
import type { Image } from '@shared/devices/image';
import type { Taken } from '@shared/devices/pit-me/accuracy';
import { isOutdated, outcomeOf, plannedPoints, type Checking } from '@shared/devices/pit-me/checking';
import { modelOf, sameScale, scaleOf, scaleText } from '@shared/devices/pit-me/database';
import { modelFor } from '@shared/devices/pit-me/profile';
import { agrees, probeIn } from '@shared/devices/pit-me/range';
import { withFailedCheck, withTrustIn } from '@shared/devices/pit-me/trust';
import { calibrationOf, type Measuring } from '@shared/devices/pit-me/verification';
import { refuse } from '@shared/failure';
import type { Job } from '../job';
import { settledReading } from './settling';
import { refuseUnless } from './stages';

export function checkSensor({ image }: Examination, { sensor, start, end }: Measuring): void {
  if (start >= end) throw refuse('pit.startNotBelowEnd', { start, end });
  if (modelFor(sensor) !== modelOf(image)) throw refuse('pit.sensorOtherModel', { sensor });
}

/** Right °C prove nothing about the loop current unless the range is the unit's own. */
export function checkMeasuring(fresh: Examination, measuring: Measuring): void {
  checkSensor(fresh, measuring);
  const own = scaleOf(fresh.image);
  const probe = probeIn(fresh.image.facts);
  const stated = scaleText(measuring);
  if (own && !sameScale(own, measuring)) throw refuse('pit.otherRange', { stated, own: scaleText(own) });
  if (probe && !agrees(measuring, probe)) throw refuse('pit.labelContradicted', { label: stated });
}

export const withReading = (checking: Checking, index: number, taken: Taken): Checking => ({
  ...checking,
  rows: checking.rows.map((row, each) => (each === index ? { ...row, ...taken } : row)),
});

export const takenUnder = (checking: Checking, { settings, image }: Examination): Checking => ({
  ...checking,
  calibration: calibrationOf(settings),
  cells: image.cells,
});

export async function remember(
  { unit, tools: { units } }: Pick<Job<unknown>, 'unit' | 'tools'>,
  change: (memory: Image['facts']) => Image['facts'],
): Promise<void> {
  units.update(unit.id, { memory: change(units.get(unit.id)?.memory ?? {}) });
  await units.saved();
}

/** Takes one point of the check that follows a change. Its outcome stays with the unit, as a condition. */
export async function recordCheck(
  job: Job<{ check: Checking; settling?: Settling }>,
  row: number,
  measuring: Measuring,
): Promise<void> {
  const before = job.state.check;
  const fresh = await settledReading(job, measuring, (seen) => {
    checkMeasuring(seen, measuring);
    const point = before.rows[row];
    refuseUnless(point);
    return point;
  });
  if (!fresh) return;
  const kept = isOutdated(before, fresh.settings) ? { rows: plannedPoints(before) } : before;
  const check = takenUnder(withReading(kept, row, fresh.taken), fresh);
  const outcome = outcomeOf(check, measuring);
  if (outcome)
    await remember(job, (memory) =>
      (outcome === 'pass' ? withTrustIn : withFailedCheck)(memory, fresh.image.cells),
    );
  await job.save({ check });
}
