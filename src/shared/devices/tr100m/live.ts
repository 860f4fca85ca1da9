import type { Reading } from '../live';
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
}

export const thresholdsIn = (exceeded: Exceeded) => THRESHOLDS.filter((threshold) => exceeded[threshold]);

declare module '../live' {
  interface LiveByType {
    tr100m: Tr100mLive;
  }
}
