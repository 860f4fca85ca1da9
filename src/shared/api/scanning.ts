import { z } from 'zod';
import type { Identity, Live } from '../devices/live';
import type { DeviceType } from '../devices/registry';
import type { Message, MessageCode } from '../i18n/message';
import { describeDialect, describeDialects, HIGHEST_ADDRESS, type Dialect, type Route } from '../line';
import { portKind } from '../port';
import { dialectSchema, timingSchema } from './schemas';

export const scanOptionsSchema = z.object({
  ...dialectSchema.partial().shape,
  ...timingSchema.shape,
  mode: z.enum(['quick', 'thorough', 'listen']).optional(),
  addresses: z
    .array(z.int().min(0).max(HIGHEST_ADDRESS))
    .min(1)
    .max(HIGHEST_ADDRESS + 1)
    .optional(),
  /** An S-100-RO8's serial number gives its factory address. */
  serialNumber: z.string().max(20).optional(),
  /** How long to listen; until cancelled if absent. */
  seconds: z.number().positive().optional(),
  /** Scan even though another master seems to be on the line. */
  ignoreTraffic: z.boolean().optional(),
  /** While nothing has answered, go on through the remaining line settings. */
  goOn: z.boolean().optional(),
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
  reason: 'garbled' | 'busy';
}

/** A brief look at a line setting asks the addresses up to this. */
export const HIGHEST_GLANCED_ADDRESS = 16;

export const describeSuspect = (suspect: Suspect): Message => ({
  code: suspect.reason === 'busy' ? 'scan.suspectBusy' : 'scan.suspect',
  params: { address: suspect.address, line: describeDialect(suspect) },
});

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
  /** Where every address was asked. */
  tried: Dialect[];
  /** Where only the low addresses were. */
  glanced: Dialect[];
  /** What going on would try, if nothing has answered. */
  left: Dialect[];
  /** It has passed the usual settings with no answer. */
  goesOn?: boolean;
  /** A gateway has reported an absent unit, so the port's kind is right. */
  gatewayAnswers?: boolean;
  notices: Message[];
}

export const isScanning = (scan: ScanState | undefined): boolean =>
  scan?.phase === 'listening' || scan?.phase === 'sweeping';

const WIRING: Message[] = [{ code: 'scan.cause.wiring' }, { code: 'scan.cause.rs485Off' }];
const CAUSES_OF_THEIR_OWN: MessageCode[] = [
  'bus.wrongUnit',
  'bus.wrongShape',
  'scan.noRouteAtAll',
  'port.hangsUp',
];

/** What was tried, then the usual causes. While the scan goes on, only what can be checked meanwhile. */
export function nothingFoundAdvice(port: string, scan: ScanState): Message[] {
  const { tried, glanced, listenOnly, notices, suspects, gatewayAnswers } = scan;
  if (isScanning(scan)) return [{ code: 'scan.goingOn' }, ...WIRING];
  const summary: Message[] = [
    {
      code: listenOnly ? 'scan.nothingHeard' : 'scan.nothingFound',
      params: { tried: describeDialects(tried) },
    },
  ];
  if (glanced.length > 0)
    summary.push({
      code: 'scan.glanced',
      params: { highest: HIGHEST_GLANCED_ADDRESS, glanced: describeDialects(glanced) },
    });
  const isExplained =
    notices.some(({ code }) => CAUSES_OF_THEIR_OWN.includes(code)) ||
    suspects.some(({ reason }) => reason === 'busy');
  if (listenOnly || isExplained) return summary;
  const last = {
    tcp: 'health.tryGateway',
    'modbus-tcp': 'health.tryTransparent',
    rfc2217: 'scan.cause.otherLine',
    serial: 'scan.cause.otherLine',
    virtual: 'scan.cause.otherLine',
  } as const;
  return [
    ...summary,
    ...WIRING,
    { code: gatewayAnswers ? 'health.silentBehindGateway' : last[portKind(port)] },
  ];
}
