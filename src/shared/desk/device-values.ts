import type { OpenSite, PlanRow } from '../api/desk';
import type { AuditRow } from '../api/site';
import type { PlanState, PortView } from '../api/workspace';
import { lastRead, remainingChanges } from '../config-file/outcomes';
import { isPlanOnly } from '../devices/registry';
import { sameValue, type Settings } from '../devices/setting';
import { plainRoute } from '../devices/target';
import { isUnfit } from '../devices/unit';
import { meanOnePort } from '../port';
import { lineOf } from './lines';
import { checkedRow } from './open-site';

/** What is known of a planned device. */
export interface DeviceValues {
  /** Empty while it does not answer. */
  held: Settings;
  differing: string[];
  state: PlanState;
  /** Absent while it is being polled. */
  readAt?: number;
}

/** `pausedAt` is the time of the last reading on a line that is no longer polled. */
type Listed = DeviceValues & { pausedAt?: number };

/** By row id. It has no time of a running poll, so it stays the same while the units do. */
export function listedValues(ports: PortView[]): Record<string, Listed> {
  const entries = ports.flatMap(({ paused, devices, absent }): [string, Listed][] => [
    ...Object.entries(absent).map(([rowId, { state }]): [string, Listed] => [
      rowId,
      { held: {}, differing: [], state, pausedAt: paused ? 0 : undefined },
    ]),
    ...devices.flatMap(({ plan, target, settings, problem, readAt = 0 }): [string, Listed][] => {
      if (plan?.rowId === undefined) return [];
      const held = settings && !problem ? { ...plainRoute(target), ...settings } : {};
      const { differing, state } = plan;
      return [[plan.rowId, { held, differing, state, pausedAt: paused ? readAt : undefined }]];
    }),
  ]);
  return Object.fromEntries(entries);
}

/** Undefined where the reading has been overtaken, or the plan now means another place. */
function auditedValues(row: PlanRow, line: string | undefined, reading: AuditRow): DeviceValues | undefined {
  const { device, problems } = checkedRow(row);
  const { status, target } = reading;
  const addresses = [target?.address, reading.device.settings.address];
  if (!target || reading.outdated || !meanOnePort(line ?? target.port, target.port)) return undefined;
  if (!addresses.includes(device.settings.address)) return undefined;
  if (status === 'missing' || status === 'wrongType') return { held: {}, differing: [], state: status };
  if (!reading.unitId) return undefined;

  const held: Settings = { ...plainRoute(target), ...lastRead(reading) };
  const found = remainingChanges(reading).filter((change) => change.status !== 'pending');
  // The device's codec has judged the values that were compared: it may round one.
  const differing = Object.keys(device.settings).filter((key) =>
    sameValue(device.settings[key], reading.device.settings[key])
      ? found.some((change) => change.key === key)
      : (key in held || !isPlanOnly(row.type)) && !sameValue(device.settings[key], held[key]),
  );
  if (isUnfit(reading.conditions)) return { held, differing, state: 'unfit' };
  if (differing.length > 0) return { held, differing, state: 'differs' };
  const isSure = problems.length === 0 && !isPlanOnly(row.type);
  return { held, differing, state: isSure ? 'asPlanned' : 'unconfirmed' };
}

/** The newest that is known of each row's device, against the plan as it now stands. */
export function deviceValues(
  site: OpenSite,
  listed: Record<string, Listed>,
  readings: AuditRow[],
): Map<string, DeviceValues> {
  const byId = new Map(readings.map((reading) => [reading.rowId, reading]));
  const values = new Map<string, DeviceValues>();
  for (const row of site.devices) {
    const [live, reading] = [listed[row.id], byId.get(row.id)];
    const isNewest = live && live.state !== 'unread' && (live.pausedAt ?? Infinity) >= (reading?.readAt ?? 0);
    const known = isNewest ? live : ((reading && auditedValues(row, lineOf(row, site, []), reading)) ?? live);
    if (!known) continue;
    const readAt = known === live ? live.pausedAt || undefined : reading?.readAt;
    values.set(row.id, { held: known.held, differing: known.differing, state: known.state, readAt });
  }
  return values;
}
