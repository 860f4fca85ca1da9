export type ChannelState = 'ok' | 'open' | 'short' | 'off' | 'fault';

export interface Channel {
  state: ChannelState;
  /** Null unless the channel measures a temperature and is healthy. */
  temperature: number | null;
  /** Only on a PTC channel, which is a switch: whether it is past its rated temperature. */
  hot?: boolean;
}

interface Reading {
  channels: Channel[];
  alarms: boolean[];
}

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

export interface S100Live extends Reading {
  type: 's100-ro8';
  outputs: boolean[];
  status: number;
  /** As read: the manual gives no scale. */
  moduleTemperature: number;
  lamps: number;
}

export interface Tr100mLive extends Reading {
  type: 'tr100m';
  relays: { trip: boolean; alarm: boolean; fan: boolean; fault: boolean };
  eepromFault: boolean;
  remoteControl: boolean;
}

export interface Tr600Live extends Reading {
  type: 'tr600';
  errorNumber: number;
}

export interface UnknownLive extends Reading {
  type: 'unknown';
}

export type Live = PitMeLive | S100Live | Tr100mLive | Tr600Live | UnknownLive;

export interface Identity {
  model?: string;
  modificationCode?: number;
  typeCode?: number;
  firmware?: number;
  build?: number;
  serialNumber?: number;
  manufactured?: string;
  programCrc?: string;
}
