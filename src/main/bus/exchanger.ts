import { sameBytes } from '@shared/bytes';
import { failedWith } from '@shared/failure';
import { sameDialect, wireMs } from '@shared/line';
import { keepsOwnSpeed, portKind } from '@shared/port';
import { now } from '../time';
import { CacheWatch } from './cache-watch';
import type { Channel, Sent } from './channel';
import type { Frame } from './framing/frame';
import { UNKNOWN_PATIENCE_MS } from './gateway';
import type { HealthMeter } from './health-meter';
import { noReply } from './no-reply';
import {
  answers,
  EXCEPTION,
  exceptionIn,
  isGatewayException,
  isRead,
  isWrite,
  LEAST_GARBLED_BYTES,
  replyBytesOnWire,
  type Request,
} from './request';
import type { TrafficLog } from './traffic-log';

export const DEFAULT_ATTEMPTS = 3;

/** A TR-100M can be set to wait 200 ms before it answers. */
const SERIAL_ALLOWANCE_MS = 400;
const NETWORK_ALLOWANCE_MS = 700;
/** A gateway waits for the device itself before it reports silence. */
const LEAST_GATEWAY_ALLOWANCE_MS = 1500;
const LATE_REPLY_WINDOW_MS = 800;
/** Too long to wait out after every lost frame, so that is done only for a reply that could be the late one. */
const LATEST_REPLY_MS = 2500;
const LOSS_REMEMBERED_MS = 120_000;
const ATTEMPTS_ON_LOSSY_LINE = 14;
const REPEAT_WINDOW_MS = 500;
const REPEAT_GRACE_MS = 30;

/** A device may ignore the line while it stores what it was sent. */
const DEAF_AFTER_WRITE_MS = 3000;
const LONGEST_BUSY_MS = 5000;
const BUSY_PAUSE_MS = 200;

/** The device's own reply, as against a gateway's report that there was none. */
export const replyOf = ({ reply }: Sent): Frame | undefined =>
  reply && !isGatewayException(reply.pdu) ? reply : undefined;

interface Peer {
  /** Replies that may still come, all to the same request. */
  owed?: { pdu: Uint8Array; count: number; until: number };
  /** Requests that have met silence, and until when each may yet be answered. */
  unanswered: { request: Request; until: number }[];
  /** Replies that may yet come a second time. On a fast line, several exchanges fit in before the copy. */
  recent: { pdu: Uint8Array; reply: Uint8Array; until: number }[];
  printedLrc?: boolean;
  wroteAt?: number;
}

/** Turns a request into its reply: timeouts, retries, and the care that a late or repeated reply needs. */
export class Exchanger {
  readonly cache?: CacheWatch;
  private readonly peers = new Map<number, Peer>();
  private answeredOnRetryAt = -Infinity;
  private isDeafAtFirst = false;

  constructor(
    private readonly channel: Channel,
    private readonly traffic: TrafficLog,
    private readonly health: HealthMeter,
  ) {
    this.cache = keepsOwnSpeed(portKind(channel.name))
      ? new CacheWatch(() => channel.leadsToGateway)
      : undefined;
    channel.onPiece(({ frame }) => {
      const owed = frame && this.peers.get(frame.address)?.owed;
      if (owed && owed.count > 0) owed.count--;
    });
  }

  /** How often to ask before silence means that nobody is there: far more often on a line that has just lost frames. */
  get attemptsToProveAbsence(): number {
    return now() - this.answeredOnRetryAt < LOSS_REMEMBERED_MS ? ATTEMPTS_ON_LOSSY_LINE : DEFAULT_ATTEMPTS;
  }

  /** So soon after a write, silence does not yet mean that nobody is there. */
  mayBeStoring(address: number): boolean {
    return now() - (this.peers.get(address)?.wroteAt ?? -Infinity) < DEAF_AFTER_WRITE_MS;
  }

  usesPrintedLrc(address: number): boolean {
    return this.peers.get(address)?.printedLrc ?? false;
  }

  /** Resolves with the reply's PDU, which may be an exception. A busy device is given time first. */
  async exchange(request: Request, attempts: number): Promise<Uint8Array> {
    const deadline = now() + LONGEST_BUSY_MS;
    for (;;) {
      const reply = await this.exchangeOnce(request, attempts);
      if (exceptionIn(reply) !== EXCEPTION.busy || now() > deadline) return reply;
      const until = now() + BUSY_PAUSE_MS;
      await this.channel.waitUntil(() => until);
    }
  }

  /** Resolves with the first reply's PDU, whatever it says. */
  async exchangeOnce(request: Request, attempts: number): Promise<Uint8Array> {
    const { route } = request;
    const peer = this.peer(route.address);
    const failed: Sent[] = [];
    if (this.isDeafAtFirst && !isRead(request)) await this.channel.warmUp(route);

    for (let attempt = 1; attempt <= attempts; attempt++) {
      const triesOtherLrc = route.protocol === 'ascii' && attempt % 3 === 2 && request.pdu[0] === 3;
      const printedLrc = triesOtherLrc !== (peer.printedLrc ?? false);
      const mayBeStoring = this.mayBeStoring(route.address);
      let sent: Sent;
      try {
        sent = await this.attempt({ ...request, printedLrc }, peer);
      } catch (error) {
        // An adapter that is back opens again. A write is never replayed onto it.
        if (failedWith(error, 'port.lost') && isRead(request) && attempt < attempts) continue;
        throw error;
      } finally {
        if (isWrite(request)) peer.wroteAt = this.peer(request.alsoFrom ?? route.address).wroteAt = now();
      }
      const reply = replyOf(sent)?.pdu;
      if (!request.reply) return reply ?? new Uint8Array();
      if (reply) {
        const last = failed.at(-1);
        if (last?.wasEarly && !last.wasCutOff) this.isDeafAtFirst = true;
        else if (last && !triesOtherLrc) this.answeredOnRetryAt = now();
        peer.printedLrc = printedLrc;
        return reply;
      }
      failed.push(sent);
      const wasUnheard = sent.wasEarly && !sent.reply && !sent.misfit && !sent.wasCutOff;
      if (isRead(request) && (mayBeStoring || wasUnheard)) attempt--;
      // A gateway may report at once, and is not to be asked hundreds of times.
      if (sent.reply && mayBeStoring) await this.channel.waitUntil(() => sent.endsAt + BUSY_PAUSE_MS);
    }
    throw noReply(this.channel, request, failed);
  }

