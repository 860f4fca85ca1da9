import type { Found } from '@shared/api/scanning';
import { plainRoute } from '@shared/devices/target';
import { sameDialect } from '@shared/line';
import { isNetworkPort } from '@shared/port';
import { exceptionOf, type Station } from '../../bus/station';
import { identifyAny, isOccupied } from '../units/snapshot';
import { WIDE_PROBE_REGISTERS } from './prober';

/** A frame can pass its checksum by chance; a device answers one of the probes again. */
async function answersAgain(station: Station): Promise<boolean> {
  if (station.route.protocol === 'ziehl' || (await isOccupied(station))) return true;
  return station.readHolding(0, WIDE_PROBE_REGISTERS).then(
    () => true,
    (error: unknown) => exceptionOf(error) !== undefined,
  );
}

/** Says what answered a probe. The fingerprint is the same for one device heard under several formats. */
export async function nameDevice(
  station: Station,
): Promise<{ found: Found; fingerprint: string } | undefined> {
  const identified = await identifyAny(station);
  if (!identified && !(await answersAgain(station))) return undefined;

  // A UART takes either number of stop bits and a converter any speed, so the device's own word is better, if it answers there.
  const heardAt = plainRoute(station.route);
  const {
    baud = heardAt.baud,
    format = heardAt.format,
    protocol = heardAt.protocol,
  } = identified?.storedLine ?? {};
  const stored = { ...heardAt, baud, format };
  const differs = protocol === heardAt.protocol && !sameDialect(stored, heardAt);
  const isThere =
    differs &&
    (isNetworkPort(station.session.channel.name) ||
      (baud === heardAt.baud && (await isOccupied(station.at(stored).with({ attempts: 1 })))));
  const found: Found = {
    type: identified?.type ?? 'unknown',
    ...(isThere ? stored : heardAt),
    identity: identified?.identity,
  };
  const waitsFor = { ...plainRoute(found), ...identified?.storedLine };
  if (waitsFor.address !== found.address || waitsFor.baud !== found.baud) found.waitsFor = waitsFor;
  return { found, fingerprint: fingerprintOf(found, identified?.storedLine?.format) };
}

export const fingerprintOf = ({ type, address, protocol, baud }: Found, storedFormat = ''): string =>
  [type, address, protocol, baud, storedFormat].join();
