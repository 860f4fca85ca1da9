import {
  VERIFICATION,
  verificationStages,
  type VerificationSetUp,
  type VerificationState,
} from '@shared/api/pit-me/jobs';
import type { Review } from '@shared/api/writing';
import { isComplete, isOutdated, plannedPoints } from '@shared/devices/pit-me/checking';
import {
  calibrationOf,
  sameCalibration,
  verificationPoints,
  type CheckPoint,
} from '@shared/devices/pit-me/verification';
import { newId } from '@shared/ids';
import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import type { Job, JobUnit, Procedure } from '../job';
import { capturedCodes, capturePoint, planAdjusting } from './adjusting';
import { checkMeasuring, withReading } from './checking';
import { refuseUnless, stepAfter } from './stages';
import { capturedIn, refuseToLose, takenIn, unfinishedIn, withCodesOf } from './taken-points';
import { fileRecord } from './verification-record';

type Verifying = Job<VerificationState>;
type Intent = z.infer<typeof VERIFICATION.intent>;

const afresh = (rows: CheckPoint[]) => ({
  asFound: { rows },
  asLeft: { rows },
  adjusting: undefined,
  adjustedTo: undefined,
});

/** The record so far stays on file as it is. */
const anotherRecord = () => ({ recordId: newId(), record: undefined });

async function pointsFor(
  unit: JobUnit,
  { measuring, coldJunction }: VerificationSetUp,
): Promise<CheckPoint[]> {
  await unit.use((fresh) => checkMeasuring(fresh, measuring));
  return verificationPoints(measuring, coldJunction);
}

async function setUpAgain(job: Verifying, setUp: VerificationSetUp, discard?: boolean): Promise<void> {
  const { asFound, adjusting } = job.state;
  refuseUnless(!adjusting?.written);
  const rows = await pointsFor(job.unit, setUp);
  const isSamePlan = isDeepStrictEqual(rows, plannedPoints(asFound));
  if (!isSamePlan) refuseToLose(takenIn(asFound) + capturedIn(adjusting), discard);
  await job.save({
    step: 'asFound',
    setUp,
    ...(!isSamePlan && { ...afresh(rows), ...anotherRecord() }),
  });
}

async function recordPoint(job: Verifying, row: number): Promise<void> {
  const fresh = await job.unit.use((examination) => examination);
  const { setUp, adjusting } = job.state;
  checkMeasuring(fresh, setUp.measuring);
  const pass = adjusting?.written ? 'asLeft' : 'asFound';
  const taken = withReading(job.state[pass], row, fresh);
  await job.save({ held: taken.calibration });
  if (!isOutdated(job.state[pass], fresh.settings)) return job.save({ [pass]: taken });

  await fileRecord(job);
  await job.save(
    pass === 'asLeft'
      ? { ...(job.state.record?.asLeft && anotherRecord()), asLeft: taken }
      : { ...afresh(plannedPoints(taken)), ...anotherRecord(), step: 'asFound', asFound: taken },
  );
}

function enterLoopCurrent(job: Verifying, row: number, loopCurrent: number | undefined): Promise<void> {
  const pass = job.state.adjusting?.written ? 'asLeft' : 'asFound';
  const checking = job.state[pass];
  const rows = checking.rows.map((point, index) => (index === row ? { ...point, loopCurrent } : point));
  return job.save({ [pass]: { ...checking, rows } });
}

const readCalibration = (job: Verifying) =>
  job.unit.use(({ settings }) => calibrationOf(settings)).catch(() => undefined);

/** A backup may have been restored since the readings were taken. */
async function fileAsItStands(job: Verifying): Promise<void> {
  const held = job.state.record && (await readCalibration(job));
  if (held) await job.save({ held });
  await fileRecord(job);
}

/** Finds out what a write that did not end well has left. If the unit cannot be read, it counts as adjusted. */
async function settleAdjustment(job: Verifying): Promise<void> {
  const held = await readCalibration(job);
  const found = job.state.asFound.calibration ?? {};
  if (held) await job.save({ adjustedTo: sameCalibration(held, found) ? undefined : held });
}

async function reviewAdjustment(job: Verifying): Promise<Review> {
  const { adjusting, asFound } = job.state;
  refuseUnless(adjusting && isComplete(asFound));
  const codes = capturedCodes(adjusting);
  const review: Review = await job.unit.review(codes, 'calibration', {
    async before() {
      await job.save({ adjustedTo: calibrationOf({ ...review.settings, ...codes }) });
      await fileRecord(job);
    },
    async after(result) {
      await (result?.ok ? job.save({ adjusting: { ...adjusting, written: true } }) : settleAdjustment(job));
      await fileRecord(job);
    },
  });
  return review;
}

async function carryOut(job: Verifying, intent: Exclude<Intent, { do: 'review' }>): Promise<void> {
  const { step, adjusting } = job.state;
  switch (intent.do) {
    case 'setUp':
      return setUpAgain(job, intent.setUp, intent.discard);
    case 'move':
      // No step may be left, and no record shown, while the record cannot be saved.
      await fileAsItStands(job);
      return job.save({ step: stepAfter(verificationStages(job.state), step, intent) });
    case 'record':
      return recordPoint(job, intent.row);
    case 'loopCurrent':
      return enterLoopCurrent(job, intent.row, intent.milliamps);
    case 'decide': {
      refuseUnless(step === 'decision');
      const { adjustment, discard } = intent;
      const planned = adjustment && (await job.unit.use((fresh) => planAdjusting(fresh, adjustment)));
      const next = planned && withCodesOf(adjusting, planned);
      refuseToLose(capturedIn(adjusting) - capturedIn(next), discard);
      return job.save({ adjusting: next });
    }
    case 'capture':
      return capturePoint(job.unit, adjusting, intent, (next) => job.save({ adjusting: next }));
  }
}

export const verification: Procedure<VerificationSetUp, Intent, VerificationState> = {
  kind: VERIFICATION,
  type: 'pit-me',
  begin: async (setUp, { unit }) => ({
    step: 'asFound',
    setUp,
    ...afresh(await pointsFor(unit, setUp)),
    ...anotherRecord(),
  }),

  async act(job, intent) {
    if (intent.do === 'review') return reviewAdjustment(job);
    await carryOut(job, intent);
    await fileRecord(job);
  },

  checkEnding: ({ asFound, adjusting, asLeft }) =>
    refuseToLose(unfinishedIn(asFound) + capturedIn(adjusting) + unfinishedIn(asLeft)),

  async ended(job) {
    if (job.state.adjustedTo && !job.state.adjusting?.written) await settleAdjustment(job);
    await fileAsItStands(job);
  },
};
