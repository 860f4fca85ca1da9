import type { OpenSite } from '../api/desk';
import type { SiteDevice } from '../config-file/site';
import { DEMO_PORT, normalPortName } from '../port';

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
  if (planned) return planned;
  const real = open.filter(({ name }) => name !== DEMO_PORT);
  return real.length === 1 ? real[0]?.name : undefined;
}

/** Whether a device on this port belongs with the site's. Virtual and real ones mix only when the user says so. */
export function isOfSite(port: string, site: OpenSite): boolean {
  const lines = site.devices.map((row) => lineOf(row, site, []));
  return port === DEMO_PORT ? lines.includes(DEMO_PORT) : lines.some((line) => line !== DEMO_PORT);
}
