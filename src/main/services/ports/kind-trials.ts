import { sameBytes } from '@shared/bytes';
import { DEVICES } from '@shared/devices/registry';
import type { Dialect, Protocol } from '@shared/line';
import type { NetworkKind } from '@shared/port';
import type { Channel } from '../../bus/channel';
import { isZiehlRequest, ZIEHL_READ } from '../../bus/framing/ziehl';
import type { Request } from '../../bus/request';
import { now } from '../../time';

/** A converter ignores it; it only sets how long a frame is thought to take. */
const LINE: Dialect = DEVICES.unknown.factory;
/** Not register 0: that request begins like a Modbus TCP header, and a gateway would pass on its tail as a request. */
const READ = Uint8Array.of(3, 0, 1, 0, 1);
/** The second ask is for a converter that is deaf at first, and is long enough for a gateway to report an absent unit. */
const GATEWAY_WAITS_MS = [1300, 2500] as const;
const BETWEEN_GATEWAY_PROBES_MS = 700;
const BETWEEN_PROBES_MS = 35;
const LAST_REPLY_MS = 700;

const probe = (protocol: Protocol, address: number): Request => ({
  route: { ...LINE, protocol, address },
  pdu: protocol === 'ziehl' ? ZIEHL_READ : READ,
});

/** Waits by `wait`, which ends early once a frame has come that is not our own echo. */
async function hearsFrame(
  channel: Channel,
  work: (wait: (ms: number) => Promise<boolean>) => Promise<unknown>,
): Promise<boolean> {
  let heard = false;
  const stop = channel.onPiece(({ frame }) => {
    if (frame)
      heard ||= !(frame.protocol === 'ziehl' ? isZiehlRequest(frame.pdu) : sameBytes(frame.pdu, READ));
  });
  await work(async (ms) => {
    const until = now() + ms;
    await channel.waitUntil(
      () => until,
      () => heard,
    );
    return heard;
  }).finally(stop);
  return heard;
}

/** Sends nothing. A telnet greeting tells the kind, and so does traffic, which no gateway passes on. */
export async function kindByListening(channel: Channel, listenMs: number): Promise<NetworkKind | undefined> {
  const heard = await hearsFrame(channel, (wait) =>
    channel.tune(LINE).then(() => wait(channel.telnet ? 0 : listenMs)),
  );
  if (channel.telnet === 'rfc2217') return 'rfc2217';
  return heard || channel.telnet ? 'tcp' : undefined;
}

/** Only a gateway that is silent on absent units needs more addresses than one. */
export const answersAsGateway = (channel: Channel, [first = 1, ...others]: number[]): Promise<boolean> =>
  hearsFrame(channel, async (wait) => {
    const [briefMs, longMs] = GATEWAY_WAITS_MS;
    const asks = [first, first, ...others];
    for (const [index, address] of asks.entries()) {
      channel.gateway?.letGo();
      await channel.send(probe('rtu', address));
      if (await wait(index === 0 ? briefMs : index === asks.length - 1 ? longMs : BETWEEN_GATEWAY_PROBES_MS))
        return;
    }
  });

export const answersAsTransparent = (
  channel: Channel,
  protocols: Protocol[],
  addresses: number[],
): Promise<boolean> =>
  hearsFrame(channel, async (wait) => {
    const probes = protocols.flatMap((protocol) => addresses.map((address) => probe(protocol, address)));
    const [first] = probes;
    if (!first) return;
    await channel.send(first);
    if (await wait(LAST_REPLY_MS)) return;
    await channel.warmUp(LINE);
    for (const request of probes) if (await channel.send(request).then(() => wait(BETWEEN_PROBES_MS))) return;
    await wait(LAST_REPLY_MS);
  });
