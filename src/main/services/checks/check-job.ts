import { UNIT_CHECK, type CheckIntent, type Stage, type UnitCheckState } from '@shared/api/unit-check';
import { DEVICES } from '@shared/devices/registry';
import { plainRoute } from '@shared/devices/target';
import { outcomeOf, refuse } from '@shared/failure';
import { portKind } from '@shared/port';
import type { TrafficEntry } from '@shared/traffic/entry';
import { VERSIONS } from '../../versions';
import type { Procedure } from '../jobs/job';
import { readUnit } from './reading';
import { rowFor, settle, tableOf, type Checking } from './rows';
import { proveRestored, tryWrites } from './trials';
import { said, together, verdict } from './verdicts';
import { beginWatch, watch } from './watching';

function begun({ unit }: Pick<Checking, 'unit'>): UnitCheckState {
  const { type, port } = unit.target;
  const rows = tableOf({ unit }).map(rowFor);
  if (rows.length === 0) throw refuse('check.noAssumptions', { device: DEVICES[type].name });
  return {
    time: new Date().toISOString(),
    versions: VERSIONS,
    unit: { type, ...plainRoute(unit.target), link: portKind(port) },
    rows,
    stages: [],
  };
}

/** However a stage ends, its frames are kept: those of a failure are the ones that we need most. */
async function runStage(
  job: Checking,
  stage: Stage,
  work: (frames: TrafficEntry[]) => Promise<void>,
): Promise<void> {
  const frames: TrafficEntry[] = [];
  const { failure } = await outcomeOf(() => work(frames));
  const start = frames[0]?.time ?? 0;
  const lines = frames.map(({ time, kind, hex }) => `${time - start} ${kind} ${hex}`.trim());
  await job.save({
    stages: [
      ...job.state.stages,
      { ...stage, problems: failure?.problems.map(({ code }) => code), frames: lines },
    ],
    trying: undefined,
    hands: undefined,
    failure,
  });
}

async function takeWord(job: Checking, id: string, holds: boolean): Promise<void> {
  const row = tableOf(job).find((each) => each.id === id);
  if (row?.by !== 'word') throw refuse('api.badCall', { detail: id });
  const fresh = await job.unit.use((examination) => examination);
  const word = said(holds ? 'check.saidSo' : 'check.saidNot');
  await settle(job, row, verdict(holds, row.shown ? together(row.shown(fresh), word) : word), fresh);
}

async function act(job: Checking, intent: CheckIntent): Promise<void> {
  const { unit, tools, state } = job;
  if (intent.do === 'done') return state.hands ? job.save({ hands: 'done' }) : undefined;
  if (state.hands) throw refuse('check.stepUnderWay');
  const recorded = (work: () => Promise<void>) => (frames: TrafficEntry[]) =>
    tools.ports.bus(unit.target.port).record(frames, work);
  await job.save({ failure: undefined });

  if (intent.do === 'read')
    return runStage(
      job,
      intent,
      recorded(() => readUnit(job).then(() => proveRestored(job))),
    );
  if (intent.do === 'forget') {
    await tools.findings.forget(await unit.use((fresh) => fresh));
    return job.save(begun(job));
  }
  // Each of the rest builds on what the reads have shown.
  if (!state.unit.identity) throw refuse('check.readFirst');
  if (intent.do === 'write')
    return runStage(
      job,
      intent,
      recorded(() => tryWrites(job, intent.id)),
    );
  if (intent.do === 'answer')
    return runStage(
      job,
      intent,
      recorded(() => takeWord(job, intent.id, intent.holds)),
    );

  const begunWatch = await beginWatch(job, intent.id);
  await job.save({ trying: intent.id, hands: 'awaited' });
  // It goes on between intentions, so that "done" can reach it.
  void runStage(job, intent, (frames) => watch(job, begunWatch, frames));
}

export const unitCheck: Procedure<object, CheckIntent, UnitCheckState> = {
  kind: UNIT_CHECK,
  type: 'any',
  isTest: true,
  begin: (_, job) => begun(job),
  act,
  revive: (state) => ({ ...state, trying: undefined, hands: undefined }),
};
