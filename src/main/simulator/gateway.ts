import { now } from '../time';
import type { ConverterFaults } from './converter-faults';
import { withCrc, withoutCrc } from './modbus-unit';

const GIVE_UP_MS = 300;
const [FAILURE, NO_ROUTE, NO_REPLY] = [4, 0x0a, 0x0b];
const SPOILED_FUNCTIONS = [17, 68, 71];

/** Replies to reads, by request. They outlive a connection. */
export type Cache = Map<string, { body: number[]; at: number }>;

/** Turns one client's Modbus TCP into RTU and back. Requests wait their turn, as in mbusd. */
export class VirtualGateway {
  private readonly waiting: Buffer[] = [];
  private awaited?: { request: Buffer; reply: Buffer; timer: NodeJS.Timeout };

  constructor(
    private readonly faults: ConverterFaults,
    private readonly cache: Cache,
    private readonly toLine: (bytes: Uint8Array) => void,
    private readonly toClient: (bytes: Uint8Array) => void,
  ) {}

  ask(request: Buffer): void {
    this.waiting.push(request);
    this.next();
  }

  hear(bytes: Uint8Array, more = false): void {
    const { awaited } = this;
    if (!awaited) return;
    awaited.reply = Buffer.concat([awaited.reply, bytes]);
    const body = withoutCrc(awaited.reply);
    if (!body || more) return;
    const fn = awaited.request[7] ?? 0;
    if (fn <= 4 || (fn === 68 && awaited.request.length === 8))
      this.cache.set(awaited.request.toString('hex', 6), { body, at: now() });
    this.finish(this.faults.spoilsFunctions && SPOILED_FUNCTIONS.includes(fn) ? FAILURE : body);
  }

  stop(): void {
    clearTimeout(this.awaited?.timer);
    this.awaited = undefined;
    this.waiting.length = 0;
  }

  private next(): void {
    const { faults } = this;
    while (!this.awaited && this.waiting[0]) {
      const request = this.waiting.shift() as Buffer;
      const cached = faults.cache ? this.cache.get(request.toString('hex', 6)) : undefined;
      if (faults.noRoute) this.answer(request, NO_ROUTE);
      else if (cached && now() - cached.at < faults.cacheMs) this.answer(request, cached.body);
      else {
        const giveUp = () => this.finish(faults.muteGateway ? undefined : NO_REPLY);
        const timer = setTimeout(giveUp, faults.slowGateway ? faults.slowMs : GIVE_UP_MS);
        this.awaited = { request, reply: Buffer.alloc(0), timer };
        this.toLine(withCrc([...request.subarray(6)]));
      }
    }
  }

  private finish(reply: number[] | number | undefined): void {
    const { request, timer } = this.awaited ?? {};
    clearTimeout(timer);
    this.awaited = undefined;
    if (request && reply) this.answer(request, reply);
    this.next();
  }

  /** With a reply's body, or an exception of the gateway's own. */
  private answer(request: Buffer, reply: number[] | number): void {
    const [asked = 0, fn = 0] = request.subarray(6);
    const [unit = 0, ...pdu] = typeof reply === 'number' ? [asked, fn | 0x80, reply] : reply;
    const id = (request.readUInt16BE(0) + Number(this.faults.wrongTransaction)) & 0xffff;
    this.toClient(
      Uint8Array.of(id >> 8, id & 0xff, 0, 0, 0, pdu.length + 1, this.faults.wrongUnit ? 1 : unit, ...pdu),
    );
  }
}
