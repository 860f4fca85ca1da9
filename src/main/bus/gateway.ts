import { now } from '../time';
import type { Frame } from './framing/frame';
import { isGatewayException } from './request';

/** With its default settings, mbusd takes about two seconds to give up on an absent unit. */
export const UNKNOWN_PATIENCE_MS = 2700;
const LONGEST_PATIENCE_MS = 10_000;
const SILENCES_OF_A_MUTE_GATEWAY = 2;
const MOST_OPEN = 64;

/** What a Modbus TCP gateway has been asked, and how long it takes to give up on a unit that does not answer. */
export class Gateway {
  /** From a request for an absent unit until the gateway is free again, once that has been seen. */
  givesUpAfterMs?: number;
  private silences = 0;
  private id = -1;
  private awaitedSince?: number;
  private readonly openSince = new Map<number, number>();

  /** It does not report an absent unit. */
  get isMute(): boolean {
    return this.silences >= SILENCES_OF_A_MUTE_GATEWAY;
  }

  get patienceMs(): number {
    if (this.givesUpAfterMs === undefined) return UNKNOWN_PATIENCE_MS;
    // A report ends the wait by itself, so only a mute gateway makes a wide margin costly.
    return this.givesUpAfterMs + (this.isMute ? 150 : 1200);
  }

  /** Until when it may be busy with the last request. Others would queue up behind that, or be dropped. */
  busyUntil(statedTimeoutMs: number | undefined): number {
    const patienceMs = (this.isMute ? statedTimeoutMs : undefined) ?? this.patienceMs;
    return (this.awaitedSince ?? -Infinity) + patienceMs;
  }

  /** The ids are odd, so that a reply whose id is one too high cannot pass for the next request's. */
  nextId(): number {
    if (now() - (this.awaitedSince ?? Infinity) >= UNKNOWN_PATIENCE_MS - 1) this.silences++;
    this.id = (this.id + 2) & 0xffff;
    this.awaitedSince = now();
    this.openSince.set(this.id, this.awaitedSince);
    for (const id of this.openSince.keys()) if (this.openSince.size > MOST_OPEN) this.openSince.delete(id);
    return this.id;
  }

  /** Which request a frame answers, by its transaction id. */
  hear({ transactionId = -1, pdu }: Frame): 'last' | 'earlier' | 'none' {
    const since = this.openSince.get(transactionId);
    if (since === undefined) return 'none';
    this.openSince.delete(transactionId);
    if (isGatewayException(pdu)) {
      this.silences = 0;
      this.givesUpAfterMs = Math.min(LONGEST_PATIENCE_MS, Math.max(this.givesUpAfterMs ?? 0, now() - since));
    }
    if (transactionId !== this.id) return 'earlier';
    this.letGo();
    return 'last';
  }

  /** The next request need not wait for the last. */
  letGo(): void {
    this.awaitedSince = undefined;
  }
}
