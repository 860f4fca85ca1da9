import type { Target } from '../devices/target';
import { meanOnePort } from '../port';
import type { SiteDevice } from './site';

export const isOnOtherPort = ({ port }: SiteDevice, target: Target): boolean =>
  Boolean(port) && !meanOnePort(port ?? '', target.port);

/** Which of a file's devices of one type is meant for a unit. Addresses repeat from line to line, so there may be no telling. */
export function rowFor(rows: SiteDevice[], target: Target): SiteDevice | undefined {
  if (rows.length === 1) return rows[0];
  const isHere = ({ port = '' }: SiteDevice) => meanOnePort(port, target.port);
  const atAddress = rows.filter(({ settings }) => settings.address === target.address);
  const [row, rival] = atAddress.some(isHere) ? atAddress.filter(isHere) : atAddress;
  const mayBeMeant = (other: SiteDevice) => isHere(other) && other.settings.address === undefined;
  return rival || (row && isOnOtherPort(row, target) && rows.some(mayBeMeant)) ? undefined : row;
}
