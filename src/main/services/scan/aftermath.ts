import type { ScanState } from '@shared/api/scanning';
import type { DeviceView, PortView } from '@shared/api/workspace';
import { isLineFault } from '@shared/contact';
import { targetKey } from '@shared/devices/target';
import { sameSpot } from '@shared/line';
import { portKind } from '@shared/port';

/** How a line stood when its scan had ended. */
export interface ScanEnd {
  at: number;
  listing: string;
}

export const listingOf = (devices: DeviceView[]): string =>
  devices
    .map(({ target }) => targetKey(target))
    .sort()
    .join();

/** What is still true of an ended scan, if anything. */
export function stillTrueOf(
  scan: ScanState,
  end: ScanEnd,
  { name, paused, problem, devices }: Pick<PortView, 'name' | 'paused' | 'problem' | 'devices'>,
): ScanState | undefined {
  if (scan.notices.some(isLineFault)) {
    if (problem) return scan;
    return listingOf(devices) === end.listing
      ? { ...scan, notices: [{ code: 'scan.cutShort', params: { port: name } }] }
      : undefined;
  }
  if (scan.listenOnly || scan.phase === 'otherMaster') return paused ? scan : undefined;

  const heard = devices.filter(({ problem, readAt = 0 }) => !problem && readAt > end.at);
  const suspects = scan.suspects.filter(
    (at) => !heard.some(({ target }) => sameSpot(portKind(name), target, at)),
  );
  const isOutdated =
    listingOf(devices) !== end.listing ||
    (scan.phase === 'done' && scan.devices.length === 0 && heard.length > 0);
  return isOutdated && suspects.length === 0 ? undefined : { ...scan, suspects };
}
