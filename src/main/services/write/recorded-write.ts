import type { ChangeResult, HistoryEntry, Purpose, Snapshot, WriteResult } from '@shared/api/writing';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { routeWith } from '@shared/devices/target';
import { Failure, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { newId } from '@shared/ids';
import type { Station } from '../../bus/station';
import { now } from '../../time';
import type { Findings } from '../checks/findings';
import type { History } from '../history/history';
import type { Unit } from '../store/store';
import { marksOf, shows, UNBROKEN_CONTACT_MS } from '../units/evidence';
import type { Inspector } from '../units/inspector';
import { decoded } from '../units/snapshot';
import type { Units } from '../units/units';
import { Execution } from './execute';
import { routesOnTheWay } from './place-check';
import type { Plan } from './plan';

export interface Books {
  history: History;
  units: Units;
  inspector: Inspector;
  findings: Findings;
}

const LEAVE_IT_A_SPARE: Purpose[] = ['replace', 'unitCheck', 'testEnd'];

export function entryFor(
  { unitId, target, identity, image, time }: Snapshot,
  purpose: Purpose,
  name?: string,
): HistoryEntry {
  return {
    id: newId(),
    time,
    unitId,
    state: 'writing',
    purpose,
    target,
    name,
    identity,
    backup: image,
    description: JSON.stringify(DEVICES[target.type].carried),
    wanted: {},
    changes: [],
  };
}

/** Whatever becomes of the write, the unit will be known again by its old marks or its new ones, at any place on the way. */
function expect(units: Units, plan: Plan): void {
  const { before, after, codec, steps } = plan;
  const leaves = steps.findLast((step) => step.leaves)?.leaves;
  const settings = { ...codec.decode(after).settings, ...leaves };
  const routes = routesOnTheWay(plan);
  const sent = steps.flatMap(({ cells, showsUnstored }) => (showsUnstored ? cells : []));
  const unstored = [
    ...(units.get(before.unitId)?.unstored ?? []),
    ...sent.map((cell): [number, number] => [cell, after.cells[cell] ?? 0]),
  ];
  const memory = units.get(before.unitId)?.memory ?? {};
  units.update(before.unitId, {
    memory: DEVICES[before.target.type].beforeWrite?.(memory, before, after) ?? memory,
    unstored: unstored.length > 0 ? unstored : undefined,
    expected: {
      evidence: marksOf({ ...before, settings }),
      routes: routes.length > 0 ? [...routes, routeWith(before.target, {})] : [],
      afterReset: leaves && routeWith(before.target, leaves),
    },
  });
}

const isProved = ({ status }: ChangeResult) => status === 'verified' || status === 'pending';

const cellsOf = ({ codec, after }: Plan, results: ChangeResult[]) =>
  results.flatMap(({ key }) => codec.bits(key, after).map(([cell]) => cell));

/** Once one change is proved stored, only those that failed after it are still in doubt. */
function noteStored(units: Units, plan: Plan, { results }: WriteResult): void {
  if (!results.some(isProved)) return;
  const { before } = plan;
  const failed = cellsOf(
    plan,
    results.filter(({ status }) => status === 'failed'),
  );
  units.update(before.unitId, {
    unstored: units.get(before.unitId)?.unstored?.filter(([cell]) => failed.includes(cell)),
  });
}

/** What a cache shows may be gone from the unit, so asking for that value must write it. */
function noteCached(units: Units, plan: Plan, { results }: WriteResult, execution: Execution): void {
  const { before } = plan;
  const proved = cellsOf(plan, results.filter(isProved));
  const doubted = execution.mayBeCached
    ? cellsOf(
        plan,
        results.filter(({ unconfirmed }) => unconfirmed),
      )
    : [];
  const { cells } = execution.readBack ?? before.image;
  const cached = [
    ...(units.get(before.unitId)?.cached ?? []).filter(
      ([cell]) => !proved.includes(cell) && !doubted.includes(cell),
    ),
    ...doubted.map((cell): [number, number] => [cell, cells[cell] ?? 0]),
  ];
  units.update(before.unitId, { cached: cached.length > 0 ? cached : undefined });
}

/** Backs up, writes, and puts what came of it into the history and the unit. It throws only before the first byte. */
export async function writeOnRecord(
  station: Station,
  plan: Plan,
  entry: HistoryEntry,
  { history, units, inspector }: Books,
  { isWayBack, onProgress }: { isWayBack: boolean; onProgress(done: number, total: number): void },
): Promise<WriteResult> {
  const { before } = plan;
  const unsaved: Message[] = [];
  await history.begin(entry).catch((error: unknown) => {
    // A full disk must not keep a plant in a test state.
    if (!isWayBack) throw new Failure('failed', [{ code: 'write.noBackup' }, ...toFailure(error).problems]);
  });
  expect(units, plan);
  if (
    !LEAVE_IT_A_SPARE.includes(entry.purpose) &&
    plan.changes.some(({ key }) => findSetting(entry.target.type, key)?.scope === 'setting')
  )
    units.update(before.unitId, { isSetUp: true });
  await units.saved();

  const execution = new Execution(station, plan, (image) => inspector.understood(before, image));
  const began = now();
  const result = await execution.run(onProgress);
  noteStored(units, plan, result);
  noteCached(units, plan, result, execution);
  const { final: image } = execution;
  const { target } = result;
  let examined;
  const sighting = image && { ...before, ...decoded(target, image), target, image };
  const mayBeSwapped =
    sighting &&
    now() - began >= UNBROKEN_CONTACT_MS &&
    result.problems.some(({ code }) => code === 'write.collateral') &&
    !shows(units.get(before.unitId) as Unit, marksOf(sighting));
  if (mayBeSwapped) {
    await inspector.recognise(execution.station, { ...sighting, time: new Date().toISOString() });
    result.problems.push({ code: 'write.mayBeSwapped' });
  } else if (sighting) {
    const snapshot = await inspector.afterWrite(before.unitId, sighting, result.pendingRoute);
    examined = await inspector.withLive(execution.station, snapshot).catch(() => undefined);
  } else {
    const { target: known = target } = units.get(before.unitId) ?? {};
    units.update(before.unitId, { target: { ...known, ...routeWith(target, {}) } });
  }

  await history
    .end({
      ...entry,
      state: result.ok ? 'done' : 'failed',
      after: mayBeSwapped ? undefined : (image ?? (result.ok ? execution.readBack : undefined)),
      changes: result.results,
    })
    .catch((error: unknown) => unsaved.push(...toFailure(error).problems));
  const unit = units.get(before.unitId) as Unit;
  if (result.ok) await history.supersede(entry, unit).catch(() => undefined);
  await units.saved();
  if (units.isUnsaved(unit.id)) unsaved.push({ code: 'unit.notSaved' });
  return {
    ...result,
    notices: [...result.notices, ...unsaved],
    historyId: entry.id,
    conditions: examined?.conditions,
  };
}
