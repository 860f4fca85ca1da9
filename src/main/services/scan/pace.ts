import type { ScanOptions } from '@shared/api/scanning';
import { wireMs } from '@shared/line';
import type { PortKind } from '@shared/port';
import type { Pass } from './passes';

export interface Pace {
  /** Silence after a probe before the next: enough for a prompt device, and for an adapter that delivers every 16 ms. */
  waitMs: number;
  /** How late a reply may be and still be credited. */
  lateMs: number;
  pauseMs?: number;
}

/** A TR-100M can be set to answer after 200 ms. */
export const QUICK: Pace = { waitMs: 17, lateMs: 240 };
const OVER_NETWORK: Pace = { waitMs: 25, lateMs: 400 };
const PACES: Record<PortKind, Pace> = {
  serial: QUICK,
  virtual: QUICK,
  tcp: OVER_NETWORK,
  rfc2217: OVER_NETWORK,
  // The least that is waited. A gateway that needs longer gets it, and one that reports an absent unit ends the wait.
  'modbus-tcp': { waitMs: 400, lateMs: 1200 },
};
/** Some devices are deaf for half a second after a request to an absent address. */
const PATIENT: Pace = { waitMs: 260, lateMs: 520 };
const HASTY_SHARE = 0.3;
/** For an address that has been asked at another pace: a short reply cannot hide under the next probe both times. */
export const SECOND_ASK_SHARE = 0.6;

const PROBE_BYTES = { rtu: 8, ascii: 17, ziehl: 10 };

export function paceOf(kind: PortKind, { timeoutMs, pauseMs }: ScanOptions, { patient, hasty }: Pass): Pace {
  const { waitMs, lateMs } = patient ? PATIENT : PACES[kind];
  return {
    waitMs: timeoutMs ?? (hasty ? Math.round(waitMs * HASTY_SHARE) : waitMs),
    lateMs: Math.max(timeoutMs ?? 0, hasty ? lateMs * HASTY_SHARE : lateMs),
    pauseMs,
  };
}

export function msPerAddress({ dialect, patient }: Pass, { waitMs, lateMs }: Pace): number {
  const sending = wireMs(dialect, PROBE_BYTES[dialect.protocol]) + 1;
  return sending + waitMs + (patient ? sending + lateMs : 0);
}
