import { DEVICES } from '@shared/devices/registry';
import { PROTOCOL_NAMES, PROTOCOLS } from '@shared/line';
import { asOptions } from '../parts/inputs';

/** No known type is so slow, but another maker's device may be. */
const SLOWEST_BAUD = 1200;

const knownBauds = Object.values(DEVICES)
  .flatMap(({ settings }) => settings)
  .flatMap((spec) => (spec.key === 'baud' && spec.kind === 'choice' ? spec.options : []))
  .map(({ value }) => Number(value));

export const BAUD_OPTIONS = asOptions([...new Set([SLOWEST_BAUD, ...knownBauds])].sort((a, b) => a - b));
export const PROTOCOL_OPTIONS = PROTOCOLS.map((protocol) => [protocol, PROTOCOL_NAMES[protocol]] as const);
