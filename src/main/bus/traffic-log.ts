import { hexByte, wordAt } from '@shared/bytes';
import { secretRegisters } from '@shared/devices/overheard';
import type { Protocol } from '@shared/line';
import type { TrafficEntry } from '@shared/traffic/entry';
import type { Piece } from './dissect';
import type { Request } from './request';

const TRAFFIC_CAPACITY = 5000;

const SECRET_LINGERS_MS = 3000;
const HIDDEN = '••';

interface Recorded extends Omit<TrafficEntry, 'id' | 'hex' | 'pdu' | 'asked'> {
  bytes: Uint8Array;
  pdu?: Uint8Array;
  asked?: Uint8Array;
  /** Where secret words lie in the PDU, or `all` for bytes that could not be told apart. */
  secretAt?: number[] | 'all';
}

/** Where secrets lie among the registers that a request names, if the first of those is at `start`. */
function secretsAmong(pdu: Uint8Array, count: number, start: number): number[] | undefined {
  const offsets = secretRegisters()
    .map((register) => register - wordAt(pdu, 1))
    .flatMap((index) => (index >= 0 && index < count ? [start + 2 * index] : []));
  return offsets.length > 0 ? offsets : undefined;
}

const secretInReplyTo = (pdu: Uint8Array) =>
  pdu[0] === 3 && pdu.length === 5 ? secretsAmong(pdu, wordAt(pdu, 3), 2) : undefined;

function secretInWrite(pdu: Uint8Array): number[] | undefined {
  if (pdu[0] === 6) return secretsAmong(pdu, 1, 3);
  return pdu[0] === 16 && pdu.length > 5 ? secretsAmong(pdu, wordAt(pdu, 3), 6) : undefined;
}

/** The latest frames of one port. They are kept as bytes and spelled out only when somebody looks. */
export class TrafficLog {
  private readonly ring: Recorded[] = [];
  private count = 0;
  private lastRequest?: Request;
  /** Reads that cover a secret, ours or another master's, by address and the length of their reply. */
  private readonly secretReads = new Map<string, number[]>();
  private awaitsSecret = false;
  private secretSeenAt = -Infinity;

  constructor(private readonly gateway: boolean) {}

  get lastId(): number {
    return this.count;
  }

  sent(request: Request, bytes: Uint8Array): void {
    this.noteAwaitedSecret();
    this.lastRequest = request;
    this.awaitsSecret = secretInReplyTo(request.pdu) !== undefined;
    const { route, pdu } = request;
    this.add({ kind: 'request', bytes, pdu, protocol: route.protocol, address: route.address });
  }

  received({ kind, bytes, frame }: Piece, elapsedMs: number | undefined): void {
    const { route, pdu: asked } = this.lastRequest ?? {};
    if (frame) {
      const { protocol, address, pdu } = frame;
      if (elapsedMs !== undefined) this.awaitsSecret = false;
      this.add({
        bytes,
        protocol,
        address,
        pdu,
        ...(elapsedMs === undefined ? { kind: 'other' } : { kind: 'reply', asked, elapsedMs }),
      });
    } else if (kind === 'echo') {
      this.add({ kind, bytes, pdu: asked, protocol: route?.protocol, address: route?.address });
    } else {
      this.noteAwaitedSecret();
      const mayHoldSecret = bytes.length > 3 && Date.now() - this.secretSeenAt < SECRET_LINGERS_MS;
      this.add({ kind: 'stray', bytes, secretAt: mayHoldSecret ? 'all' : undefined });
    }
  }

  timedOut({ route }: Request): void {
    this.add({ kind: 'timeout', bytes: new Uint8Array(), protocol: route.protocol, address: route.address });
  }

  /** Entries with an id above `after`, oldest first. */
  since(after = 0): TrafficEntry[] {
    const entries: TrafficEntry[] = [];
    for (let id = Math.max(after, this.count - TRAFFIC_CAPACITY) + 1; id <= this.count; id++) {
      const recorded = this.ring[(id - 1) % TRAFFIC_CAPACITY];
      if (recorded) entries.push(this.spell(id, recorded));
    }
    return entries;
  }

  private add(entry: Omit<Recorded, 'time'>): void {
    const time = Date.now();
    const { pdu, address } = entry;
    let { secretAt } = entry;
    if (pdu) {
      const inReply = secretInReplyTo(pdu);
      if (inReply !== undefined) this.secretReads.set(`${address}/${2 + 2 * wordAt(pdu, 3)}`, inReply);
      const isReadReply = pdu[0] === 3 && pdu.length % 2 === 0;
      if (entry.asked && isReadReply) secretAt = secretInReplyTo(entry.asked);
      else secretAt = isReadReply ? this.secretReads.get(`${address}/${pdu.length}`) : secretInWrite(pdu);
      // A reply of the wrong length may still hold the secret that was asked for, at a place that is not known.
      if (entry.kind === 'other' && isReadReply && !secretAt && this.wasAskedForSecret(address))
        secretAt = 'all';
      if (inReply !== undefined || secretAt !== undefined) this.secretSeenAt = time;
    }
    this.ring[this.count++ % TRAFFIC_CAPACITY] = { ...entry, time, secretAt };
  }

  /** However long a reply takes, the secret lingers from the next request on. */
  private noteAwaitedSecret(): void {
    if (this.awaitsSecret) this.secretSeenAt = Date.now();
  }

  private wasAskedForSecret(address: number | undefined): boolean {
    const { route, pdu } = this.lastRequest ?? {};
    return pdu !== undefined && route?.address === address && secretInReplyTo(pdu) !== undefined;
  }

  private spell(id: number, { bytes, pdu, asked, secretAt, ...rest }: Recorded): TrafficEntry {
    const offsets = Array.isArray(secretAt) ? secretAt : [];
    const hidden = (index: number) =>
      secretAt === 'all' || offsets.some((offset) => this.hides(rest.protocol, offset, index, bytes.length));
    const isSecret = (index: number) =>
      secretAt === 'all' ? index > 1 : offsets.includes(index) || offsets.includes(index - 1);
    return {
      ...rest,
      id,
      hex: Array.from(bytes, (byte, index) => (hidden(index) ? HIDDEN : hexByte(byte))).join(' '),
      pdu: pdu && Array.from(pdu, (byte, index) => (isSecret(index) ? 0 : byte)),
      asked: asked && Array.from(secretInWrite(asked) ? asked.subarray(0, 3) : asked),
    };
  }

  /** The checksum goes too: three digits are quickly found from it. */
  private hides(protocol: Protocol | undefined, pduOffset: number, index: number, length: number): boolean {
    const within = (first: number, count: number) => index >= first && index < first + count;
    if (this.gateway) return within(7 + pduOffset, 2);
    if (protocol === 'ascii') return within(3 + 2 * pduOffset, 4) || within(length - 4, 2);
    return within(1 + pduOffset, 2) || within(length - 2, 2);
  }
}
