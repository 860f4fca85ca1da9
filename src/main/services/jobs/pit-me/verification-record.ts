import type { VerificationState } from '@shared/api/pit-me/jobs';
import { passOf } from '@shared/devices/pit-me/checking';
import { withoutChecks } from '@shared/devices/pit-me/recall';
import { sameCalibration, verdictOf, type VerificationRecord } from '@shared/devices/pit-me/verification';
import type { Job } from '../job';
import { remember } from './checking';

function recordOf({ state, unit }: Job<VerificationState>, time: string): VerificationRecord | undefined {
  const { measuring, serialNumber, technician, referenceInstrument } = state.setUp;
  const [asFound, asLeft] = [passOf(state.asFound), passOf(state.asLeft)];
  const found = state.asFound.calibration;
  if (!asFound || !found) return undefined;
  const calibration = state.asLeft.calibration ?? state.adjustedTo ?? found;
  return {
    id: state.recordId,
    time,
    unitId: unit.id,
    target: unit.target,
    name: unit.name,
    serialNumber,
    calibration,
    calibrationAsFound: sameCalibration(calibration, found) ? undefined : found,
    ...measuring,
    technician,
    referenceInstrument,
    asFound,
    asLeft,
  };
}

/** Keeps the record on file equal to what has happened so far, so that it is true wherever the job ends. */
export async function fileRecord(job: Job<VerificationState>): Promise<void> {
  const { record: filed, recordId } = job.state;
  if (JSON.stringify(recordOf(job, filed?.time ?? '')) === JSON.stringify(filed)) return;
  const record = recordOf(job, new Date().toISOString());
  await job.tools.store.records.put(recordId, record);
  // Six points say more than the short check that an earlier change got, or did not get.
  if (record && verdictOf(record) !== 'unchecked') await remember(job, withoutChecks);
  await job.save({ record });
}
