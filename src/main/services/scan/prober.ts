import { wireMs, type Dialect } from '@shared/line';
import type { Channel } from '../../bus/channel';
import type { Piece } from '../../bus/dissect';
import { isZiehlRequest, ZIEHL_READ } from '../../bus/framing/ziehl';
import { isGatewayException, type Request } from '../../bus/request';
import { now } from '../../time';

export interface Pace {
  /** Silence after a probe before the next: enough for a prompt device, and for an adapter that delivers every 16 ms. */
  waitMs: number;
  /** How late a reply may be and still be credited. */
  lateMs: number;
  pauseMs?: number;
}

/** Fewer bytes than this are a glitch of the line; more can be the remains of a reply. */
const LEAST_GARBLED_BYTES = 4;
const GARBLED_ASKS_FOR_SUSPECT = 3;
const NOISE_SAMPLES = 8;

export function probeFor(
  dialect: Dialect,
  address: number,
  singleRegister: boolean,
  pauseMs?: number,
): Request {
  const route = { ...dialect, address, pauseMs };
  if (dialect.protocol === 'ziehl')
    return { route, pdu: ZIEHL_READ, reply: { length: 'terminated', starts: [] } };
  // The reply to two registers is longer than a probe, so it cannot hide entirely under one that we are sending.
  const count = singleRegister ? 1 : 2;
  return {
    route,
    pdu: Uint8Array.of(3, 0, 0, 0, count),
    reply: { length: 2 + 2 * count, starts: [[3, 2 * count]] },
  };
}

/**
 * Sends probes without waiting for slow devices. A late reply is credited to the address inside it; stray bytes
 * may be a late reply and a probe that destroyed each other, so they put the recent addresses in doubt.
 */
export class Prober {
  readonly answered = new Set<number>();
  readonly suspects = new Set<number>();
  readonly doubted = new Set<number>();
  printedLrc = false;
  private readonly asked = new Set<number>();
  private recent: { address: number; at: number }[] = [];
  private strayBytes = 0;
  /** Strays for each of the last probes. An unbiased line makes some every time, and those mean nothing. */
  private noise: number[] = [];

  constructor(
    private readonly channel: Channel,
    private readonly request: (address: number) => Request,
    private readonly pace: Pace,
    private readonly signal: AbortSignal,
  ) {}

  hear({ kind, bytes, frame }: Piece): void {
    if (kind === 'stray') this.strayBytes += bytes.length;
    if (!frame || !this.asked.has(frame.address) || isGatewayException(frame.pdu)) return;
    const { route, pdu } = this.request(frame.address);
    if (frame.protocol !== route.protocol && !this.channel.gateway) return;
    // The echo of an earlier probe is a valid frame too.
    const isReply =
      route.protocol === 'ziehl'
        ? !isZiehlRequest(frame.pdu)
        : ((frame.pdu[0] ?? 0) & 0x7f) === pdu[0] && frame.pdu.length !== pdu.length;
    if (isReply) this.answered.add(frame.address);
  }

  /** Returns how many stray bytes came meanwhile. */
  async probe(address: number, waitMs = this.pace.waitMs): Promise<number> {
    this.asked.add(address);
    const sent = await this.channel.send({ ...this.request(address), printedLrc: this.printedLrc });
    this.recent.push({ address, at: sent.endsAt });
    const strays = await this.wait(sent.endsAt + waitMs, () => sent.reply !== undefined);
    this.noise = [...this.noise.slice(1 - NOISE_SAMPLES), strays];
    return strays;
  }

  /** Waits until no reply to the probes so far can still come. */
  async drain(): Promise<void> {
    const last = this.recent.findLast(({ address }) => !this.answered.has(address));
    if (last) await this.wait(last.at + this.pace.lateMs);
    this.recent = [];
  }

  /** Asks the doubted addresses again in groups small enough to end before a slow reply, halving any that is still disturbed. */
  async resolveDoubts(afterGroup: () => Promise<void>): Promise<void> {
    const { route } = this.request(1);
    const size = Math.max(1, Math.floor(this.pace.lateMs / 2 / (this.pace.waitMs + wireMs(route, 8))));
    const addresses = [...this.doubted];
    for (let first = 0; first < addresses.length; first += size) {
      await this.askAgain(addresses.slice(first, first + size));
      await afterGroup();
    }
    this.doubted.clear();
  }

  private async askAgain(group: number[]): Promise<void> {
    const open = group.filter((address) => !this.answered.has(address));
    const [only] = open;
    if (only === undefined || this.signal.aborted) return;
    if (open.length === 1) return this.askAlone(only);
    for (const address of open) this.doubted.delete(address);
    for (const address of open) if (!this.signal.aborted) await this.probe(address);
    await this.drain();
    if (!open.some((address) => this.doubted.has(address))) return;
    await this.askAgain(open.slice(0, open.length / 2));
    await this.askAgain(open.slice(open.length / 2));
  }

  private async askAlone(address: number): Promise<void> {
    for (let ask = 0; ask < GARBLED_ASKS_FOR_SUSPECT; ask++) {
      const strays = await this.probe(address, this.pace.lateMs);
      this.recent = [];
      if (this.answered.has(address) || strays < LEAST_GARBLED_BYTES || this.signal.aborted) return;
    }
    this.suspects.add(address);
  }

  private async wait(deadline: number, done: () => boolean = () => false): Promise<number> {
    const since = now();
    await this.channel.waitUntil(
      () => deadline,
      () => done() || this.signal.aborted,
    );
    await this.channel.settle();
    const strays = this.strayBytes;
    this.strayBytes = 0;
    // The probe's own time on the wire is in `since`, as the collision may have been there.
    this.recent = this.recent.filter(({ at }) => at > since - this.pace.lateMs);
    const usual = this.noise.length < NOISE_SAMPLES ? 0 : Math.min(...this.noise);
    if (strays > usual) for (const { address } of this.recent) this.doubted.add(address);
    return strays;
  }
}
