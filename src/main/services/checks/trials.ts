import { dangersAmong, type Examination } from '@shared/api/writing';
import { DEVICES, isLineSetting } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { whyUnstored } from '@shared/devices/unstored';
import { fail, Failure, refuse, toFailure } from '@shared/failure';
import type { TrafficEntry } from '@shared/traffic/entry';
import { EXCEPTION } from '../../bus/request';
import type { Spare, TrialOptions, WriteRow, Written } from './assumption';
import { strayCells } from './modbus-rows';
import { confirmed, obstacleTo, settle, tableOf, type Checking } from './rows';
import { whyNot } from './verdicts';

const heldOf = ({ settings }: Examination, wanted: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => key in wanted));

async function write(job: Checking, settings: Settings, back: Settings, again?: boolean): Promise<Written> {
  const { unit, tools, signal } = job;
  const before = async () => {
    if (signal.aborted) throw refuse('write.reviewExpired');
    await unit.recordWayBack(back);
  };
  const review = await unit.review(settings, 'unitCheck', { before }, again);
  // The consent was to harmless writes only.
  const dangers = dangersAmong(review.notices);
  if (dangers.length > 0) throw new Failure('refused', dangers);
  const frames: TrafficEntry[] = [];
  const result = await tools.ports
    .bus(unit.target.port)
    .record(frames, () => tools.writer.commit(review.id, false));
  return { result, frames };
}

/** A unit that does not show a write may have stored it all the same, and the usual way back would see nothing to undo. */
async function undoHidden({ unit, tools }: Checking, settings: Settings, back: Settings): Promise<void> {
  if (Object.keys(settings).some((key) => isLineSetting(unit.target.type, key))) return;
  const review = await unit.review(back, 'testEnd', undefined, true);
  const { ok, problems } = await tools.writer.commit(review.id, true);
  if (!ok) throw new Failure('failed', problems);
}

/** A unit that loses power in mid-trial starts with the trial's value, and goes on using it after the undoing. */
async function thenUndone<T>(job: Checking, attempt: () => Promise<T>): Promise<T> {
  const { unit, tools } = job;
  const frames: TrafficEntry[] = [];
  const [outcome, isUndone] = await tools.ports.bus(unit.target.port).record(frames, async () => {
    const [settled] = await Promise.allSettled([attempt()]);
    return [settled, await unit.goBack()] as const;
  });
  if (DEVICES[unit.target.type].awaitsRestart && frames.some(({ kind }) => kind === 'timeout'))
    await job.save({ wasSilent: true });
  if (!isUndone) throw fail('check.notUndone');
  if (tools.units.get(unit.id)?.pendingRoute) throw fail('check.needsPowerCycle');
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

function spareOf(job: Checking, fresh: Examination): Spare {
  async function tryOut<T>(
    settings: Settings,
    judge: (written: Written) => T | Promise<T>,
    { telling = [], back = heldOf(fresh, settings), again }: TrialOptions = {},
  ): Promise<T> {
    const attempt = async () => {
      const written = await write(job, settings, back, again);
      const { results, problems } = written.result;
      if (problems.some(({ code }) => code === 'write.readsBackWrong')) await undoHidden(job, settings, back);
      const tells = problems.every(
        ({ code, params }) => telling.includes(code) && Number(params?.exception ?? 0) < EXCEPTION.failure,
      );
      if (!tells || results.some(({ unconfirmed }) => unconfirmed)) throw new Failure('failed', problems);
      return judge(written);
    };
    return thenUndone(job, attempt);
  }
  return { fresh, use: job.unit.use, tryOut };
}

/** Any write could make such a unit store, or take up, what the check could not put back. */
function refuseIfUnsettled(fresh: Examination): void {
  if (fresh.unstored) throw refuse(whyUnstored(fresh));
  if (fresh.pendingRoute) throw refuse('check.linePending');
  if (fresh.conditions.some(({ code }) => code === 'condition.leftInTest')) throw refuse('job.undoFirst');
}

async function tryRow(job: Checking, row: WriteRow, start: Examination): Promise<void> {
  await job.save({ trying: row.id });
  const attempt = async () => {
    const fresh = await job.unit.use((examination) => examination);
    return obstacleTo(job, row, fresh) ?? row.check(spareOf(job, fresh));
  };
  try {
    await settle(job, row, await confirmed(attempt), start);
  } catch (error) {
    if (job.signal.aborted) return;
    await settle(job, row, whyNot(error));
    // A refusal has written nothing, so the other rows can still be tried.
    if (toFailure(error).kind === 'failed') throw error;
  }
}

/** Also for a later reading, by when a way back that was cut off may have gone through. */
export async function proveRestored(job: Checking): Promise<void> {
  const { asFound, wasSilent } = job.state;
  if (!asFound) return;
  const end = await job.unit.use((examination) => examination);
  const cells = strayCells(end.target.type, asFound, end.image.cells);
  if (cells.length > 0) throw fail('check.notAsItWas', { cells: cells.join(', ') });
  if (end.unstored) throw fail(whyUnstored(end));
  if (end.pendingRoute || (wasSilent && DEVICES[end.target.type].awaitsRestart?.(end.live)))
    throw fail('check.needsPowerCycle');
  await job.save({ restored: true, asFound: undefined, wasSilent: undefined });
}

/** Each write starts from the unit as it was and is undone at once, so every backup of a check holds its real state. */
export async function tryWrites(job: Checking, id: string | undefined): Promise<void> {
  const rows = tableOf(job).filter(
    (row): row is WriteRow => row.by === 'write' && (id === undefined ? !row.isGuided : row.id === id),
  );
  const start = await job.unit.use((examination) => examination);
  refuseIfUnsettled(start);
  await job.save({ restored: false, asFound: job.state.asFound ?? start.image.cells });
  try {
    for (const row of rows) if (!job.signal.aborted) await tryRow(job, row, start);
  } catch (error) {
    await proveRestored(job).catch(() => undefined);
    throw error;
  }
  await proveRestored(job);
}
