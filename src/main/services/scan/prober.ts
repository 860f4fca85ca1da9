import { isPrintable } from '@shared/bytes';
import { wireMs } from '@shared/line';
import type { Channel } from '../../bus/channel';
import type { Piece } from '../../bus/dissect';
import { isZiehlRequest } from '../../bus/framing/ziehl';
import { UNKNOWN_PATIENCE_MS } from '../../bus/gateway';
import { isGatewayException, LEAST_GARBLED_BYTES } from '../../bus/request';
import { now } from '../../time';
import type { Pace } from './pace';
import type { Pass } from './passes';
import { probeFunction, probeOf } from './probe';

const PROBE_PDU_LENGTH = 5;
const GARBLED_ASKS_FOR_SUSPECT = 3;
const NOISE_SAMPLES = 8;

/**
 * Sends probes without waiting for slow devices. A late reply is credited to the address inside it; stray bytes
 * may be a late reply and a probe that destroyed each other, so they put the recent addresses in doubt.
 */
export class Prober {
  readonly suspects = new Set<number>();
  firstNewcomerAt = Infinity;
  stop: () => void;
  private readonly asked = new Set<number>();
  private readonly answered = new Set<number>();
  private readonly newcomers: number[] = [];
  private readonly doubted = new Set<number>();
  /** Addresses that began a run of strays: the head of a reply often escapes the probe that destroys the rest. */
  private readonly glimpsed = new Set<number>();
  private recent: { address: number; at: number }[] = [];
  private strayBytes = 0;
  private binaryStrays = 0;
  private losses: number;
  private hasAwaitedBacklog = false;
  private readonly reportedAbsent = new Set<number>();
  /** Strays for each of the last probes. An unbiased line makes some every time, and those mean nothing. */
  private noise: number[] = [];

  constructor(
    private readonly channel: Channel,
    private readonly pass: Pass,
    private readonly pace: Pace,
    private readonly signal: AbortSignal,
  ) {
    this.losses = channel.losses;
    this.stop = this.listen();
  }

  /** Returns how many stray bytes came meanwhile. */
  async probe(address: number, waitMs = this.pace.waitMs, otherWay = false): Promise<number> {
    const isSerialised = this.channel.farEnd.reportsAbsence && this.pass.dialect.protocol === 'rtu';
    if (isSerialised) await this.awaitBacklog();
    this.asked.add(address);
    const sent = await this.channel.send(probeOf(this.pass, this.pace, address, otherWay));
    if (sent.wasEarly) this.doubted.add(address);
    this.recent.push({ address, at: sent.endsAt });
    const strays = await this.wait(
      sent.endsAt + Math.max(waitMs, isSerialised ? UNKNOWN_PATIENCE_MS : 0),
      () => sent.reply !== undefined,
    );
    this.noise = [...this.noise.slice(1 - NOISE_SAMPLES), strays];
    return strays;
  }

  async probeTwice(address: number): Promise<void> {
    await this.probe(address);
    await this.drain();
    if (!this.answered.has(address) && !this.signal.aborted)
      await this.probe(address, this.pace.waitMs, true);
  }

  /** Waits until no reply to the probes so far can still come. */
  async drain(): Promise<void> {
    const last = this.recent.findLast(
      ({ address }) => !this.answered.has(address) && !this.reportedAbsent.has(address),
    );
    if (last) await this.wait(last.at + this.pace.lateMs);
    this.recent = [];
  }

  /** Lends the line to `work` for the addresses that have newly answered, once no late reply can be talked over. */
  async withNewcomers(work: (addresses: number[]) => Promise<void>): Promise<void> {
    if (this.newcomers.length === 0) return;
    if (this.channel.farEnd.reportsAbsence) await this.awaitBacklog();
    await this.drain();
    this.stop();
    await work(this.newcomers.splice(0));
    this.losses = this.channel.losses;
    this.firstNewcomerAt = Infinity;
    this.stop = this.listen();
  }

