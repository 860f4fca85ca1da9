import { createServer, type AddressInfo, type Socket } from 'node:net';
import { listen } from '../listen';
import { VirtualConverter } from './converter';
import type { VirtualWire } from './wire';

export async function serveWire(wire: VirtualWire, host: string, port: number) {
  const converter = new VirtualConverter(wire);
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    const end = converter.accept({
      send: (bytes) => void socket.write(bytes),
      hangUp: () => void socket.end(),
    });
    socket.on('data', (bytes) => end.send(bytes));
    socket.on('error', () => socket.destroy()).on('close', () => end.hangUp());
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
