import { bitsOf } from '../../bytes';
import type { Text } from '../../i18n/text';
import type { Option, SettingSpec } from '../setting';

export type Tr100mSetting = SettingSpec & {
  register: number;
  /** The direction of the raw value in which a relay operates sooner; it decides the order of writes. */
  tighter?: 'up' | 'down';
};

export const CHANNELS = [1, 2, 3, 4] as const;
export const RELAYS = ['trip', 'alarm', 'fan', 'fault'] as const;
export type Relay = (typeof RELAYS)[number];
/** The relays that have a temperature threshold, in the order of a channel's bits. */
export const THRESHOLDS = ['trip', 'alarm', 'fan'] as const;
export const FORMAT_CODES = ['N1', 'N2', 'E1', 'O1'];

export const REGISTER = {
  state: 2,
  firstRelayControl: 12,
  firstSetting: 100,
  rs485Mode: 109,
  address: 110,
  protocol: 111,
  baud: 112,
  format: 113,
  relayTest: 116,
  password: 117,
  factoryReset: 118,
  firmware: 119,
  lastSetting: 135,
} as const;

/** Register 109. */
export const MODE = { off: 0, on: 1, remote: 2 } as const;

/** Which relays the state register shows as operated, in the order of their command registers. */
export const relayStatesIn = (state: number): boolean[] => bitsOf(state >> 1, RELAYS.length);

/** As the front panel has it. */
export const relayName = (index: number): string => RELAYS[index]?.toUpperCase() ?? '';

/** What the unit stores as the highest temperature when it has none. */
export const NO_HIGHEST = -99;

export const THRESHOLD_LABELS: Record<(typeof THRESHOLDS)[number], Text> = {
  trip: ['Trip', 'Перегрев', 'Перегрів'],
  alarm: ['Alarm', 'Предупреждение', 'Попередження'],
  fan: ['Fan', 'Охлаждение', 'Охолодження'],
};

export const RELAY_LABELS: Record<Relay, Text> = {
  trip: ['Trip relay', 'Реле перегрева', 'Реле перегріву'],
  alarm: ['Alarm relay', 'Реле предупреждения', 'Реле попередження'],
  fan: ['Fan relay', 'Реле охлаждения', 'Реле охолодження'],
  fault: ['Sensor fault relay', 'Реле неисправности датчика', 'Реле несправності датчика'],
};

/** The keypad shows each choice as its index, so a file may give that number too. */
export const keypadOptions = (options: Option[]): Option[] =>
  options.map((option, index) => ({ ...option, aliases: [String(index), ...(option.aliases ?? [])] }));
