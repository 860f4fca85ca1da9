import { errorCode, fail } from '@shared/failure';
import { connect, type Socket } from 'node:net';
import type { Link, LinkEvents } from './link';

const CONNECT_TIMEOUT_MS = 4000;
const KEEP_ALIVE_MS = 5000;

/** A network converter or gateway. Its serial side is set in the converter, so line settings are ignored. */
export class TcpLink implements Link {
  private socket?: Socket;

  constructor(
    private readonly name: string,
    private readonly remote: { host: string; port: number },
    private readonly events: LinkEvents,
  ) {}

  async configure(): Promise<void> {
    if (this.socket) return;
    const { host, port } = this.remote;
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
      throw fail('port.cannotConnect', {
        port: this.name,
        detail: errorCode(error),
      });
    }
    this.socket = socket.setTimeout(0);
    socket.on('data', (bytes) => this.events.data(bytes));
    socket.on('close', () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.events.lost();
    });
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.socket?.writable) throw fail('port.lost', { port: this.name });
    this.socket.write(bytes);
  }

  async close(): Promise<void> {
    const { socket } = this;
    this.socket = undefined;
    socket?.destroy();
  }
}
