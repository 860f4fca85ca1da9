import type { OpenSite, PlanRow } from '../api/desk';
import type { DeviceView, PlanState, PortView } from '../api/workspace';
import { groupBy } from '../collections';
import { isLineFault } from '../contact';
import { isUnfit } from '../devices/unit';
import type { Message } from '../i18n/message';
import { lineOf } from './lines';

/** A line of the one list: a unit, a planned device that has none, or both as one. */
export interface Entry {
  key: string;
  address: number | undefined;
  unit?: DeviceView;
  row?: PlanRow;
  /** Absent for a unit that has nothing to do with the open site. */
  state?: PlanState;
  /** Why a planned device that was looked for is not there. */
  problem?: Message;
}

export interface Line {
  /** Absent for the planned devices that have no port yet. */
  name?: string;
  /** Absent while it is not connected. */
  port?: PortView;
  entries: Entry[];
}

function entriesOf(rows: PlanRow[], port?: PortView): Entry[] {
  const waiting = new Map(rows.map((row) => [row.id, row]));
  const units = (port?.devices ?? []).map((unit): Entry => {
    const row = waiting.get(unit.plan?.rowId ?? '');
    if (row) waiting.delete(row.id);
    return { key: unit.id, address: unit.target.address, unit, row, state: unit.plan?.state };
  });
  const others = [...waiting.values()].map((row): Entry => {
    const address = Number.parseInt(String(row.settings.address));
    return {
      key: row.id,
      address: Number.isNaN(address) ? undefined : address,
      row,
      state: 'unread',
      ...port?.absent[row.id],
    };
  });
  return [...units, ...others].sort((a, b) => (a.address ?? 999) - (b.address ?? 999));
}

/** The open lines, then those that only the plan has. */
export function rollOf(site: OpenSite, ports: PortView[]): Line[] {
  const planned = groupBy(site.devices, (row) => lineOf(row, site, ports));
  const open = ports.map((port) => ({
    name: port.name,
    port,
    entries: entriesOf(planned.get(port.name) ?? [], port),
  }));
  for (const { name } of ports) planned.delete(name);
  return [...open, ...[...planned].map(([name, rows]) => ({ name, entries: entriesOf(rows) }))];
}

/** A unit that is outside the plan has no state to say so, only its problem. */
export const isMissing = ({ unit, state }: Entry): boolean =>
  state === 'missing' ||
  (unit?.problem !== undefined && !isLineFault(unit.problem) && unit.plan?.rowId === undefined);

const WORST_FIRST: ((entry: Entry) => boolean | undefined)[] = [
  ({ unit }) => unit && !unit.problem && isUnfit(unit.conditions),
  ({ unit, state }) => state === 'missing' || state === 'wrongType' || unit?.problem !== undefined,
  ({ state }) => state === 'differs',
  ({ unit }) => unit && unit.conditions.length > 0,
  ({ state }) => state === 'extra',
  ({ state }) => state === 'unread' || state === 'unconfirmed',
  () => true,
];

const rankOf = (entry: Entry) => WORST_FIRST.findIndex((applies) => applies(entry));

export const worstEntriesFirst = (entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => rankOf(a) - rankOf(b));