  private peer(address: number): Peer {
    const peer = this.peers.get(address) ?? { unanswered: [], recent: [] };
    this.peers.set(address, peer);
    return peer;
  }

  private async attempt(request: Request, peer: Peer): Promise<Sent> {
    let sent = await this.sendAndWait(request, peer);
    if (this.mayBeRepeat(sent, peer)) {
      const until = now() + REPEAT_GRACE_MS + wireMs(request.route, replyBytesOnWire(request));
      await this.channel.waitUntil(() => until);
      sent = await this.sendAndWait(request, peer);
    }
    if (this.mayBeLate(sent, peer)) {
      const until = sent.endsAt + LATEST_REPLY_MS;
      await this.channel.waitUntil(() => until);
      sent = await this.sendAndWait(request, peer);
    }
    peer.recent = peer.recent.filter(({ until }) => until > now());
    if (sent.reply)
      peer.recent.push({ pdu: request.pdu, reply: sent.reply.pdu, until: now() + REPEAT_WINDOW_MS });
    return sent;
  }

  /** The same bytes as the reply to a different read may be a second copy of that one; asking again tells. */
  private mayBeRepeat({ request, reply }: Sent, { recent }: Peer): boolean {
    if (!reply || this.channel.gateway || !isRead(request)) return false;
    return recent.some(
      (earlier) =>
        now() <= earlier.until && sameBytes(earlier.reply, reply.pdu) && !sameBytes(earlier.pdu, request.pdu),
    );
  }

  /** A reply does not name its register, so it may belong to an earlier read that is still unanswered. */
  private mayBeLate({ request, reply }: Sent, { unanswered }: Peer): boolean {
    // A scan meets silence all the time and keeps nothing that it reads, so it does not wait out the latest replies.
    if (!reply || this.channel.isScanning || !isRead(request)) return false;
    return unanswered.some(
      ({ request: earlier, until }) =>
        now() < until &&
        !sameBytes(earlier.pdu, request.pdu) &&
        sameDialect(earlier.route, request.route) &&
        answers(earlier, reply),
    );
  }

  private async sendAndWait(request: Request, peer: Peer): Promise<Sent> {
    const { channel } = this;
    const { route, pdu } = request;
    const { owed } = peer;
    const repeatsOwed = owed !== undefined && sameBytes(owed.pdu, pdu) && now() < owed.until;
    // A late reply has the shape of many others, so nothing else is asked until it has come or cannot.
    if (owed && !repeatsOwed)
      await channel.waitUntil(
        () => owed.until,
        () => owed.count === 0,
      );

    const sent = await channel.send(request);
    if (!request.reply) {
      // A gateway stays busy until it has given up waiting, and then says so with exception 0x0B.
      const until = sent.endsAt + (channel.gateway ? this.allowance(request) : 0);
      await channel.awaitReply(sent, until);
      return sent;
    }

    const deadline = sent.endsAt + this.allowance(request) + wireMs(route, replyBytesOnWire(request));
    const count = (repeatsOwed ? owed.count : 0) + (sent.reply ? 0 : 1);
    // Transaction ids already tell a gateway's late replies apart.
    peer.owed = channel.gateway ? undefined : { pdu, count, until: deadline + LATE_REPLY_WINDOW_MS };
    await channel.awaitReply(sent, deadline);
    if (!sent.reply) channel.flush();
    peer.unanswered = peer.unanswered.filter(({ until }) => until > now());
    // A retry may have been answered by the first attempt's reply, and its own be still to come.
    if (!channel.gateway && (!sent.reply || count > 1))
      peer.unanswered.push({ request, until: sent.endsAt + LATEST_REPLY_MS });

    const reply = replyOf(sent);
    if (reply) {
      const thinkingMs = channel.lastByteAt - sent.endsAt - wireMs(route, reply.length);
      this.health.replied(route.address, Math.max(0, thinkingMs), exceptionIn(reply.pdu) !== undefined);
    } else {
      this.health.missed(route.address, sent.strayBytes >= LEAST_GARBLED_BYTES);
      this.traffic.timedOut(request);
    }
    return sent;
  }

  private allowance({ route }: Request): number {
    const { gateway, isNetwork } = this.channel;
    if (route.timeoutMs !== undefined) return route.timeoutMs;
    if (gateway) return Math.max(LEAST_GATEWAY_ALLOWANCE_MS, gateway.patienceMs);
    if (this.channel.farEnd.reportsAbsence) return UNKNOWN_PATIENCE_MS;
    return isNetwork ? NETWORK_ALLOWANCE_MS : SERIAL_ALLOWANCE_MS;
  }
}
