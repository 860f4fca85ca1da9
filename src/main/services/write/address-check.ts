import { uniqueBy } from '@shared/collections';
import { DEVICES, KNOWN_TYPES } from '@shared/devices/registry';
import { routeIn } from '@shared/devices/target';
import { failedWith, refuse } from '@shared/failure';
import { describeDialect, type Dialect } from '@shared/line';
import { isNetworkPort } from '@shared/port';
import type { Station } from '../../bus/station';
import { isOccupied } from '../units/snapshot';
import type { Plan } from './plan';

const FACTORY_DIALECTS = KNOWN_TYPES.map((type) => DEVICES[type].factory).filter(
  ({ protocol }) => protocol !== 'ziehl',
);

/**
 * Refuses to move a device onto an address that answers. With `everywhere` it also looks at the factory line
 * settings, since devices on one cable end up at one speed.
 */
export async function refuseAddressInUse(
  station: Station,
  { before, after, codec }: Plan,
  everywhere: boolean,
): Promise<void> {
  const moved = { ...station.route, ...routeIn(codec.decode(after).settings) };
  const { address } = moved;
  if (address === station.route.address || address === before.settings.address) return;

  const dialects: Dialect[] = isNetworkPort(before.target.port)
    ? [station.route]
    : [station.route, moved, ...(everywhere ? FACTORY_DIALECTS : [])];
  for (const { protocol, baud, format } of uniqueBy(dialects, describeDialect)) {
    const occupied = await isOccupied(
      station.at({ address, protocol, baud, format }).with({ attempts: 2 }),
    ).catch((error: unknown) => {
      // A driver that refuses the new speed would leave the device out of reach; one that refuses a factory speed is no matter.
      if (failedWith(error, 'port.lineRefused') && (baud !== moved.baud || format !== moved.format))
        return false;
      throw error;
    });
    if (occupied)
      throw refuse('write.addressInUse', { address, line: describeDialect({ protocol, baud, format }) });
  }
}
