import { asciiText } from '@shared/bytes';
import { parseTelegram } from '@shared/devices/tr600/telegram';
import { fail } from '@shared/failure';
import { describeDialect } from '@shared/line';
import { isZiehlRequest, ZIEHL_READ } from '../../bus/framing/ziehl';
import type { Station } from '../../bus/station';
import { now } from '../../time';
import type { Driver } from '../driver';

/** At address 0 it talks about every 3 s; this leaves room for one telegram to be lost. */
const LISTEN_MS = 6500;

async function overhear({ session, route }: Station): Promise<Uint8Array> {
  const { channel } = session;
  let heard: Uint8Array | undefined;
  await channel.tune(route);
  const stop = channel.onPiece(({ frame }) => {
    if (frame?.protocol === 'ziehl' && frame.address === 0 && !isZiehlRequest(frame.pdu)) heard = frame.pdu;
  });
  const deadline = now() + Math.max(LISTEN_MS, route.timeoutMs ?? 0);
  await channel
    .waitUntil(
      () => deadline,
      () => heard !== undefined || session.outrankedBy() !== undefined,
    )
    .finally(stop);
  if (heard) return heard;
  throw fail(session.outrankedBy() ? 'bus.gaveWay' : 'tr600.notHeard', { line: describeDialect(route) });
}

export const hearTelegram = (station: Station): Promise<Uint8Array> =>
  station.route.address === 0
    ? overhear(station)
    : station.ask(ZIEHL_READ, { length: 'terminated', starts: [] });

const readTelegram = async (station: Station) => parseTelegram(asciiText(await hearTelegram(station)));

export const tr600Driver: Driver = {
  identify: async (station) => (await readTelegram(station)) && { identity: {} },
  readImage: async () => ({ cells: {}, facts: {} }),
  async readLive(station) {
    const live = await readTelegram(station);
    if (!live) throw fail('device.wrongType', { address: station.route.address, device: 'TR600' });
    return live;
  },
  steps: () => [],
};
