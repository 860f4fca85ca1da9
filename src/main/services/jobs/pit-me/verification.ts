import {
  VERIFICATION,
  verificationStages,
  type PointIntent,
  type VerificationSetUp,
  type VerificationState,
} from '@shared/api/pit-me/jobs';
import type { Review } from '@shared/api/writing';
import {
  isFinished,
  isOutdated,
  passFor,
  plannedPoints,
  planPass,
  withHeldSetpoints,
  type Checking,
} from '@shared/devices/pit-me/checking';
import { alarmSettingsOf } from '@shared/devices/pit-me/switching';
import { calibrationOf, sameCalibration } from '@shared/devices/pit-me/verification';
import type { Settings } from '@shared/devices/setting';
import { newId } from '@shared/ids';
import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import type { Job, JobUnit, Procedure } from '../job';
import { capturedCodes, capturePoint, planAdjusting } from './adjusting';
import { checkMeasuring, takenUnder } from './checking';
import { settledReading, withoutWait } from './settling';
import { refuseUnless, stepAfter } from './stages';
import { capturedIn, refuseToLose, takenIn, unfinishedIn, withCodesOf } from './taken-points';
import { takingOf } from './verification-points';
import { fileRecord } from './verification-record';

type Verifying = Job<VerificationState>;
type Intent = z.infer<typeof VERIFICATION.intent>;

const afresh = (planned: Checking) => ({
  asFound: planned,
  asLeft: planned,
  adjusting: undefined,
  adjustedTo: undefined,
});

/** The record so far stays on file as it is. */
const anotherRecord = () => ({ recordId: newId(), record: undefined });

const heldIn = (settings: Settings) => ({
  held: calibrationOf(settings),
  heldAlarms: alarmSettingsOf(settings),
});

const planFor = (unit: JobUnit, setUp: VerificationSetUp): Promise<Checking> =>
  unit.use((fresh) => {
    checkMeasuring(fresh, setUp.measuring);
    return planPass(fresh.settings, setUp);
  });

async function setUpAgain(job: Verifying, setUp: VerificationSetUp, discard?: boolean): Promise<void> {
  const { asFound, adjusting } = job.state;
  refuseUnless(!adjusting?.written);
  const planned = await planFor(job.unit, setUp);
  const isSamePlan = isDeepStrictEqual(planned.rows, plannedPoints(asFound));
  if (!isSamePlan) refuseToLose(takenIn(asFound) + capturedIn(adjusting), discard);
  await job.save({
    step: 'asFound',
    setUp,
    ...(!isSamePlan && { ...afresh(planned), ...anotherRecord() }),
  });
}

async function takePoint(job: Verifying, intent: PointIntent): Promise<void> {
  const { setUp, adjusting } = job.state;
  const pass = adjusting?.written ? 'asLeft' : 'asFound';
  const before = job.state[pass];
  // A wait that gives no point may have turned an alarm on all the same.
  if (before.alarms) await job.save({ [pass]: { ...before, alarms: undefined } });
  const fresh = await settledReading(job, setUp.measuring, (seen) => {
    checkMeasuring(seen, setUp.measuring);
    return takingOf(passFor(before, seen.settings, setUp), intent, setUp.measuring, seen.settings);
  });
  if (!fresh) return;
  const { settings, live } = fresh;
  const taken = { ...takenUnder(fresh.point.put(fresh), fresh), alarms: live.alarms };
  await job.save(heldIn(settings));
  if (!isOutdated(before, settings)) return job.save({ [pass]: taken });

  await fileRecord(job);
  await job.save(
    pass === 'asLeft'
      ? { ...(job.state.record?.asLeft && anotherRecord()), asLeft: taken }
      : { ...afresh(planPass(settings, setUp)), ...anotherRecord(), step: 'asFound', asFound: taken },
  );
}

function enterLoopCurrent(job: Verifying, row: number, loopCurrent: number | undefined): Promise<void> {
  const pass = job.state.adjusting?.written ? 'asLeft' : 'asFound';
  const checking = job.state[pass];
  const rows = checking.rows.map((point, index) => (index === row ? { ...point, loopCurrent } : point));
  return job.save({ [pass]: { ...checking, rows } });
}

const readSettings = (job: Verifying) => job.unit.use(({ settings }) => settings).catch(() => undefined);

/** A backup may have been restored since the readings were taken. */
async function fileAsItStands(job: Verifying): Promise<void> {
  const settings = job.state.record && (await readSettings(job));
  if (settings) await job.save(heldIn(settings));
  await fileRecord(job);
}

async function move(job: Verifying, intent: Extract<Intent, { do: 'move' }>): Promise<void> {
  // No step may be left, and no record shown, while the record cannot be saved.
  await fileAsItStands(job);
  const { step, setUp, heldAlarms } = job.state;
  // A pass ends with the setpoints that the unit holds. Its old points are kept until a new one is taken.
  const pass = heldAlarms &&
    (step === 'asFound' || step === 'asLeft') && {
      [step]: withHeldSetpoints(job.state[step], heldAlarms, setUp),
    };
  await job.save({ step: stepAfter(verificationStages({ ...job.state, ...pass }), step, intent) });
}

/** Finds out what a write that did not end well has left. If the unit cannot be read, it counts as adjusted. */
async function settleAdjustment(job: Verifying): Promise<void> {
  const settings = await readSettings(job);
  const held = settings && calibrationOf(settings);
  const found = job.state.asFound.calibration ?? {};
  if (held) await job.save({ adjustedTo: sameCalibration(held, found) ? undefined : held });
}

async function reviewAdjustment(job: Verifying): Promise<Review> {
  const { adjusting, asFound, setUp } = job.state;
  refuseUnless(adjusting && isFinished(asFound, setUp.measuring));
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
      return move(job, intent);
    case 'record':
    case 'switching':
    case 'shorted':
      return takePoint(job, intent);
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
  revive: withoutWait,
  begin: async (setUp, { unit }) => ({
    step: 'asFound',
    setUp,
    ...afresh(await planFor(unit, setUp)),
    ...anotherRecord(),
  }),

  async act(job, intent) {
    if (intent.do === 'review') return reviewAdjustment(job);
    await carryOut(job, intent);
    await fileRecord(job);
  },

  checkEnding: ({ asFound, adjusting, asLeft, setUp: { measuring } }) =>
    refuseToLose(unfinishedIn(asFound, measuring) + capturedIn(adjusting) + unfinishedIn(asLeft, measuring)),

  async ended(job) {
    if (job.state.adjustedTo && !job.state.adjusting?.written) await settleAdjustment(job);
    await fileAsItStands(job);
  },
};
