import type { AuditRow, PlacedRow, SiteRow } from '@shared/api/site';
import type { Review, WriteResult } from '@shared/api/writing';
import { triedChanges } from '@shared/config-file/outcomes';
import { settingsToApply } from '@shared/config-file/site';
import { isLostContact } from '@shared/contact';
import { writableKeys } from '@shared/desk/audit-rows';
import { DEVICES } from '@shared/devices/registry';
import { sameValue } from '@shared/devices/setting';
import { plainRoute, type Target } from '@shared/devices/target';
import { isUnfit } from '@shared/devices/unit';
import { pickSettings } from '@shared/devices/validate';
import { refuse, toFailure } from '@shared/failure';
import type { JobTools } from '../jobs/job';
import { marksOf } from '../units/evidence';
import { readRow } from './audit';
import { lineChanges } from './planned-line';

/** A unit whose line settings are not the plan's differs, unless it is unfit, as in the device list. */
function withPlace(row: SiteRow, target: Target): SiteRow {
  const misplaced = row.unitId ? lineChanges(row.device.settings, target, row.review?.settings) : [];
  if (misplaced.length === 0) return row;
  const conditions = row.conditions.filter(({ code }) => code !== 'condition.lineNotAsPlanned');
  return { ...row, status: isUnfit(conditions) ? row.status : 'differs', misplaced, conditions };
}

/** A unit that cannot hold the plan's values has still answered, and only a change in it puts its row out of date. */
async function withUnit({ inspector }: JobTools, row: AuditRow, target: Target): Promise<AuditRow> {
  if (row.problems.some(isLostContact)) return row;
  const read = await inspector.look(target).catch(() => undefined);
  return read ? { ...row, unitId: read.unitId, conditions: read.conditions, readAt: Date.now() } : row;
}

async function readAt(tools: JobTools, { rowId, device }: PlacedRow, place: Target): Promise<AuditRow> {
  const { timeoutMs, pauseMs } = tools.units.at(place)?.target ?? {};
  const target = { port: place.port, type: device.type, ...plainRoute(place), timeoutMs, pauseMs };
  const row = { ...withPlace(await readRow(tools, device, target), target), rowId };
  return row.status === 'error' ? withUnit(tools, row, row.target ?? target) : row;
}

/** Reads the row's unit where the device list has it, unless another answers at the planned address. */
export async function compareRow(tools: JobTools, row: PlacedRow): Promise<AuditRow> {
  const { target, listedAt } = row;
  if (listedAt?.address === target.address) return readAt(tools, row, listedAt);
  const planned = await readAt(tools, row, target);
  if (!listedAt || planned.status !== 'missing') return planned;
  const listed = await readAt(tools, row, listedAt);
  return listed.unitId ? listed : planned;
}

/** A fresh review of some of a row's differences, which may have other hazards than all of them together. */
export async function reviewRow(
  { writer }: JobTools,
  row: AuditRow | undefined,
  keys: string[],
  name: string | undefined,
): Promise<Review> {
  const writable = row ? writableKeys(row) : [];
  if (!row?.target || keys.some((key) => !writable.includes(key))) throw refuse('audit.rowOvertaken');
  const { device, target, unitId, readAt = 0 } = row;
  const planned = settingsToApply(device, false);
  // A serial number lets a doubt name both units. Other evidence may have been changed by this audit's own writes.
  const marks =
    row.review && DEVICES[device.type].evidence?.strength === 'unique' ? marksOf(row.review) : undefined;
  const meant = { unitId, target, name, time: new Date(readAt).toISOString(), marks: marks && [marks] };
  const reviewOf = (chosen: string[]) => {
    const settings = pickSettings(device.type, planned, ({ key }) => chosen.includes(key));
    return writer.prepare({ target, settings, purpose: 'site', name, meant });
  };
  const review = await reviewOf(keys);
  // A setpoint that keeps its share of a new range has no difference of its own to tick, and must end as planned.
  const moved = [...review.changes, ...review.notices].flatMap(({ key = '' }) =>
    key in planned && !writable.includes(key) && !sameValue(planned[key], review.settings[key]) ? key : [],
  );
  return moved.length > 0 ? reviewOf([...keys, ...moved]) : review;
}

/** A value that an earlier part of the row's writing left waiting for a power cycle still waits. */
function withEarlier(result: WriteResult, last: AuditRow | undefined): WriteResult {
  const earlier = (last ? triedChanges(last) : []).filter(
    ({ key }) => !result.results.some((each) => each.key === key),
  );
  return { ...result, results: [...earlier, ...result.results] };
}

/** Writes a review. Only a new reading of the whole row says whether that has made the unit as planned. */
export async function applyRow(
  tools: JobTools,
  row: PlacedRow & { reviewId: string },
  last: AuditRow | undefined,
  acceptDangers: boolean,
): Promise<AuditRow> {
  const { rowId, device, target } = row;
  const before =
    last?.target?.port === target.port && last.target.address === target.address ? last : undefined;
  const failed = { conditions: [], ...before, rowId, device, target, status: 'failed' as const };
  let result: WriteResult;
  try {
    result = withEarlier(await tools.writer.commit(row.reviewId, acceptDangers), before);
  } catch (error) {
    return { ...failed, problems: toFailure(error).problems, readAt: Date.now() };
  }
  const { problems, conditions = failed.conditions } = result;
  if (!result.ok) return { ...failed, result, problems, conditions, readAt: Date.now() };
  const fresh = await readAt(tools, row, result.target);
  if (result.results.length === 0) return fresh;
  return { ...fresh, result, status: fresh.status === 'same' ? 'written' : fresh.status };
}
