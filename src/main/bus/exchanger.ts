import { sameBytes } from '@shared/bytes';
import { fail, failedWith } from '@shared/failure';
import { describeDialect, sameDialect, wireMs } from '@shared/line';
import { isNetworkPort } from '@shared/port';
import { now } from '../time';
import type { Channel, Sent } from './channel';
import type { HealthMeter } from './health-meter';
import {
  answers,
  exceptionIn,
  isGatewayException,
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
const GATEWAY_ALLOWANCE_MS = 1500;
const LATE_REPLY_WINDOW_MS = 800;
/** Too long to wait out after every lost frame, so that is done only for a reply that could be the late one. */
const LATEST_REPLY_MS = 2500;
const LOSS_REMEMBERED_MS = 120_000;
const ATTEMPTS_ON_LOSSY_LINE = 14;
const REPEAT_WINDOW_MS = 500;
const REPEAT_GRACE_MS = 30;

const READ_FUNCTIONS = [1, 2, 3, 4, 17, 71];

const isRead = ({ route, pdu }: Request) =>
  route.protocol === 'ziehl' || READ_FUNCTIONS.includes(pdu[0] ?? 0) || (pdu[0] === 68 && pdu.length === 1);

interface Peer {
  /** Replies that may still come, all to the same request. */
  owed?: { pdu: Uint8Array; count: number; until: number };
  /** Requests that have met silence, and until when each may yet be answered. */
  unanswered: { request: Request; until: number }[];
  /** Replies that may yet come a second time. On a fast line, several exchanges fit in before the copy. */
  recent: { pdu: Uint8Array; reply: Uint8Array; until: number }[];
  printedLrc?: boolean;
}

/** Turns a request into its reply: timeouts, retries, and the care that a late or repeated reply needs. */
export class Exchanger {
  /** A scan meets silence all the time and keeps nothing that it reads, so it does not wait out the latest replies. */
  isScanning = false;
  private readonly peers = new Map<number, Peer>();
  private answeredOnRetryAt = -Infinity;

  constructor(
    private readonly channel: Channel,
    private readonly traffic: TrafficLog,
    private readonly health: HealthMeter,
  ) {
    channel.onPiece(({ frame }) => {
      const owed = frame && this.peers.get(frame.address)?.owed;
      if (owed && owed.count > 0) owed.count--;
    });
  }

  /** How often to ask before silence means that nobody is there: far more often on a line that has just lost frames. */
  get attemptsToProveAbsence(): number {
    return now() - this.answeredOnRetryAt < LOSS_REMEMBERED_MS ? ATTEMPTS_ON_LOSSY_LINE : DEFAULT_ATTEMPTS;
  }

  /** Resolves with the reply's PDU, which may be an exception. */
  async exchange(request: Request, attempts: number): Promise<Uint8Array> {
    const { route } = request;
    const peer = this.peer(route.address);
    let garbled = 0;

    for (let attempt = 1; attempt <= attempts; attempt++) {
      const triesOtherLrc = route.protocol === 'ascii' && attempt % 3 === 2 && request.pdu[0] === 3;
      const printedLrc = triesOtherLrc !== (peer.printedLrc ?? false);
      let sent: Sent;
      try {
        sent = await this.attempt({ ...request, printedLrc }, peer);
      } catch (error) {
        // A converter that restarted takes a new connection. A write is never replayed onto it.
        if (failedWith(error, 'port.lost') && isRead(request) && attempt < attempts) continue;
        throw error;
      }
      if (!request.reply)
        return sent.reply && !isGatewayException(sent.reply.pdu) ? sent.reply.pdu : new Uint8Array();
      if (sent.reply && !isGatewayException(sent.reply.pdu)) {
        if (attempt > 1 && !triesOtherLrc) this.answeredOnRetryAt = now();
        peer.printedLrc = printedLrc;
        return sent.reply.pdu;
      }
      if (sent.strayBytes >= LEAST_GARBLED_BYTES) garbled++;
    }
    const params = { address: route.address, line: describeDialect(route), port: this.channel.name };
    if (garbled > attempts / 2) throw fail('bus.garbled', params);
    throw fail(isNetworkPort(this.channel.name) ? 'bus.noReplyOverNetwork' : 'bus.noReply', params);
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
    if (!reply || this.isScanning || !isRead(request)) return false;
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
      await channel.waitUntil(
        () => until,
        () => sent.reply !== undefined,
      );
      return sent;
    }

    const deadline = sent.endsAt + this.allowance(request) + wireMs(route, replyBytesOnWire(request));
    const count = (repeatsOwed ? owed.count : 0) + (sent.reply ? 0 : 1);
    // Transaction ids already tell a gateway's late replies apart.
    peer.owed = channel.gateway ? undefined : { pdu, count, until: deadline + LATE_REPLY_WINDOW_MS };
    await channel.waitUntil(
      () => deadline,
      () => sent.reply !== undefined,
    );
    if (!sent.reply) channel.flush();
    peer.unanswered = peer.unanswered.filter(({ until }) => until > now());
    // A retry may have been answered by the first attempt's reply, and its own be still to come.
    if (!channel.gateway && (!sent.reply || count > 1))
      peer.unanswered.push({ request, until: sent.endsAt + LATEST_REPLY_MS });

    if (sent.reply && !isGatewayException(sent.reply.pdu)) {
      const thinkingMs = channel.lastByteAt - sent.endsAt - wireMs(route, sent.reply.length);
      this.health.replied(route.address, Math.max(0, thinkingMs), exceptionIn(sent.reply.pdu) !== undefined);
    } else {
      this.health.missed(route.address, sent.strayBytes >= LEAST_GARBLED_BYTES);
      this.traffic.timedOut(request);
    }
    return sent;
  }

  private allowance({ route }: Request): number {
    if (route.timeoutMs !== undefined) return route.timeoutMs;
    if (this.channel.gateway) return GATEWAY_ALLOWANCE_MS;
    return isNetworkPort(this.channel.name) ? NETWORK_ALLOWANCE_MS : SERIAL_ALLOWANCE_MS;
  }
}
