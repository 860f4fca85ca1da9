import type { Target } from '../devices/target';
import type { Message } from '../i18n/message';
import { meanOnePort } from '../port';
import { labelOf, type Site, type SiteDevice } from './site';

export function labelWithPlace(device: SiteDevice): string {
  const { name, port, settings } = device;
  const address = name && settings.address !== undefined && `#${settings.address}`;
  return [labelOf(device), port, address].filter(Boolean).join(' · ');
}

/** Which of a file's devices of one type is meant for a unit. Addresses repeat from line to line, so there may be no telling. */
export function rowFor(rows: SiteDevice[], target: Target): SiteDevice | undefined {
  if (rows.length === 1) return rows[0];
  const isHere = ({ port = '' }: SiteDevice) => meanOnePort(port, target.port);
  const atAddress = rows.filter(({ settings }) => settings.address === target.address);
  const here = atAddress.filter(isHere);
  if (here.length === 0 && rows.some((row) => isHere(row) && row.settings.address === undefined))
    return undefined;
  const [row, rival] = here.length > 0 ? here : atAddress;
  return rival ? undefined : row;
}

/** A file of one device is there to be copied to another. */
export function noticesOfRow({ devices }: Site, row: SiteDevice, target: Target): Message[] {
  const { port = target.port, settings } = row;
  const isHere = meanOnePort(port, target.port) && (settings.address ?? target.address) === target.address;
  return isHere || devices.length === 1
    ? []
    : [{ code: 'site.rowIsElsewhere', params: { device: labelWithPlace(row) } }];
}
