import type { Message } from '../i18n/message';
import { isNetworkPort, portKind } from '../port';

export interface DeviceHealth {
  address: number;
  replies: number;
  exceptions: number;
  timeouts: number;
  checksumErrors: number;
  slowReplies: number;
  fastestMs?: number;
  slowestMs?: number;
  meanMs?: number;
}

export interface LineHealth {
  port: string;
  echoes: boolean;
  /** Runs of up to three bytes outside any frame. */
  shortStrays: number;
  /** Runs of readable text outside any frame. */
  textStrays: number;
  /** The length of a run of other bytes that comes again and again. */
  repeatedStrays?: number;
  /** A gateway has reported an absent unit, so it is one. */
  gatewayAnswers?: boolean;
  telnet?: 'plain' | 'rfc2217';
  devices: DeviceHealth[];
}

export const ENOUGH_TO_JUDGE = 3;
export const SLOW_REPLY_MS = 250;

const asked = (device: DeviceHealth) => device.replies + device.timeouts + device.checksumErrors;

export function adviseOnLine(health: LineHealth): Message[] {
  const { port, echoes, telnet, shortStrays, textStrays, repeatedStrays, devices } = health;
  const advice: Message[] = [];
  if (echoes) advice.push({ code: 'health.echo' });
  if (shortStrays >= ENOUGH_TO_JUDGE) advice.push({ code: 'health.bias', params: { runs: shortStrays } });
  if (textStrays > 0 && isNetworkPort(port)) advice.push({ code: 'health.heartbeats' });
  if (repeatedStrays && isNetworkPort(port))
    advice.push({ code: 'health.prefix', params: { bytes: repeatedStrays } });
  if (telnet && portKind(port) !== 'rfc2217') advice.push({ code: `health.telnet.${telnet}` });

  const judged = devices.filter((device) => asked(device) >= ENOUGH_TO_JUDGE);
  if (judged.length > 0 && judged.every((device) => device.timeouts === asked(device))) {
    const code = {
      tcp: 'health.tryGateway',
      'modbus-tcp': 'health.tryTransparent',
      rfc2217: 'health.silent',
      serial: 'health.silent',
      virtual: 'health.silent',
    } as const;
    return [...advice, { code: health.gatewayAnswers ? 'health.silentBehindGateway' : code[portKind(port)] }];
  }
  for (const device of judged) {
    const params = { address: device.address, ms: Math.round(device.slowestMs ?? 0) };
    if (device.checksumErrors > asked(device) / 2) advice.push({ code: 'health.sharedAddress', params });
    else if (device.checksumErrors >= Math.max(2, asked(device) / 50))
      advice.push({ code: 'health.noise', params });
    else if (device.replies > 0 && device.timeouts >= Math.max(2, asked(device) / 10))
      advice.push({ code: 'health.dropouts', params });
    // A stall of this computer makes any one reply look slow.
    if (device.slowReplies >= Math.max(ENOUGH_TO_JUDGE, device.replies / 50))
      advice.push({ code: 'health.slow', params });
  }
  return advice;
}
