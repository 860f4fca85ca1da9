import type { Reading } from '../live';
import type { Settings } from '../setting';
import { THRESHOLDS, type Relay } from './registers';

export type Exceeded = Record<(typeof THRESHOLDS)[number], boolean>;

export interface Tr100mLive extends Reading {
  type: 'tr100m';
  relays: Record<Relay, boolean>;
  /** For each channel, the thresholds that the unit itself says are exceeded. */
  exceeded: Exceeded[];
  eepromFault: boolean;
  /** The fault register, where the unit raises its fault flag and none of the bits that the manual explains. */
  unknownFault?: number;
  remoteControl: boolean;
  /** In automatic: the released relays that remote control would operate at once. */
  staleCommands?: Relay[];
}

export const thresholdsIn = (exceeded: Exceeded) => THRESHOLDS.filter((threshold) => exceeded[threshold]);

export const isPastTrip = ({ channels, exceeded }: Tr100mLive, { tripTemperature }: Settings): boolean =>
  channels.some(
    ({ temperature }, index) =>
      exceeded[index]?.trip || (temperature ?? -Infinity) >= Number(tripTemperature),
  );

declare module '../live' {
  interface LiveByType {
    tr100m: Tr100mLive;
  }
}
