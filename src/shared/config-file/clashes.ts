import { groupBy } from '../collections';
import type { Notice } from '../devices/description';
import { DEVICES } from '../devices/registry';
import { endpointName, normalPortName } from '../port';
import { labelOf, type SiteDevice } from './site';

export interface Clash {
  indexes: number[];
  /** A `danger` where the devices are sure to answer together; a `warning` where the port or the speed leaves doubt. */
  notice: Notice;
}

const NAMES_SHOWN = 4;

export function findClashes(devices: SiteDevice[], portOverride?: string): Clash[] {
  const placed = devices.flatMap((device, index) => {
    const { address, protocol, baud } = { ...DEVICES[device.type].factory, ...device.settings } as Record<
      string,
      unknown
    >;
    const port = normalPortName(portOverride ?? device.port ?? '');
    // Ziehl's addresses are apart from Modbus's.
    return typeof address === 'number'
      ? [
          {
            index,
            device,
            port,
            address,
            baud,
            place: `${endpointName(port) ?? port}|${protocol === 'ziehl'}|${address}`,
          },
        ]
      : [];
  });
  return [...groupBy(placed, ({ place }) => place).values()]
    .filter((group) => group.length > 1)
    .map((group) => {
      const [{ port, address }] = group;
      const certain = port !== '' && new Set(group.map(({ baud }) => baud)).size < group.length;
      const names =
        group
          .slice(0, NAMES_SHOWN)
          .map(({ device }) => labelOf(device))
          .join(', ') + (group.length > NAMES_SHOWN ? ', …' : '');
      const code = port === '' ? 'site.clashWithoutPort' : 'site.clash';
      return {
        indexes: group.map(({ index }) => index),
        notice: { level: certain ? 'danger' : 'warning', code, params: { names, address, port } },
      };
    });
}
