import type { RowStatus, SiteRow } from '@shared/api/site';
import { dangersAmong, type Purpose, type Review } from '@shared/api/writing';
import { groupBy } from '@shared/collections';
import { findClashes } from '@shared/config-file/clashes';
import { atDevice, labelOf, settingsToApply, targetOf, type SiteDevice } from '@shared/config-file/site';
import { DEVICES, isPlanOnly } from '@shared/devices/registry';
import { routeWith, type Target } from '@shared/devices/target';
import type { Condition } from '@shared/devices/unit';
import { failedWith, refuse, refuseIfAny, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { sameDialect } from '@shared/line';
import { keepsOwnSpeed, portKind } from '@shared/port';
import { isAbsence } from '../../drivers/registry';
import type { JobTools } from '../jobs/job';
import { withLineOfPlan } from './planned-line';

type Tools = Pick<JobTools, 'converters' | 'inspector' | 'writer'>;

export interface SiteRun {
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** Devices on one port take turns; ports run side by side. */
export async function byPort<Row extends { target?: Target }>(
  rows: Row[],
  run: SiteRun,
  work: (row: Row) => Promise<void>,
): Promise<void> {
  let done = 0;
  run.onProgress?.(0, rows.length);
  await Promise.all(
    [...groupBy(rows, ({ target }) => target?.port).values()].map(async (group) => {
      for (const row of group) {
        await work(row);
        run.onProgress?.(++done, rows.length);
      }
    }),
  );
}

/** Refuses the whole site while any device cannot be placed, or two would answer together. */
export function placeDevices(
  devices: SiteDevice[],
  port: string | undefined,
  timing: Partial<Target> = {},
): SiteRow[] {
  const problems: Message[] = dangersAmong(findClashes(devices, port).map(({ notice }) => notice));
  const rows = devices.map((device, index): SiteRow => {
    const unread: SiteRow = {
      device,
      status: 'error',
      problems: [{ code: 'site.cancelled' }],
      conditions: [],
    };
    const obstacle = DEVICES[device.type].unreachable?.(device.settings);
    if (obstacle) return { ...unread, status: 'planned', problems: [obstacle] };
    try {
      return { ...unread, target: { ...targetOf(device, port), ...timing } };
    } catch (error) {
      const at = atDevice(index, labelOf(device));
      for (const problem of toFailure(error).problems) problems.push({ ...problem, at });
      return unread;
    }
  });
  refuseIfAny(problems);
  return rows;
}

function statusOfError(error: unknown): RowStatus {
  if (isAbsence(error)) return 'missing';
  return failedWith(error, 'device.wrongType', 'device.otherType') ? 'wrongType' : 'error';
}

const leftOutOf = (review?: Review): Condition[] =>
  (review?.leftOut ?? []).map((message) => ({ ...message, level: 'attention' }));

/** Only reads. Of a device whose settings cannot be read, only the conditions are known. */
export async function compareDevice(
  { inspector, writer }: Tools,
  device: SiteDevice,
  target: Target,
  { purpose, withLine }: { purpose: Purpose; withLine: boolean },
): Promise<SiteRow> {
  const row = { device, target, problems: [] };
  if (isPlanOnly(device.type)) {
    const { unitId, conditions } = await inspector.look(target);
    return { ...row, status: 'planned', unitId, conditions, readAt: Date.now() };
  }
  const settings = settingsToApply(device, withLine);
  const review = await writer.prepare({ target, settings, purpose, name: device.name });
  const { unitId, changes, leftOut } = review;
  const conditions = [...review.conditions, ...leftOutOf(review)];
  const status = changes.length > 0 || leftOut ? 'differs' : 'same';
  const readAt = Date.now();
  // With the line, a difference in it is among the changes. On a serial port, one who names other line settings than
  // the file's knows of them, and is comparing the rest.
  const isKnown =
    purpose === 'import' &&
    !keepsOwnSpeed(portKind(target.port)) &&
    !sameDialect(target, routeWith(target, device.settings));
  const judgesLine = !withLine && !isKnown;
  return {
    ...row,
    status,
    review,
    unitId,
    conditions: judgesLine ? withLineOfPlan({ ...row, review }, conditions) : conditions,
    readAt,
    records: await inspector.recordsOf(unitId, { orPlace: true }),
  };
}

/** Never throws: what went wrong is in the row. */
export async function readRow(tools: Tools, device: SiteDevice, given: Target): Promise<SiteRow> {
  let target = given;
  try {
    target = await tools.converters.reach(given);
    return await compareDevice(tools, device, target, { purpose: 'site', withLine: false });
  } catch (error) {
    const { problems } = toFailure(error);
    return { device, target, status: statusOfError(error), problems, conditions: [], readAt: Date.now() };
  }
}

/** Fills in each row from the bus. It only reads, and one failure does not stop the rest. */
export async function compareSite(tools: Tools, rows: SiteRow[], run: SiteRun = {}): Promise<SiteRow[]> {
  await byPort(rows, run, async (row) => {
    if (row.target && !run.signal?.aborted) Object.assign(row, await readRow(tools, row.device, row.target));
  });
  return rows;
}

/** Writes the rows that differ, each exactly as its review says, and puts the outcome into the row. */
export async function applySite(
  { writer }: Tools,
  rows: SiteRow[],
  acceptDangers: boolean,
  run: SiteRun = {},
): Promise<SiteRow[]> {
  const differing = rows.filter(({ status, review }) => status === 'differs' && review?.changes.length !== 0);
  await byPort(differing, run, async (row) => {
    try {
      if (run.signal?.aborted) throw refuse('site.cancelled');
      const result = await writer.commit(row.review?.id ?? '', acceptDangers);
      const written = row.review?.leftOut ? 'differs' : 'written';
      Object.assign(row, { status: result.ok ? written : 'failed', result, problems: result.problems });
      row.readAt = Date.now();
      if (result.conditions)
        row.conditions = withLineOfPlan(row, [...result.conditions, ...leftOutOf(row.review)]);
    } catch (error) {
      Object.assign(row, { status: 'failed', problems: toFailure(error).problems });
    }
  });
  return rows;
}
