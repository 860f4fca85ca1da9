import { z } from 'zod';
import type { Identity, Live } from '../devices/live';
import type { DeviceType } from '../devices/registry';
import type { Message } from '../i18n/message';
import { describeDialect, type Dialect, type Route } from '../line';
import { portKind } from '../port';
import { dialectSchema, timingSchema } from './schemas';

export const scanOptionsSchema = z.object({
  ...dialectSchema.partial().shape,
  ...timingSchema.shape,
  mode: z.enum(['quick', 'thorough', 'listen']).optional(),
  addresses: z.array(z.int().min(0).max(247)).min(1).max(248).optional(),
  /** An S-100-RO8's serial number gives its factory address. */
  serialNumber: z.string().max(20).optional(),
  /** How long to listen; until cancelled if absent. */
  seconds: z.number().positive().optional(),
  /** Scan even though another master seems to be on the line. */
  ignoreTraffic: z.boolean().optional(),
});
export type ScanOptions = z.infer<typeof scanOptionsSchema>;

export interface Found extends Route {
  type: DeviceType;
  identity?: Identity;
  /** The other address or speed that it has stored. */
  waitsFor?: Route;
  /** In listen-only mode: a TR600's telegram, or the registers that another master read, as "function:register". */
  live?: Live;
  values?: Record<string, number>;
}

export interface Suspect extends Route {
  reason: 'garbled';
}

export interface ScanState {
  phase: 'listening' | 'sweeping' | 'done' | 'cancelled' | 'otherMaster' | 'failed';
  listenOnly: boolean;
  /** What a wider search keeps of this one's options. */
  asked?: Pick<ScanOptions, 'addresses'>;
  /** 0..1 */
  progress: number;
  secondsLeft: number;
  current?: Dialect;
  devices: Found[];
  suspects: Suspect[];
  tried: Dialect[];
  notices: Message[];
}

export const isScanning = (scan: ScanState | undefined): boolean =>
  scan?.phase === 'listening' || scan?.phase === 'sweeping';

/** What was tried, then the usual causes. */
export function nothingFoundAdvice(port: string, { tried, listenOnly }: ScanState): Message[] {
  const summary: Message = {
    code: listenOnly ? 'scan.nothingHeard' : 'scan.nothingFound',
    params: { tried: tried.map(describeDialect).join('; ') },
  };
  if (listenOnly) return [summary];
  const last = {
    tcp: 'health.tryGateway',
    'modbus-tcp': 'health.tryTransparent',
    serial: 'scan.cause.otherLine',
    virtual: 'scan.cause.otherLine',
  } as const;
  return [
    summary,
    { code: 'scan.cause.wiring' },
    { code: 'scan.cause.rs485Off' },
    { code: last[portKind(port)] },
  ];
}
