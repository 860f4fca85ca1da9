import { createServer, type AddressInfo, type Socket } from 'node:net';
import { listen } from '../listen';
import { withCrc, withoutCrc } from './modbus-unit';
import type { Tap, VirtualWire } from './wire';

const GATEWAY_TIMEOUT_MS = 300;
const FRAME_GAP_MS = 20;
const LONGEST_REQUEST = 600;

const isModbusTcp = (bytes: Buffer) =>
  bytes.length >= 8 &&
  bytes.readUInt16BE(2) === 0 &&
  bytes.readUInt16BE(4) === bytes.length - 6 &&
  !withoutCrc(bytes);

const isWhole = (bytes: Buffer) =>
  isModbusTcp(bytes) ||
  withoutCrc(bytes) !== undefined ||
  /^[ -~]+\r\n$/.test(bytes.toString('latin1').slice(1)) ||
  bytes.length > LONGEST_REQUEST;

/** One client, served as by a transparent converter or, once it speaks Modbus TCP, as by a gateway. */
function serveClient(wire: VirtualWire, socket: Socket): void {
  let received = Buffer.alloc(0);
  let gap: NodeJS.Timeout | undefined;
  let gateway = false;
  let awaited: { request: Buffer; reply: Buffer; timer: NodeJS.Timeout } | undefined;

  const answer = (body: number[]) => {
    if (!awaited) return;
    clearTimeout(awaited.timer);
    socket.write(Buffer.from([...awaited.request.subarray(0, 4), 0, body.length, ...body]));
    awaited = undefined;
  };
  const tap: Tap = {
    data(bytes) {
      if (!gateway) return void socket.write(bytes);
      if (!awaited) return;
      awaited.reply = Buffer.concat([awaited.reply, bytes]);
      const body = withoutCrc(awaited.reply);
      if (body) answer(body);
    },
    lost: () => socket.destroy(),
  };
  const forward = () => {
    const request = received;
    received = Buffer.alloc(0);
    gateway = isModbusTcp(request);
    if (!gateway) return wire.write(tap, request);
    clearTimeout(awaited?.timer);
    const [address = 0, fn = 0] = request.subarray(6);
    awaited = {
      request,
      reply: Buffer.alloc(0),
      timer: setTimeout(() => answer([address, fn | 0x80, 0x0b]), GATEWAY_TIMEOUT_MS),
    };
    wire.write(tap, withCrc([...request.subarray(6)]));
  };

  wire.attach(tap);
  socket.on('data', (bytes) => {
    clearTimeout(gap);
    received = Buffer.concat([received, bytes]);
    if (isWhole(received)) forward();
    else gap = setTimeout(forward, FRAME_GAP_MS);
  });
  socket.on('error', () => socket.destroy());
  socket.on('close', () => {
    clearTimeout(gap);
    clearTimeout(awaited?.timer);
    wire.detach(tap);
  });
}

export async function serveWire(wire: VirtualWire, host: string, port: number) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    serveClient(wire, socket);
  });
  await listen(server, host, port);
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise<void>((resolve) => server.close(() => resolve()));
    },
  };
}
