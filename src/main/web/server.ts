import { MOST_FILE_MEGABYTES } from '@shared/config-file/site';
import { LANGUAGES } from '@shared/i18n/text';
import { translatorFor } from '@shared/i18n/translator';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type RawData, type WebSocket } from 'ws';
import { z } from 'zod';
import type { Engine } from '../engine/engine';
import { listen } from '../listen';
import { contentSecurityPolicy, readPage, SECURITY_HEADERS } from './pages';

const LOOPBACK = '127.0.0.1';
const POLICY_VIOLATION = 1008;

/** Room for the largest site file in base64. */
export const LARGEST_MESSAGE_BYTES = 1.5 * MOST_FILE_MEGABYTES * 2 ** 20;

const callSchema = z.object({ id: z.number(), name: z.unknown().optional(), input: z.unknown().optional() });

function serveCalls(engine: Engine, socket: WebSocket): void {
  const connection = engine.connect((event) => socket.send(JSON.stringify({ event })));
  async function answer(data: RawData): Promise<void> {
    const { id, name, input } = callSchema.parse(JSON.parse(String(data)));
    socket.send(JSON.stringify({ id, outcome: await connection.call(name, input) }));
  }
  socket.on('message', (data) => void answer(data).catch(() => socket.close(POLICY_VIOLATION)));
  // The library closes the socket itself after an error, such as an oversized message.
  socket.on('error', () => undefined);
  socket.on('close', () => void connection.close());
}

/**
 * Any web page can send requests to this computer, and these calls switch relays. So the server listens on
 * loopback alone, needs this run's token, and refuses a foreign Host (DNS rebinding) or Origin.
 */
export async function serveApp(engine: Engine, pagesFolder: string, wantedPort = 0) {
  const token = randomBytes(24).toString('hex');
  const server = createServer(
    (request, response) => void respond(request, response).catch(() => response.destroy()),
  );
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });
  const port = () => (server.address() as AddressInfo).port;

  const isLocal = ({ headers: { host, origin } }: IncomingMessage) =>
    (host === `${LOOPBACK}:${port()}` || host === `localhost:${port()}`) &&
    (origin === undefined || origin === `http://${host}`);

  function hasToken({ url = '' }: IncomingMessage): boolean {
    const given = Buffer.from(new URLSearchParams(url.split('?')[1]).get('token') ?? '');
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ''] = (request.url ?? '').split('?');
    const refuseWith = (status: number) => {
      response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(LANGUAGES.map((language) => translatorFor(language)('serve.useLink')).join('\n'));
    };
    if (!isLocal(request)) return refuseWith(403);
    // Assets are the program's own code and hold nothing of the user's.
    if (!path.startsWith('/assets/') && !hasToken(request)) return refuseWith(401);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuseWith(405);
    const page = await readPage(pagesFolder, path);
    if (!page) return refuseWith(404);
    response.writeHead(200, {
      ...SECURITY_HEADERS,
      'Content-Type': page.type,
      'Content-Security-Policy': contentSecurityPolicy(`ws://${request.headers.host}`),
    });
    response.end(page.body);
  }

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!isLocal(request) || !hasToken(request))
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (upgraded) => serveCalls(engine, upgraded));
  });

  await listen(server, LOOPBACK, wantedPort);
  return {
    url: `http://${LOOPBACK}:${port()}/?token=${token}`,
    async close(): Promise<void> {
      await engine.close();
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
