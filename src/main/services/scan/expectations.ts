import type { ScanOptions } from '@shared/api/scanning';
import { meanOnePort } from '@shared/port';
import type { Errand } from '../ports/converters';
import type { Units } from '../units/units';

export async function addressesSeenOn({ units }: { units: Units }, port: string): Promise<number[]> {
  await units.load();
  return units.all().flatMap(({ target }) => (meanOnePort(target.port, port) ? target.address : []));
}

export const errandOf = (
  { mode, protocol, addresses }: ScanOptions,
  expected: number[],
  signal: AbortSignal,
): Errand => ({
  scan: mode === 'listen' ? 'listens' : 'asks',
  protocol,
  addresses: addresses ?? expected,
  signal,
});
