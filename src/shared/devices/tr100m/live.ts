import type { Reading } from '../live';

export interface Tr100mLive extends Reading {
  type: 'tr100m';
  relays: { trip: boolean; alarm: boolean; fan: boolean; fault: boolean };
  eepromFault: boolean;
  remoteControl: boolean;
}

declare module '../live' {
  interface LiveByType {
    tr100m: Tr100mLive;
  }
}
