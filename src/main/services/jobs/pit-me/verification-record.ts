import type { VerificationState } from '@shared/api/pit-me/jobs';
import { outcomeOf, passOf } from '@shared/devices/pit-me/checking';
import { withTrustIn } from '@shared/devices/pit-me/trust';
import {
  asItStands,
  sameCalibration,
  verdictOf,
  withSetpointsOf,
  type VerificationRecord,
} from '@shared/devices/pit-me/verification';
import type { Job } from '../job';
import { remember } from './checking';

function recordOf({ state, unit }: Job<VerificationState>, time: string): VerificationRecord | undefined {
  const { measuring, serialNumber, technician, referenceInstrument } = state.setUp;
  const found = state.asFound.calibration;
  if (!found || !(state.record || outcomeOf(state.asFound, measuring))) return undefined;
  const calibration = state.asLeft.calibration ?? state.adjustedTo ?? found;
  const record = {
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
    asFound: passOf(state.asFound),
    asLeft: outcomeOf(state.asLeft, measuring) && passOf(state.asLeft),
  };
  return withSetpointsOf(asItStands(record, state.held), state.heldAlarms);
}

/** Keeps the record on file equal to what has happened so far, so that it is true wherever the job ends. It deletes none. */
export async function fileRecord(job: Job<VerificationState>): Promise<void> {
  const { record: filed, recordId } = job.state;
  if (JSON.stringify(recordOf(job, filed?.time ?? '')) === JSON.stringify(filed)) return;
  const record = recordOf(job, new Date().toISOString());
  if (!record) return;
  await job.tools.store.records.put(recordId, record);
  const { cells } = job.state[record.asLeft ? 'asLeft' : 'asFound'];
  if (cells && verdictOf(record) === 'pass') await remember(job, (memory) => withTrustIn(memory, cells));
  await job.save({ record });
}
