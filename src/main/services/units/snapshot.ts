import type { Sighting } from '@shared/api/writing';
import type { Decoded, Image } from '@shared/devices/image';
import type { Identity } from '@shared/devices/live';
import { DEVICES, KNOWN_TYPES, type DeviceType, type KnownType } from '@shared/devices/registry';
import { plainRoute, type Target } from '@shared/devices/target';
import { validateSettings } from '@shared/devices/validate';
import { fail, failedWith } from '@shared/failure';
import { exceptionOf, ifAnswered, isSilence, type Station } from '../../bus/station';
import type { Identified } from '../../drivers/driver';
import { DRIVERS, isAbsence } from '../../drivers/registry';

/** Asks only the types that can have this address and protocol. */
export async function identifyAny(
  station: Station,
  except?: DeviceType,
): Promise<(Identified & { type: KnownType }) | undefined> {
  const { address, protocol } = station.route;
  for (const type of Object.keys(DRIVERS) as KnownType[]) {
    if (
      type === except ||
      !KNOWN_TYPES.includes(type) ||
      (DEVICES[type].factory.protocol === 'ziehl') !== (protocol === 'ziehl')
    )
      continue;
    if (validateSettings(type, { address, protocol }, ['line', 'route']).problems.length > 0) continue;
    const pauseMs =
      Math.max(station.route.pauseMs ?? 0, DEVICES[type].factory.pauseMs ?? 0) || station.route.pauseMs;
    const identified = await ifAnswered(DRIVERS[type].identify(station.at({ pauseMs })));
    if (identified) return { ...identified, type };
  }
  return undefined;
}

/** Whether anything at all answers a harmless read; garbled bytes count, since two devices make them. */
export async function isOccupied(station: Station): Promise<boolean> {
  try {
    await station.readHolding(0, 1);
    return true;
  } catch (error) {
    if (exceptionOf(error) === undefined && !isSilence(error)) throw error;
    return !isSilence(error) || failedWith(error, 'bus.garbled');
  }
}

/** Whether nothing at all answers where a unit of this type is thought to be. */
export async function isVacant(station: Station, { type, ...route }: Target): Promise<boolean> {
  const attempts = station.session.exchanger.attemptsToProveAbsence;
  const there = station.at(plainRoute(route)).with({ attempts });
  return DRIVERS[type].identify(there).then(
    () => false,
    (error: unknown) => isAbsence(error) && !failedWith(error, 'bus.garbled'),
  );
}

export async function confirmType(station: Station, type: DeviceType): Promise<Identity> {
  const identified = await DRIVERS[type].identify(station).catch((error: unknown) => {
    if (exceptionOf(error) === undefined) throw error;
  });
  if (identified) return identified.identity;
  const other = await identifyAny(station.with({ attempts: 1 }), type);
  const params = { address: station.route.address, device: DEVICES[type].name };
  throw other
    ? fail('device.otherType', { ...params, other: DEVICES[other.type].name })
    : fail('device.wrongType', params);
}

export const decoded = ({ type }: Target, image: Image): Decoded =>
  DEVICES[type].codec?.decode(image) ?? { settings: {}, odd: {} };

export async function readSighting(station: Station, target: Target, keys?: string[]): Promise<Sighting> {
  const identity = await confirmType(station, target.type);
  const image = await DRIVERS[target.type].readImage(station, { overrides: target.overrides, keys });
  return { ...decoded(target, image), target, time: new Date().toISOString(), identity, image };
}
