import {
  CALIBRATION,
  calibrationStages,
  type CalibrationSetUp,
  type CalibrationState,
} from '@shared/api/pit-me/jobs';
import { spotCheckPoints } from '@shared/devices/pit-me/verification';
import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import type { Job, JobUnit, Procedure } from '../job';
import { capturedCodes, capturePoint, planAdjusting } from './adjusting';
import { checkMeasuring, recordCheck } from './checking';
import { withoutWait } from './settling';
import { refuseUnless, stepAfter } from './stages';
import { capturedIn, refuseToLose, unfinishedIn, withCodesOf } from './taken-points';

const prepared = (unit: JobUnit, { measuring, ...adjustment }: CalibrationSetUp) =>
  unit.use((fresh): CalibrationState => {
    if (measuring) checkMeasuring(fresh, measuring);
    const rows = measuring ? spotCheckPoints(measuring) : [];
    return { step: 'fitJumper', measuring, adjusting: planAdjusting(fresh, adjustment), check: { rows } };
  });

async function setUpAgain(job: Job<CalibrationState>, setUp: CalibrationSetUp, discard?: boolean) {
  const { adjusting: before, measuring } = job.state;
  refuseUnless(!before.written);
  const next = await prepared(job.unit, setUp);
  const adjusting = withCodesOf(
    isDeepStrictEqual(measuring, next.measuring) ? before : undefined,
    next.adjusting,
  );
  refuseToLose(capturedIn(before) - capturedIn(adjusting), discard);
  await job.save({ ...next, adjusting });
}

function review(job: Job<CalibrationState>) {
  const { adjusting } = job.state;
  return job.unit.review(capturedCodes(adjusting), 'calibration', {
    after: async (result) =>
      result?.ok ? job.save({ adjusting: { ...adjusting, written: true } }) : undefined,
  });
}

export const calibration: Procedure<
  CalibrationSetUp,
  z.infer<typeof CALIBRATION.intent>,
  CalibrationState
> = {
  kind: CALIBRATION,
  type: 'pit-me',
  revive: withoutWait,
  begin: (setUp, { unit }) => prepared(unit, setUp),
  checkEnding: ({ adjusting, check }) => refuseToLose(capturedIn(adjusting) + unfinishedIn(check)),

  async act(job, intent) {
    const { step, adjusting, measuring } = job.state;
    switch (intent.do) {
      case 'setUp':
        return setUpAgain(job, intent.setUp, intent.discard);
      case 'move':
        return job.save({ step: stepAfter(calibrationStages(job.state), step, intent) });
      case 'capture':
        return capturePoint(job.unit, adjusting, intent, (next) => job.save({ adjusting: next }));
      case 'review':
        return review(job);
      case 'record':
        refuseUnless(adjusting.written && measuring);
        return recordCheck(job, intent.row, measuring);
    }
  },
};
