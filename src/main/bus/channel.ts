import { joinBytes } from '@shared/bytes';
import { isLineFault } from '@shared/contact';
import { fail, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { wireMs, type Line } from '@shared/line';
import { isNetworkPort, portKind } from '@shared/port';
import type { Link, LinkFactory } from '../link/link';
import { now } from '../time';
import { dissect, type Context, type Piece } from './dissect';
import { encodeAscii } from './framing/ascii';
import type { Frame } from './framing/frame';
import { encodeMbap } from './framing/mbap';
import { encodeRtu } from './framing/rtu';
import { encodeZiehl } from './framing/ziehl';
import { answers, repliesWithItself, type Request } from './request';
import type { TrafficLog } from './traffic-log';

/** FTDI adapters hand over what they have every 16 ms, so a shorter silence does not end anything. */
const ADAPTER_BATCH_MS = 18;
const LONGEST_WAIT_FOR_SILENCE_MS = 400;
const IDLE_FLUSH_MS = 250;
const CLEAN_REPLIES_TO_FORGET_ECHO = 3;

export interface Sent {
  request: Request;
  /** When its last byte leaves the wire. */
  endsAt: number;
  reply?: Frame;
  strayBytes: number;
}

/** One port's bytes: sends framed requests, and sorts what comes back into echo, reply, other frames and strays. */
export class Channel {
  /** Undefined until a read has shown whether the adapter echoes. */
  echoes?: boolean;
  /** Why the port cannot be used, until it has been opened again. */
  fault?: Message;
  lastByteAt = -Infinity;
  readonly gateway: boolean;
  private readonly link: Link;
  private readonly listeners = new Set<(piece: Piece) => void>();
  private readonly context: Context;
  private buffer: Uint8Array = new Uint8Array();
  private line: Line = { baud: 9600, format: '8N2' };
  private sent?: Sent;
  private transactionId = 0;
  private cleanReplies = 0;
  private losses = 0;
  private wake?: () => void;
  private idleFlush?: NodeJS.Timeout;

  constructor(
    readonly name: string,
    openLink: LinkFactory,
    private readonly traffic: TrafficLog,
    private readonly onFault?: () => void,
  ) {
    this.gateway = portKind(name) === 'modbus-tcp';
    this.context = { gateway: this.gateway };
    this.link = openLink({ data: (bytes) => this.receive(bytes), lost: () => this.loseLink() });
  }

  get lastSentAt(): number {
    return this.sent?.endsAt ?? -Infinity;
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
    try {
      await this.link.configure(line);
    } catch (error) {
      this.noteFault(toFailure(error).problems.find(isLineFault));
      throw error;
    }
    this.noteFault(undefined);
    this.line = { baud: line.baud, format: line.format };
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
    await this.waitUntil(() => quietAt);
    await this.settle();

    const bytes = this.encode(request);
    const sent = { request, endsAt: now() + wireMs(route, bytes.length), strayBytes: 0 };
    // One copy of a request that is its own reply counts as the reply only on a line known not to echo.
    const copyIsReply = this.gateway || (this.echoes === false && repliesWithItself(request));
    Object.assign(this.context, { request, echo: copyIsReply ? undefined : bytes });
    this.sent = sent;
    const written = this.link.write(bytes);
    this.traffic.sent(request, bytes);
    await written;
    return sent;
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
      if (this.losses !== losses) throw fail('port.lost', { port: this.name });
      const left = deadline() - now();
      if (left <= 0 && !stalled) return;
      const wait = Math.max(1, Math.ceil(left));
      const due = now() + wait;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, wait);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
      this.wake = undefined;
      // After a stall, timers run before the bytes that came meanwhile are read: look once more.
      stalled = !stalled && now() - due > 3;
    }
  }

  interrupt(): void {
    this.wake?.();
  }

  flush(): void {
    this.digest(true);
  }

  async close(): Promise<void> {
    clearTimeout(this.idleFlush);
    this.forgetLink();
    await this.link.close();
  }

  private encode({ route, pdu, printedLrc }: Request): Uint8Array {
    if (this.gateway) {
      this.transactionId = (this.transactionId % 0xffff) + 1;
      return encodeMbap(this.transactionId, route.address, pdu);
    }
    if (route.protocol === 'ziehl') return encodeZiehl(route.address, pdu);
    return route.protocol === 'ascii'
      ? encodeAscii(route.address, pdu, printedLrc)
      : encodeRtu(route.address, pdu);
  }

  private receive(bytes: Uint8Array): void {
    this.lastByteAt = now();
    this.buffer = joinBytes(this.buffer, bytes);
    this.digest(false);
    clearTimeout(this.idleFlush);
    if (this.buffer.length > 0)
      this.idleFlush = setTimeout(() => this.wake || this.flush(), IDLE_FLUSH_MS).unref();
    this.wake?.();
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

  private account({ kind, frame, bytes }: Piece): boolean {
    const { sent } = this;
    if (!sent) return false;
    const showsEcho = !this.gateway && !repliesWithItself(sent.request);
    if (kind === 'stray') sent.strayBytes += bytes.length;
    if (kind === 'echo') {
      this.context.echo = undefined;
      if (showsEcho) [this.echoes, this.cleanReplies] = [true, 0];
    }
    if (!frame || sent.reply || !answers(sent.request, frame)) return false;
    if (this.gateway && frame.transactionId !== this.transactionId) return false;

    sent.reply = frame;
    // A garbled echo arrives as strays, so only a reply with nothing before it speaks against an echo.
    if (showsEcho && this.context.echo && sent.strayBytes < this.context.echo.length - 3) {
      if (!this.echoes || ++this.cleanReplies >= CLEAN_REPLIES_TO_FORGET_ECHO) this.echoes = false;
    }
    return true;
  }

  private noteFault(fault: Message | undefined): void {
    if (fault?.code === this.fault?.code) return;
    this.fault = fault;
    this.onFault?.();
  }

  private loseLink(): void {
    this.forgetLink();
    // A converter may drop an idle connection, and take the next.
    if (!isNetworkPort(this.name)) this.noteFault({ code: 'port.lost', params: { port: this.name } });
  }

  private forgetLink(): void {
    this.losses++;
    this.echoes = undefined;
    this.buffer = new Uint8Array();
    this.wake?.();
  }
}
