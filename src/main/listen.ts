import { errorText, fail } from '@shared/failure';
import type { Server } from 'node:net';

export const listen = (server: Server, host: string, port: number): Promise<void> =>
  new Promise((resolve, reject) => {
    server.once('error', (error) =>
      reject(fail('serve.cannotListen', { address: `${host}:${port}`, detail: errorText(error) })),
    );
    server.listen(port, host, resolve);
  });
