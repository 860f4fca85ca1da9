import type { Reading } from '../live';

export interface S100Live extends Reading {
  type: 's100-ro8';
  outputs: boolean[];
  status: number;
  /** As read: the manual gives no scale. */
  moduleTemperature: number;
  lamps: number;
}

declare module '../live' {
  interface LiveByType {
    's100-ro8': S100Live;
  }
}
