import type { PlanRow } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { groupBy } from '@shared/collections';
import { placeOf } from '@shared/desk/lines';
import { checkedRow } from '@shared/desk/open-site';
import { sameSpot } from '@shared/line';
import { portKind } from '@shared/port';

/**
 * Gives each planned device of one line at most one unit, and each unit at most one row: the one at its very place,
 * else the one at its address with other line settings, else the one that it had before that unit moved.
 * A row whose address is edited lets go of its unit: typing 12 passes through 1, where a stranger may answer.
 */
export function pairUp(
  port: string,
  rows: PlanRow[],
  units: DeviceView[],
  before: ReadonlyMap<string, PlanRow>,
): Map<string, PlanRow> {
  const pairs = new Map<string, PlanRow>();
  const waiting = new Set(rows);
  const addressOf = (row: PlanRow) => checkedRow(row).device.settings.address;
  const byAddress = groupBy(rows, addressOf);
  const atAddress = ({ target }: DeviceView) => byAddress.get(target.address) ?? [];
  const atPlace = (unit: DeviceView) =>
    atAddress(unit).filter((row) => {
      const place = placeOf(row, port);
      return place && sameSpot(portKind(port), place, unit.target);
    });
  const asBefore = (unit: DeviceView) => {
    const last = before.get(unit.id);
    return last ? (byAddress.get(addressOf(last)) ?? []).filter(({ id }) => id === last.id) : [];
  };

  // A unit that answers has the better claim.
  const answering = units.filter(({ problem }) => !problem);
  const passes = [
    [atPlace, answering],
    [atAddress, answering],
    [asBefore, answering],
    [atPlace, units],
    [atAddress, units],
    [asBefore, units],
  ] as const;
  for (const [rowsFor, claimants] of passes)
    for (const unit of claimants.filter(({ id }) => !pairs.has(id))) {
      const row = rowsFor(unit).find((each) => waiting.has(each) && each.type === unit.target.type);
      if (!row) continue;
      waiting.delete(row);
      pairs.set(unit.id, row);
    }
  return pairs;
}
