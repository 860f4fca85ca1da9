import type { PlanRow } from '@shared/api/desk';
import { groupBy } from '@shared/collections';
import { foldName } from '@shared/devices/spelling';
import { normalPortName } from '@shared/port';

type Keys = (string | undefined)[];

interface Matchable {
  cells: string[];
  row?: PlanRow;
}

/** The rows of a name: as spelt, or else as a person would read it. Punctuation counts, since T1.1 is not T11. */
export function nameFinder(rows: PlanRow[]): (name: string) => PlanRow[] {
  const asRead = (name = '') => name.normalize().replace(/[\p{L}\s]+/gu, foldName);
  const named = groupBy(rows, ({ name }) => asRead(name));
  return (name) => {
    const alike = (asRead(name) && named.get(asRead(name))) || [];
    const exact = alike.filter((row) => row.name?.trim() === name);
    return exact.length > 0 ? exact : alike;
  };
}

const addressOf = ({ cells }: Matchable, keys: Keys) => cells[keys.indexOf('address')];

function isWhereStated(row: PlanRow, line: Matchable, keys: Keys): boolean {
  const [port, address] = [line.cells[keys.indexOf('port')], addressOf(line, keys)];
  return (
    (!port || normalPortName(port) === normalPortName(row.port ?? '')) &&
    (!address || Number(address) === Number(row.settings.address))
  );
}

/** A line gets a row only if it has just one candidate, and no row is given twice. */
function matched<Line extends Matchable>(lines: Line[], candidatesOf: (line: Line) => PlanRow[]): Line[] {
  const taken = new Set<PlanRow>();
  return lines.map((line) => {
    const [row, rival] = candidatesOf(line);
    if (!row || rival || taken.has(row)) return line;
    taken.add(row);
    return { ...line, row };
  });
}

/** Port and address tell namesakes apart, in the plan or in the sheet, and rows that have no name. */
export function byName<Line extends Matchable>(
  lines: Line[],
  keys: Keys,
  column: number,
  { plan, rows }: { plan: PlanRow[]; rows: PlanRow[] },
): Line[] {
  // A namesake that the filter hides may still be the one that is meant.
  const find = nameFinder(plan);
  const shown = new Set(rows.map(({ id }) => id));
  const linesOf = groupBy(lines, ({ cells }) => find(cells[column] ?? '')[0]);
  const nameless = rows.filter(({ name }) => !name?.trim());
  return matched(lines, (line) => {
    const name = line.cells[column];
    const namesakes = name ? find(name) : addressOf(line, keys) ? nameless : [];
    const isOnly = name && namesakes.length === 1 && linesOf.get(namesakes[0])?.length === 1;
    return namesakes.filter((row) => shown.has(row.id) && (isOnly || isWhereStated(row, line, keys)));
  });
}

/** Addresses alone renumber the rows, and so do new ones beside new names. */
export function holdsPlannedAddresses(lines: Matchable[], keys: Keys, plan: PlanRow[]): boolean {
  const planned = new Set(plan.map(({ settings }) => Number(settings.address)));
  const stated = lines.flatMap((line) => addressOf(line, keys) || []);
  const known = stated.filter((address) => planned.has(Number(address)));
  return (
    keys.some((key) => key && key !== 'address' && key !== 'port') &&
    known.length > 0 &&
    (known.length === stated.length || !keys.includes('name'))
  );
}

export function byAddress<Line extends Matchable>(lines: Line[], keys: Keys, rows: PlanRow[]): Line[] {
  const placed = groupBy(rows, ({ settings }) => Number(settings.address));
  return matched(lines, (line) =>
    (placed.get(Number(addressOf(line, keys) || NaN)) ?? []).filter(
      (row) => addressOf(line, keys) && isWhereStated(row, line, keys),
    ),
  );
}
