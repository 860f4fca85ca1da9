import { refuse } from './failure';

export const DEMO_PORT = 'demo';

export type PortKind = 'serial' | 'tcp' | 'modbus-tcp' | 'virtual';

export type PortAddress =
  | { kind: 'serial'; path: string }
  | { kind: 'tcp' | 'modbus-tcp'; host: string; port: number }
  | { kind: 'virtual' };

export interface Adapter {
  path: string;
  usb: boolean;
  manufacturer?: string;
  chip?: string;
  serialNumber?: string;
}

const MODBUS_TCP_PORT = 502;

export function portKind(name: string): PortKind {
  if (name.toLowerCase() === DEMO_PORT) return 'virtual';
  if (/^modbus-tcp:\/\//i.test(name)) return 'modbus-tcp';
  return name.includes('://') ? 'tcp' : 'serial';
}

export const isNetworkPort = (name: string): boolean => portKind(name).endsWith('tcp');

export function parsePort(name: string): PortAddress {
  const kind = portKind(name);
  if (kind === 'virtual') return { kind };
  if (name.trim() === '') throw refuse('port.badName', { port: name });
  if (kind === 'serial') return { kind, path: name };

  const match = /^(?:modbus-)?tcp:\/\/(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?\/?$/i.exec(name);
  const host = match?.[1] ?? match?.[2];
  const port = Number(match?.[3] ?? (kind === 'modbus-tcp' ? MODBUS_TCP_PORT : 0));
  if (!host || port < 1 || port > 0xffff) throw refuse('port.badName', { port: name });
  return { kind, host, port };
}

/** One spelling for each port, so that "com3" and "COM3" share one queue. */
export function normalPortName(name: string): string {
  const trimmed = name.trim();
  if (/^com\d+$/i.test(trimmed)) return trimmed.toUpperCase();
  return portKind(trimmed) === 'serial' ? trimmed : trimmed.toLowerCase().replace(/\/$/, '');
}
