import type { CheckRow, UnitCheckState, Verdict } from '@shared/api/unit-check';
import type { Examination } from '@shared/api/writing';
import type { Job } from '../jobs/job';
import { howOf, type Assumption } from './assumption';
import { assumptionsOf } from './registry';
import { notTried, said, together } from './verdicts';

export type Checking = Job<UnitCheckState>;

export const tableOf = ({ unit }: Pick<Checking, 'unit'>): Assumption[] => assumptionsOf(unit.target.type);

export function rowFor(assumption: Assumption): CheckRow {
  const { id, by, claim } = assumption;
  const isGuided = by === 'hands' || (by === 'write' && assumption.isGuided === true);
  const untried = notTried(said(`check.untried.${isGuided ? 'hands' : by}`));
  return { id, by, claim, how: howOf(assumption), ...(isGuided && { isGuided }), ...untried };
}

export const amendRows = (job: Checking, change: (row: CheckRow) => CheckRow): Promise<void> =>
  job.save({ rows: job.state.rows.map(change) });

/** The failed row that this one needs, or that one of those needs. */
function blockerOf(job: Checking, { needs = [] }: Assumption): Assumption | undefined {
  for (const needed of tableOf(job).filter(({ id }) => needs.includes(id))) {
    const hasFailed = job.state.rows.some(({ id, status }) => id === needed.id && status === 'fails');
    const blocker = hasFailed ? needed : blockerOf(job, needed);
    if (blocker) return blocker;
  }
  return undefined;
}

/** Why a row cannot be tried on the unit as it is now. */
export function obstacleTo(job: Checking, assumption: Assumption, fresh: Examination): Verdict | undefined {
  const blocker = blockerOf(job, assumption);
  const reason = assumption.moot?.(fresh) || (blocker && said('check.blocked', { claim: blocker.claim }));
  return reason ? notTried(reason) : undefined;
}

/** One lost frame or one jump of a reading must not fail a unit, so a failure has to happen twice. */
export async function confirmed(attempt: () => Promise<Verdict>): Promise<Verdict> {
  const first = await attempt();
  if (first.status !== 'fails') return first;
  const second = await attempt();
  return second.status === 'fails' ? second : notTried(first.evidence, said('check.notRepeated'));
}

/** Shows a verdict, and remembers it of the unit, if that is known. */
export async function settle(
  job: Checking,
  assumption: Assumption,
  verdict: Verdict,
  unit?: Examination,
): Promise<void> {
  const { id, behaviours } = assumption;
  const behaviour = behaviours?.[verdict.seen ?? ''];
  const evidence = behaviour ? together(verdict.evidence, behaviour) : verdict.evidence;
  await amendRows(job, (row) =>
    row.id === id ? { ...rowFor(assumption), earlier: row.earlier, ...verdict, evidence } : row,
  );
  if (unit && verdict.status !== 'not-tried') await job.tools.findings.note(unit, [{ id, ...verdict }]);
}
