import type { OpenSite, PlanRow } from '../api/desk';
import type { AuditRow, PlacedRow } from '../api/site';
import type { PortView } from '../api/workspace';
import { findClashes } from '../config-file/clashes';
import { openChanges } from '../config-file/outcomes';
import { targetOf } from '../config-file/site';
import { DEVICES } from '../devices/registry';
import { toFailure } from '../failure';
import { meanOnePort } from '../port';
import { changesBetween } from './edits';
import { lineOf } from './lines';
import { checkedRow } from './open-site';

/** A row as the plan alone has it. It has a target only if it can be compared. */
function unread(row: PlanRow, line: string | undefined): AuditRow {
  const { device, problems } = checkedRow(row);
  const blank = { rowId: row.id, device, conditions: [] };
  if (problems.length > 0)
    return { ...blank, status: 'error', problems: [{ code: 'audit.invalidRow' }, ...problems] };
  const obstacle = DEVICES[device.type].unreachable?.(device.settings);
  if (obstacle) return { ...blank, status: 'planned', problems: [obstacle] };
  if (!line) return { ...blank, status: 'error', problems: [{ code: 'audit.noLine' }] };
  try {
    return { ...blank, status: 'uncompared', problems: [], target: targetOf(device, line) };
  } catch (error) {
    return { ...blank, status: 'error', problems: toFailure(error).problems };
  }
}

function withReading(row: AuditRow, reading: AuditRow | undefined): AuditRow {
  if (!reading || !row.target) return row;
  const isOfThisPlan =
    reading.target !== undefined &&
    meanOnePort(reading.target.port, row.target.port) &&
    Object.keys(changesBetween(reading.device.settings, row.device.settings)).length === 0;
  if (isOfThisPlan) return { ...reading, device: row.device };
  // An edit of the plan must not hide what a write has done, or that it has failed.
  const failure = reading.status === 'failed' ? reading.problems : [];
  const result =
    reading.target && meanOnePort(reading.target.port, row.target.port) ? reading.result : undefined;
  return { ...row, result, problems: [{ code: 'audit.planChanged' }, ...failure] };
}

/** A row for each of the plan's, in its order. A reading counts only against the very values that it was compared with. */
export function auditRows(site: OpenSite, open: { name: string }[], readings: AuditRow[]): AuditRow[] {
  const byId = new Map(readings.map((reading) => [reading.rowId, reading]));
  const rows = site.devices.map((row) => unread(row, lineOf(row, site, open)));
  const clashes = new Map(
    findClashes(rows.map(({ device, target }) => ({ ...device, port: target?.port })))
      .filter(({ notice }) => notice.level === 'danger')
      .flatMap(({ indexes, notice }) => indexes.map((index) => [index, notice] as const)),
  );
  return rows.map((row, index) => {
    const clash = clashes.get(index);
    return clash
      ? { ...row, target: undefined, status: 'error', problems: [clash] }
      : withReading(row, byId.get(row.rowId));
  });
}

/** What to ask of the engine in order to compare these rows. */
export function placedRows(rows: AuditRow[], ports: Pick<PortView, 'devices'>[]): PlacedRow[] {
  const answering = ports.flatMap(({ devices }) => devices).filter(({ problem }) => !problem);
  const listed = new Map(answering.map(({ plan, target }) => [plan?.rowId, target]));
  return rows.flatMap(({ rowId, device, target }) => {
    const listedAt = listed.get(rowId);
    if (!target) return [];
    return {
      rowId,
      device,
      target: targetOf(device, target.port),
      listedAt: listedAt?.port === target.port ? listedAt : undefined,
    };
  });
}

export const isAtAnotherAddress = ({ device, target }: AuditRow): boolean =>
  target !== undefined && target.address !== device.settings.address;

/** The settings that can be ticked. A unit at another address may not be the one that the plan means. */
export function writableKeys(row: AuditRow): string[] {
  if (row.status !== 'differs' || row.outdated || row.expired || isAtAnotherAddress(row)) return [];
  return openChanges(row).flatMap(({ key }) => (key in row.device.settings ? key : []));
}
