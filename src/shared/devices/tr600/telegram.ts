import type { Channel, ChannelState } from '../live';
import type { Tr600Live } from './live';

const SENTINELS: Record<string, ChannelState> = { '980': 'off', '999': 'open', '-999': 'short' };
const [LOWEST, HIGHEST] = [-199, 800];

function channelOf(field: string): Channel {
  const value = Number(field) + 0;
  const state = SENTINELS[value] ?? (value >= LOWEST && value <= HIGHEST ? 'ok' : 'fault');
  return { state, temperature: state === 'ok' ? value : null };
}

/** Takes the text between the start character and the checksum. Undefined for another Ziehl device's telegram. */
export function parseTelegram(text: string): Tr600Live | undefined {
  if (!/^TR600;\d\d;0;([+-]\d{3};){6}([01];){7}\d\d;$/.test(text)) return undefined;
  const fields = text.split(';');
  return {
    type: 'tr600',
    channels: fields.slice(3, 9).map(channelOf),
    alarms: fields.slice(9, 16).map((field) => field === '1'),
    errorNumber: Number(fields[16]),
  };
}