  /** Asks the doubted addresses again in groups small enough to end before a slow reply. */
  async resolveDoubts(afterGroup: () => Promise<void>): Promise<void> {
    if (this.channel.farEnd.reportsAbsence) await this.awaitBacklog().then(afterGroup);
    const size = Math.max(1, Math.floor((0.6 * this.pace.lateMs) / this.msPerProbe));
    const addresses = [...this.doubted];
    if (addresses.some((address) => !this.answered.has(address)) && !this.signal.aborted)
      await this.channel.warmUp(this.pass.dialect);
    for (const address of addresses) if (this.glimpsed.has(address)) await this.askAgain([address]);
    await afterGroup();
    for (let first = 0; first < addresses.length; first += size) {
      await this.askAgain(addresses.slice(first, first + size));
      await afterGroup();
    }
  }

  /** A converter that handles one request at a time has queued the probes so far, or dropped them. */
  private async awaitBacklog(): Promise<void> {
    if (this.hasAwaitedBacklog) return;
    this.hasAwaitedBacklog = true;
    const { channel, signal } = this;
    await channel.waitUntil(
      () => Math.max(channel.lastByteAt, channel.lastSentAt) + UNKNOWN_PATIENCE_MS,
      () => signal.aborted,
    );
    for (const address of this.asked) this.doubted.add(address);
  }

  private listen(): () => void {
    return this.channel.onPiece((piece) => this.hear(piece));
  }

  private hear({ kind, bytes, frame }: Piece): void {
    if (kind === 'stray') {
      const [address = 0, fn] = bytes;
      this.strayBytes += bytes.length;
      if (!isPrintable(bytes)) this.binaryStrays++;
      if (fn === probeFunction(this.pass) && this.recent.some((each) => each.address === address))
        this.glimpsed.add(address);
    }
    if (frame && isGatewayException(frame.pdu)) this.reportedAbsent.add(frame.address);
    if (!frame || !this.asked.has(frame.address) || this.answered.has(frame.address)) return;
    const { protocol, pdu, address } = frame;
    if (isGatewayException(pdu) || protocol !== this.pass.dialect.protocol) return;
    // The echo of an earlier probe is a valid frame too.
    if (
      protocol === 'ziehl'
        ? isZiehlRequest(pdu)
        : ((pdu[0] ?? 0) & 0x7f) !== probeFunction(this.pass) || pdu.length === PROBE_PDU_LENGTH
    )
      return;
    this.answered.add(address);
    this.newcomers.push(address);
    this.firstNewcomerAt = Math.min(this.firstNewcomerAt, now());
  }

  /** A reply that met a probe of its own group came within the group's time, so that long a wait will hear it. */
  private async askAgain(group: number[]): Promise<void> {
    let open = group.filter(
      (address) =>
        ![this.answered, this.suspects, this.reportedAbsent].some((settled) => settled.has(address)),
    );
    for (const waitMs of [this.pace.waitMs, open.length * this.msPerProbe]) {
      if (open.length < 2) break;
      for (const address of open) this.doubted.delete(address);
      for (const address of open) if (!this.signal.aborted) await this.probe(address, waitMs);
      await this.drain();
      if (!open.some((address) => this.doubted.has(address))) return;
      open = open.filter((address) => !this.answered.has(address));
    }
    for (const address of open) if (!this.signal.aborted) await this.askAlone(address);
  }

  private get msPerProbe(): number {
    return this.pace.waitMs + wireMs(this.pass.dialect, 8);
  }

  private async askAlone(address: number): Promise<void> {
    for (let ask = 0; ask < GARBLED_ASKS_FOR_SUSPECT; ask++) {
      const before = this.binaryStrays;
      const strays = await this.probe(address, this.pace.lateMs);
      this.recent = [];
      // Two replies at once do not make readable text.
      if (this.binaryStrays === before) return;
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
    // A converter that hung up may have dropped a probe or its reply.
    const wasCutOff = this.losses !== this.channel.losses;
    this.losses = this.channel.losses;
    if (strays > usual || wasCutOff) for (const { address } of this.recent) this.doubted.add(address);
    return strays;
  }
}
