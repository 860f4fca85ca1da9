import type { Examination } from '@shared/api/writing';
import type { Target } from '@shared/devices/target';
import { failedWith } from '@shared/failure';
import { isRefusal, isSilence } from '../../bus/station';
import type { JobTools } from '../jobs/job';
import { isOccupiedBy } from '../units/identify';
import type { Gate, ReadRow } from './assumption';
import { amendRows, confirmed, obstacleTo, rowFor, settle, tableOf, type Checking } from './rows';
import { notTried, said, together } from './verdicts';

/** Something answers, of no other known type, and the driver cannot read it: the very case that a check is for. */
export async function defeatsDriver({ ports }: JobTools, target: Target, error: unknown): Promise<boolean> {
  if (failedWith(error, 'device.wrongType') || isRefusal(error)) return true;
  return (
    isSilence(error) &&
    target.protocol !== 'ziehl' &&
    ports.use(target, (station) => isOccupiedBy(station, target.type))
  );
}

/** Nothing says which unit it is, so nothing is remembered. It stops at the first failure: this may be another device. */
async function findFailingGate(job: Checking, error: unknown): Promise<void> {
  const { unit, tools } = job;
  const unread = notTried(said('check.unreadable'));
  await amendRows(job, (row) => ({ ...row, ...unread, seen: undefined, isMoot: true }));
  for (const row of tableOf(job).filter((each): each is Gate => 'gate' in each)) {
    await job.save({ trying: row.id });
    const verdict = await confirmed(() =>
      tools.ports.use(unit.target, (station) => row.gate(station.patiently())),
    );
    await settle(job, row, verdict);
    if (verdict.status === 'fails') return;
  }
  throw error;
}

/** Each attempt begins with a new reading, which also shows that the same unit is still there. */
async function tryRow(job: Checking, row: Gate | ReadRow, fresh: Examination): Promise<void> {
  await job.save({ trying: row.id });
  const verdict = await confirmed(() =>
    job.unit.use(
      (now, station) =>
        obstacleTo(job, row, now) ??
        ('gate' in row ? row.gate(station.patiently()) : row.check(now, station)),
    ),
  );
  await settle(job, row, verdict, fresh);
}

/** Says of each row that is still to come whether it can be tried, and what an earlier check found. */
async function prepareRest(job: Checking, fresh: Examination): Promise<void> {
  const earlier = await job.tools.findings.own(fresh);
  const table = tableOf(job);
  await amendRows(job, (row) => {
    const assumption = table.find(({ id }) => id === row.id);
    if (!assumption || assumption.by === 'read' || row.status !== 'not-tried') return row;
    const blank = rowFor(assumption);
    const obstacle = obstacleTo(job, assumption, fresh);
    const shown = assumption.by === 'word' && !obstacle && assumption.shown?.(fresh);
    return {
      ...blank,
      earlier: earlier[row.id],
      ...(shown && { evidence: together(shown, blank.evidence) }),
      ...(obstacle && { ...obstacle, isMoot: true }),
    };
  });
}

/** Settles all that reads can. */
export async function readUnit(job: Checking): Promise<void> {
  const { unit, tools, signal } = job;
  let fresh: Examination;
  try {
    fresh = await unit.use((examination) => examination);
  } catch (error) {
    if (job.state.unit.identity || !(await defeatsDriver(tools, unit.target, error))) throw error;
    return findFailingGate(job, error);
  }
  await job.save({ unit: { ...job.state.unit, identity: fresh.identity } });
  for (const row of tableOf(job)) if (row.by === 'read' && !signal.aborted) await tryRow(job, row, fresh);
  await prepareRest(job, fresh);
}
