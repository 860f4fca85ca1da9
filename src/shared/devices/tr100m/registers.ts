import type { Text } from '../../i18n/text';
import type { Option, SettingSpec } from '../setting';

export type Tr100mSetting = SettingSpec & {
  register: number;
  /** The direction of the raw value in which a relay operates sooner; it decides the order of writes. */
  tighter?: 'up' | 'down';
};

export const CHANNELS = [1, 2, 3, 4] as const;
export const RELAYS = ['trip', 'alarm', 'fan', 'fault'] as const;
export const FORMAT_CODES = ['N1', 'N2', 'E1', 'O1'];

export const REGISTER = {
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

/** What the unit stores as the highest temperature when it has none. */
export const NO_HIGHEST = -99;

export const RELAY_LABELS: Record<(typeof RELAYS)[number], Text> = {
  trip: ['Trip', 'Перегрев', 'Перегрів'],
  alarm: ['Alarm', 'Предупреждение', 'Попередження'],
  fan: ['Fan', 'Охлаждение', 'Охолодження'],
  fault: ['Sensor fault', 'Отказ датчика', 'Несправність датчика'],
};

/** The keypad shows each choice as its index, so a file may give that number too. */
export const keypadOptions = (options: Option[]): Option[] =>
  options.map((option, index) => ({ ...option, aliases: [String(index), ...(option.aliases ?? [])] }));
