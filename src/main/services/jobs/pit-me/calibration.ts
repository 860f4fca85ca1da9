import {
  CALIBRATION,
  calibrationStages,
  type CalibrationSetUp,
  type CalibrationState,
} from '@shared/api/pit-me/jobs';
import { spotCheckPoints } from '@shared/devices/pit-me/verification';
import type { z } from 'zod';
import type { Job, JobUnit, Procedure } from '../job';
import { capturedCodes, capturePoint, planAdjusting } from './adjusting';
import { checkMeasuring, recordCheck } from './checking';
import { refuseUnless, stepAfter } from './stages';

const prepared = (unit: JobUnit, { measuring, ...adjustment }: CalibrationSetUp) =>
  unit.use((fresh): CalibrationState => {
    if (measuring) checkMeasuring(fresh, measuring);
    const rows = measuring ? spotCheckPoints(measuring) : [];
    return { step: 'fitJumper', measuring, adjusting: planAdjusting(fresh, adjustment), check: { rows } };
  });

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
  begin: (setUp, { unit }) => prepared(unit, setUp),

  async act(job, intent) {
    const { step, adjusting, measuring } = job.state;
    switch (intent.do) {
      case 'setUp':
        refuseUnless(!adjusting.written);
        return job.save(await prepared(job.unit, intent.setUp));
      case 'move':
        return job.save({ step: stepAfter(calibrationStages(job.state), step, intent.by) });
      case 'capture':
        return capturePoint(job.unit, adjusting, intent.point, (next) => job.save({ adjusting: next }));
      case 'review':
        return review(job);
      case 'record':
        refuseUnless(adjusting.written && measuring);
        return recordCheck(job, intent.row, measuring);
    }
  },
};
