import { mirrorOf } from '../../bus/request';
import type { Station } from '../../bus/station';

const DIAGNOSTICS = 8;
const SUB_FUNCTION = { echo: 0, restart: 1, listenOnly: 4 } as const;

export async function testEcho(station: Station): Promise<void> {
  const request = [DIAGNOSTICS, 0, SUB_FUNCTION.echo, 0xa0, 0x3c];
  await station.ask(request, mirrorOf(request));
}

/** Neither gets a reply. */
export async function sendLinkCommand(station: Station, command: 'restart' | 'listenOnly'): Promise<void> {
  await station.ask([DIAGNOSTICS, 0, SUB_FUNCTION[command], 0, 0]);
}
