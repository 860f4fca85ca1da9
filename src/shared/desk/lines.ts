import type { OpenSite, PlanRow } from '../api/desk';
import { groupBy, without } from '../collections';
import { targetOf, type SiteDevice } from '../config-file/site';
import type { Target } from '../devices/target';
import { refuse } from '../failure';
import { DEMO_PORT, lacksKind, meanOnePort, normalPortName } from '../port';
import { checkedRow } from './open-site';

/** The key of `OpenSite.lines` that a row comes under. */
export const plannedPort = ({ port = '' }: SiteDevice): string => normalPortName(port);

/**
 * The port on which a planned device is to be found. One with none is on the only real line that is open: the
 * virtual bench stands for a line only when the user has said so.
 */
export function lineOf(
  row: SiteDevice,
  { lines }: Pick<OpenSite, 'lines'>,
  open: { name: string }[],
): string | undefined {
  const planned = plannedPort(row);
  if (Object.hasOwn(lines, planned)) return lines[planned];
  if (planned)
    return (lacksKind(planned) && open.findLast(({ name }) => meanOnePort(name, planned))?.name) || planned;
  const real = open.filter(({ name }) => name !== DEMO_PORT);
  return real.length === 1 ? real[0]?.name : undefined;
}

const groupings = new WeakMap<OpenSite, Map<string, Map<string | undefined, PlanRow[]>>>();

/** Every view asks this, and the bus would wait each time for a large site to be sorted anew. */
export function rowsByLine(site: OpenSite, open: { name: string }[]): Map<string | undefined, PlanRow[]> {
  const known = groupings.get(site) ?? new Map<string, Map<string | undefined, PlanRow[]>>();
  const key = open.map(({ name }) => name).join('\n');
  const rows = known.get(key) ?? groupBy(site.devices, (row) => lineOf(row, site, open));
  groupings.set(site, known.set(key, rows));
  return rows;
}

/** Whether a device on this port belongs with the site's. Virtual and real ones mix only when the user says so. */
export const isOfSite = (port: string, site: OpenSite): boolean =>
  [...rowsByLine(site, []).keys()].some((line) => (line === DEMO_PORT) === (port === DEMO_PORT));

/** The planned ports that the user has said are on this line. One that no row names any more does not count. */
export const portsStoodFor = (
  line: string,
  { lines, devices }: Pick<OpenSite, 'lines' | 'devices'>,
): string[] => [...new Set(devices.map(plannedPort))].filter((planned) => lines[planned] === line);

/** The port for a new row to name, so that it is looked for on this line. Absent where the line stands for "none". */
export function portToPlan(line: string, site: Pick<OpenSite, 'lines' | 'devices'>): string | undefined {
  const { lines } = site;
  const [planned] = portsStoodFor(line, site);
  if (planned !== undefined) return planned || undefined;
  if (Object.hasOwn(lines, line)) throw refuse('adding.portTaken', { port: line, line: lines[line] ?? '' });
  return line;
}

/** The site's lines once one of them is reached under another port's name. */
export function linesAfterMove(site: OpenSite, from: string, to: string): OpenSite['lines'] {
  const moved = site.devices.filter((row) => lineOf(row, site, []) === from).map(plannedPort);
  const standIns = moved.filter((planned) => planned !== to).map((planned) => [planned, to] as const);
  return { ...without(site.lines, ...moved), ...Object.fromEntries(standIns) };
}

/** Absent while the row's address or line settings are missing or invalid. */
export function placeOf(row: SiteDevice, port: string): Target | undefined {
  try {
    return targetOf(checkedRow(row).device, port);
  } catch {
    return undefined;
  }
}
