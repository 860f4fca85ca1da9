import type { Reading } from '../live';

export type PitMeModel = 'rtd' | 'thermocouple';

export interface PitMeLive extends Reading {
  type: 'pit-me';
  model: PitMeModel;
  signal: number | null;
  unit: 'ohm' | 'mV';
  code: number;
  percent: number;
  /** What the 4-20 mA output should be; the unit does not measure it. */
  loopCurrent: number | null;
  adc: number;
  quality: { overflow: boolean; adcLow: boolean; adcHigh: boolean };
  coldJunction?: { temperature: number; code: number; adc: number };
}

declare module '../live' {
  interface LiveByType {
    'pit-me': PitMeLive;
  }
}
