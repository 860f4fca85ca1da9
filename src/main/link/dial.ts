import type { Endpoint } from '@shared/port';
import { connect } from 'node:net';

const CONNECT_TIMEOUT_MS = 4000;
const KEEP_ALIVE_MS = 5000;

/** One end of a connection, as the other end sees it. */
export interface Party {
  send(bytes: Uint8Array): void;
  hangUp(): void;
}

/** Connects `caller` to a converter, and gives the converter's end. */
export type Dial = (remote: Endpoint, caller: Party) => Promise<Party>;

export const dialTcp: Dial = async ({ host, port }, caller) => {
  const socket = connect({
    host,
    port,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  });
  try {
    await new Promise<void>((resolve, reject) => {
      socket.setTimeout(CONNECT_TIMEOUT_MS, () => reject(new Error('ETIMEDOUT')));
      socket.once('connect', resolve).on('error', reject);
    });
  } catch (error) {
    socket.destroy();
    throw error;
  }
  socket.setTimeout(0);
  socket.on('data', (bytes) => caller.send(bytes)).on('close', () => caller.hangUp());
  return { send: (bytes) => void socket.write(bytes), hangUp: () => void socket.destroy() };
};
