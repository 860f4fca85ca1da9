import { joinBytes } from '@shared/bytes';
import { isLineFault } from '@shared/contact';
import { fail, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { wireMs, type Line } from '@shared/line';
import { isNetworkPort, portKind } from '@shared/port';
import type { Link, LinkFactory, TelnetMode } from '../link/link';
import { now } from '../time';
import { Alarm } from './alarm';
import { dissect, type Context, type Piece } from './dissect';
import { FarEnd } from './far-end';
import { encodeAscii } from './framing/ascii';
import type { Frame } from './framing/frame';
import { encodeMbap } from './framing/mbap';
import { encodeRtu } from './framing/rtu';
import { encodeZiehl } from './framing/ziehl';
import { Gateway } from './gateway';
import { answers, repliesWithItself, type Request } from './request';
import type { TrafficLog } from './traffic-log';

/** FTDI adapters hand over what they have every 16 ms, so a shorter silence does not end anything. */
const ADAPTER_BATCH_MS = 18;
const LONGEST_WAIT_FOR_SILENCE_MS = 400;
const IDLE_FLUSH_MS = 250;
const REPLIES_TO_RULE_OUT_ECHO = 3;
/** Some converters drop what they are sent in the first second of a connection. */
const WARM_UP_MS = 1500;
/** For the right reply, after a gateway has sent a wrong one. */
const MISFIT_GRACE_MS = 200;
const STALL_MS = 3;

export interface Sent {
  request: Request;
  /** When its last byte leaves the wire. */
  endsAt: number;
  reply?: Frame;
  strayBytes: number;
  /** A gateway's reply that has the wrong transaction id, unit or shape. */
  misfit?: { frame: Frame; hasOurId: boolean };
  transactionId?: number;
  /** The converter had not yet shown that it listens on this connection. */
  wasEarly: boolean;
  /** The converter hung up before the reply. */
  wasCutOff: boolean;
}

function encode({ route, pdu, printedLrc }: Request, transactionId: number | undefined): Uint8Array {
  if (transactionId !== undefined) return encodeMbap(transactionId, route.address, pdu);
  if (route.protocol === 'ziehl') return encodeZiehl(route.address, pdu);
  return route.protocol === 'ascii'
    ? encodeAscii(route.address, pdu, printedLrc)
    : encodeRtu(route.address, pdu);
}

/** One port's bytes: sends framed requests, and sorts what comes back into echo, reply, other frames and strays. */
export class Channel {
  /** Undefined until a read has shown whether the adapter echoes. */
  echoes?: boolean;
  /** Why the port cannot be used, until it has been opened again. */
  fault?: Message;
  lastByteAt = -Infinity;
  /** How often the link has been lost or closed. */
  losses = 0;
  /** A scan is hundreds of short waits, each of which must end on time. */
  isScanning = false;
  farEnd = new FarEnd();
  readonly gateway?: Gateway;
  readonly isNetwork: boolean;
  private readonly link: Link;
  private readonly listeners = new Set<(piece: Piece) => void>();
  private readonly context: Context;
  private buffer: Uint8Array = new Uint8Array();
  private line: Line = { baud: 9600, format: '8N2' };
  private sent?: Sent;
  private repliesWithoutEcho = 0;
  private isOpen = false;
  private warmAt = -Infinity;
  private readonly alarm = new Alarm();
  private idleFlush?: NodeJS.Timeout;

  constructor(
    readonly name: string,
    openLink: LinkFactory,
    private readonly traffic: TrafficLog,
    private readonly onFault?: () => void,
  ) {
    this.gateway = portKind(name) === 'modbus-tcp' ? new Gateway() : undefined;
    this.isNetwork = isNetworkPort(name);
    this.context = { gateway: this.gateway !== undefined };
    this.link = openLink({ data: (bytes) => this.receive(bytes), lost: () => this.loseLink() });
  }

  get lastSentAt(): number {
    return this.sent?.endsAt ?? -Infinity;
  }

  /** By its name, or because a converter that takes RTU frames has shown itself to be one. */
  get leadsToGateway(): boolean {
    return this.gateway !== undefined || this.farEnd.reportsAbsence;
  }

  get telnet(): TelnetMode | undefined {
    return this.link.telnet;
  }

  onPiece(listener: (piece: Piece) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async tune(line: Line): Promise<void> {
    if (line.baud !== this.line.baud || line.format !== this.line.format) {
      // Changing the line while a request without a reply is still leaving would cut it off.
      await this.waitUntil(() => this.lastSentAt);
      this.flush();
    }
    await this.configure(line);
  }

  /** Waits until a new connection can be trusted to carry a request. */
  async warmUp(line: Line): Promise<void> {
    await this.tune(line);
    const until = this.warmAt;
    await this.waitUntil(() => until);
  }

  /** Sends nothing. */
  reopen(): Promise<void> {
    return this.tune(this.line);
  }

  async send(request: Request): Promise<Sent> {
    const { route } = request;
    await this.tune(route);
    await this.settle();
    const pauseMs = route.pauseMs ?? Math.max(wireMs(route, 3.5), 1.75);
    const quietAt = Math.max(this.lastByteAt, this.sent?.reply ? 0 : this.lastSentAt) + pauseMs;
    await this.waitUntil(() => Math.max(quietAt, this.gateway?.busyUntil(route.timeoutMs) ?? 0));
    await this.settle();
    if (this.isNetwork) await this.configure(route);

    const transactionId = this.gateway?.nextId();
    const bytes = encode(request, transactionId);
    const sent: Sent = {
      request,
      transactionId,
      endsAt: now() + wireMs(route, bytes.length),
      strayBytes: 0,
      wasEarly: now() < this.warmAt,
      wasCutOff: false,
    };
    // One copy of a request that is its own reply counts as the reply only on a line known not to echo.
    const copyIsReply = this.gateway || (this.echoes === false && repliesWithItself(request));
    Object.assign(this.context, { request, transactionId, echo: copyIsReply ? undefined : bytes });
    this.sent = sent;
    const written = this.link.write(bytes);
    this.traffic.sent(request, bytes);
    await written;
    return sent;
  }

  async awaitReply(sent: Sent, deadline: number, signal?: AbortSignal): Promise<void> {
    const { gateway } = this;
    await this.waitUntil(
      () => (sent.misfit ? Math.min(deadline, this.lastByteAt + MISFIT_GRACE_MS) : deadline),
      // A gateway answers only on the connection that asked.
      () => Boolean(sent.reply || (sent.wasCutOff && gateway) || signal?.aborted),
    );
    if (sent.misfit) gateway?.letGo();
  }

  /** Lets whoever is in the middle of a frame finish, then decides all that was received. */
  async settle(): Promise<void> {
    if (this.buffer.length === 0) return;
    const limit = now() + LONGEST_WAIT_FOR_SILENCE_MS;
    const silence = ADAPTER_BATCH_MS + wireMs(this.line, 2);
    await this.waitUntil(
      () => Math.min(limit, this.lastByteAt + silence),
      () => this.buffer.length === 0,
    );
    this.flush();
  }

  /** Waits for the deadline, or for `done`, which is asked whenever bytes arrive or `interrupt` is called. */
  async waitUntil(deadline: () => number, done: () => boolean = () => false): Promise<void> {
    const { losses } = this;
    let stalled = false;
    while (!done()) {
      if (this.losses !== losses && !this.isNetwork) throw fail('port.lost', { port: this.name });
      // A converter may hang up at any time, and what the line says next comes on the next connection.
      if (this.losses !== losses && !this.isOpen) await this.configure(this.line);
      if (done()) return;
      const left = deadline() - now();
      if (left <= 0 && !stalled) return;
      const wait = Math.max(1, Math.ceil(left));
      const due = now() + wait;
      await this.alarm.wait(wait, this.isScanning || stalled);
      // After a stall, timers run before the bytes that came meanwhile are read: look once more. A coarse timer is
      // as late as a stall, so that look must not wait for another tick.
      stalled = !stalled && now() - due > STALL_MS;
    }
  }

  interrupt(): void {
    this.alarm.ring();
  }

  flush(): void {
    this.digest(true);
  }

  async close(): Promise<void> {
    clearTimeout(this.idleFlush);
    this.farEnd = new FarEnd();
    this.forgetEcho();
    this.forgetLink();
    await this.link.close();
  }

  private async configure(line: Line): Promise<void> {
    try {
      await this.link.configure(line);
    } catch (error) {
      this.noteFault(toFailure(error).problems.find(isLineFault));
      throw error;
    }
    this.noteFault(undefined);
    this.line = { baud: line.baud, format: line.format };
    if (!this.isOpen && this.isNetwork) this.warmAt = now() + WARM_UP_MS;
    this.isOpen = true;
  }

  private receive(bytes: Uint8Array): void {
    this.lastByteAt = now();
    this.buffer = joinBytes(this.buffer, bytes);
    this.digest(false);
    clearTimeout(this.idleFlush);
    if (this.buffer.length > 0)
      this.idleFlush = setTimeout(() => this.alarm.isSet || this.flush(), IDLE_FLUSH_MS).unref();
    this.alarm.ring();
  }

  private digest(final: boolean): void {
    if (this.buffer.length === 0) return;
    const { pieces, rest } = dissect(this.buffer, this.context, final);
    this.buffer = rest;
    for (const piece of pieces) {
      const isReply = this.account(piece);
      this.traffic.received(piece, isReply && this.sent ? now() - this.sent.endsAt : undefined);
      for (const listener of this.listeners) listener(piece);
    }
  }

  private account(piece: Piece): boolean {
    const { kind, frame, bytes } = piece;
    const { sent } = this;
    if (!sent) return false;
    const showsEcho = !this.gateway && !repliesWithItself(sent.request);
    if (kind === 'stray') sent.strayBytes += bytes.length;
    if (kind === 'echo') {
      this.context.echo = undefined;
      if (showsEcho) [this.echoes, this.repliesWithoutEcho] = [true, 0];
    }
    if (this.isNetwork && !this.gateway) this.farEnd.lookForGateway(sent.request, piece);
    if (!frame) return false;
    const answered = this.gateway?.hear(frame) ?? 'last';
    if (answered === 'earlier' || sent.reply) return false;
    if (answered === 'none' || !answers(sent.request, frame)) {
      if (this.gateway) sent.misfit = { frame, hasOurId: answered === 'last' };
      return false;
    }

    sent.reply = frame;
    this.warmAt = -Infinity;
    this.farEnd.hasAnswered = true;
    if (showsEcho && this.context.echo) {
      // A garbled echo arrives as strays, but so does a converter's own prefix, and that comes every time.
      const isClean = sent.strayBytes < this.context.echo.length - 3;
      if ((isClean && !this.echoes) || ++this.repliesWithoutEcho >= REPLIES_TO_RULE_OUT_ECHO)
        this.echoes = false;
    }
    return true;
  }

  private noteFault(fault: Message | undefined): void {
    if (fault?.code === this.fault?.code) return;
    this.fault = fault;
    this.onFault?.();
  }

  private loseLink(): void {
    if (!this.isNetwork) {
      this.forgetEcho();
      this.forgetLink();
      return this.noteFault({ code: 'port.lost', params: { port: this.name } });
    }
    // The next connection leads to the same converter, and its fault shows if that cannot be made.
    this.flush();
    if (this.sent && !this.sent.reply) this.sent.wasCutOff = true;
    this.forgetLink();
  }

  private forgetEcho(): void {
    [this.echoes, this.repliesWithoutEcho] = [undefined, 0];
  }

  private forgetLink(): void {
    this.losses++;
    this.isOpen = false;
    this.buffer = new Uint8Array();
    this.gateway?.letGo();
    this.alarm.ring();
  }
}
