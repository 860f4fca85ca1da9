import type { Line } from '@shared/line';
import type { Party } from '../link/dial';
import { now } from '../time';
import { VirtualGateway, type Cache } from './gateway';
import { withCrc, withoutCrc } from './modbus-unit';
import { TelnetServer } from './telnet-server';
import type { Tap, VirtualWire } from './wire';

const FRAME_GAP_MS = 20;
const [SHORTEST_PROBE, LONGEST_REQUEST] = [8, 600];
const DEAF_MS = 1000;
/** A registration packet: the converter's hardware address. */
const PREFIX = Uint8Array.of(0x00, 0x30, 0xf9, 0x12, 0x34, 0x56);

const isModbusTcp = (bytes: Buffer) =>
  bytes.length >= 8 &&
  bytes.readUInt16BE(2) === 0 &&
  bytes.readUInt16BE(4) === bytes.length - 6 &&
  !withoutCrc(bytes);

const isWhole = (bytes: Buffer) =>
  withoutCrc(bytes) !== undefined ||
  /^[ -~]+\r\n$/.test(bytes.toString('latin1').slice(1)) ||
  bytes.length > LONGEST_REQUEST;

/** A busy computer hands over at once what was sent with pauses, and a real converter would have kept those. */
function requestsIn(bytes: Buffer): Buffer[] | undefined {
  if (isWhole(bytes)) return [bytes];
  for (let end = SHORTEST_PROBE; end <= bytes.length - SHORTEST_PROBE; end++) {
    const others = isWhole(bytes.subarray(0, end)) && requestsIn(bytes.subarray(end));
    if (others) return [bytes.subarray(0, end), ...others];
  }
  return undefined;
}

/** Gathers bytes until they are a whole frame or a pause ends them. */
function packer(isDone: (bytes: Buffer) => boolean, pass: (bytes: Buffer) => void) {
  let held = Buffer.alloc(0);
  let gap: NodeJS.Timeout | undefined;
  function flush(): void {
    const bytes = held;
    held = Buffer.alloc(0);
    if (bytes.length > 0) pass(bytes);
  }
  return {
    add(bytes: Uint8Array, more = false): void {
      clearTimeout(gap);
      held = Buffer.concat([held, bytes]);
      if (!more && isDone(held)) flush();
      else gap = setTimeout(flush, FRAME_GAP_MS);
    },
    stop: () => clearTimeout(gap),
  };
}

/** A network converter on the virtual wire. It serves a client as a gateway once that speaks Modbus TCP. */
export class VirtualConverter {
  private readonly cache: Cache = new Map();

  constructor(private readonly wire: VirtualWire) {}

  /** Gives its own end of the connection. */
  accept(client: Party): Party {
    const { wire } = this;
    const faults = wire.faults.converter;
    const openedAt = now();
    const line: Line | undefined = faults.rfc2217 ? { baud: 9600, format: '8N1' } : undefined;
    const telnet = faults.telnet || line ? new TelnetServer((bytes) => client.send(bytes), line) : undefined;
    let isGateway = faults.gatewayOnly;

    const send = (bytes: Uint8Array) => client.send(telnet?.encode(bytes) ?? bytes);
    function reply(bytes: Uint8Array): void {
      send(faults.prefix ? Buffer.concat([PREFIX, bytes]) : bytes);
      if (faults.hangsUp) hangUp();
    }
    const replies = packer(isWhole, reply);
    const tap: Tap = {
      line,
      data(bytes, more) {
        if (isGateway) gateway.hear(bytes, more);
        else if (faults.prefix || faults.hangsUp) replies.add(bytes, more);
        else send(bytes);
      },
      lost: hangUp,
    };
    const gateway = new VirtualGateway(
      faults,
      this.cache,
      (bytes) => wire.write(tap, bytes),
      (bytes) => reply(faults.rtuGateway ? withCrc([...bytes.subarray(6)]) : bytes),
    );
    const requests = packer(
      (bytes) => isModbusTcp(bytes) || isWhole(bytes),
      (request) => {
        if (faults.rtuGateway) {
          const body = withoutCrc(request);
          isGateway = true;
          return body && gateway.ask(Buffer.from([0, 0, 0, 0, 0, body.length, ...body]));
        }
        const isForGateway = isModbusTcp(request) && !faults.transparentOnly && !telnet;
        if (faults.gatewayOnly && !isForGateway) return hangUp();
        isGateway = isForGateway;
        if (isGateway) gateway.ask(request);
        else wire.write(tap, request);
      },
    );

    let isOpen = true;
    function stop(): void {
      isOpen = false;
      for (const part of [requests, replies, gateway]) part.stop();
      wire.detach(tap);
    }
    function hangUp(): void {
      stop();
      client.hangUp();
    }

    wire.attach(tap);
    if (faults.inUse) {
      send(Buffer.from('Port already in use\r\n'));
      hangUp();
    }
    return {
      send(bytes) {
        const data = isOpen ? (telnet?.decode(bytes) ?? bytes) : [];
        if (data.length === 0 || (faults.deafAtFirst && now() - openedAt < DEAF_MS)) return;
        const received = Buffer.from(data);
        for (const request of requestsIn(received) ?? [received]) if (isOpen) requests.add(request);
      },
      hangUp: stop,
    };
  }
}
