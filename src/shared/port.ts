import { refuse } from './failure';

export const DEMO_PORT = 'demo';

export const NETWORK_KINDS = ['tcp', 'modbus-tcp', 'rfc2217'] as const;
export type NetworkKind = (typeof NETWORK_KINDS)[number];
export type PortKind = 'serial' | 'virtual' | NetworkKind;

export interface Endpoint {
  host: string;
  port: number;
}

export type PortAddress =
  { kind: 'serial'; path: string } | ({ kind: NetworkKind } & Endpoint) | { kind: 'virtual' };

export interface Adapter {
  path: string;
  usb: boolean;
  manufacturer?: string;
  chip?: string;
  serialNumber?: string;
}

export const MODBUS_TCP_PORT = 502;

const isTcpPort = (port: number) => port >= 1 && port <= 0xffff;

/** A converter that is named without its kind. A speed after a port's name, as in `COM3:9600`, makes no host of it. */
export function lacksKind(name: string): boolean {
  const match = /^(?:\d+(?:\.\d+){3}|(?:\[[0-9a-f:.]+\]|(?!com\d+:|tty)[\w.-]+):(\d{1,5})\/?)$/i.exec(
    name.trim(),
  );
  return match !== null && isTcpPort(Number(match[1] ?? MODBUS_TCP_PORT));
}

/** Until its kind has been found out, a converter counts as a transparent one. */
export function portKind(name: string): PortKind {
  const lower = name.toLowerCase();
  if (lower === DEMO_PORT) return 'virtual';
  const stated = NETWORK_KINDS.find((kind) => lower.startsWith(`${kind}://`));
  return stated ?? (name.includes('://') || lacksKind(name) ? 'tcp' : 'serial');
}

export const isNetworkPort = (name: string): boolean => !['serial', 'virtual'].includes(portKind(name));

/** Its speed and format are set in the converter, so those that we name have no effect. */
export const keepsOwnSpeed = (kind: PortKind): boolean => kind === 'tcp' || kind === 'modbus-tcp';

export function parsePort(name: string): PortAddress {
  const kind = portKind(name);
  if (kind === 'virtual') return { kind };
  if (name.trim() === '') throw refuse('port.badName', { port: name });
  if (kind === 'serial') return { kind, path: name };

  const match =
    /^(?:(?:tcp|modbus-tcp|rfc2217):\/\/)?(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?\/?$/i.exec(name);
  const host = match?.[1] ?? match?.[2];
  const port = Number(match?.[3] ?? (kind === 'modbus-tcp' || lacksKind(name) ? MODBUS_TCP_PORT : 0));
  if (!host || !isTcpPort(port)) throw refuse('port.badName', { port: name });
  return { kind, host, port };
}

/** `com 3`, `COM-3`, `COM3:`, `\\.\COM3`, or any of them with the Cyrillic letters that look the same. */
const COM_PORT = /^(?:\\\\\.\\)?[cс][oо][mм][\s_№#-]*0*(\d+):?$/iu;

/** One spelling for each port, so that "com3" and "COM3" share one queue. */
export function normalPortName(name: string): string {
  const trimmed = name.trim();
  if (COM_PORT.test(trimmed)) return trimmed.replace(COM_PORT, 'COM$1');
  return portKind(trimmed) === 'serial' ? trimmed : trimmed.toLowerCase().replace(/\/$/, '');
}

/** A converter's `host:port`, whatever its kind. */
export function endpointName(name: string): string | undefined {
  if (!isNetworkPort(name)) return undefined;
  const rest = normalPortName(name).replace(/^.*?:\/\//, '');
  return /:\d+$/.test(rest) ? rest : `${rest}:${MODBUS_TCP_PORT}`;
}

/** Whether two names mean one port. A name without a kind means its converter of any kind. */
export const meanOnePort = (a: string, b: string): boolean =>
  normalPortName(a) === normalPortName(b) ||
  ((lacksKind(a) || lacksKind(b)) && endpointName(a) === endpointName(b));

/** A COM port under the name that Windows knows it by. Any other name stays as it was written. */
export const openablePortName = (name: string): string =>
  COM_PORT.test(name) && !/^(\\\\\.\\)?com[1-9]\d*$/i.test(name) ? normalPortName(name) : name;
