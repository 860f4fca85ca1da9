import { sameBytes } from '@shared/bytes';
import { DEVICES } from '@shared/devices/registry';
import type { Dialect, Protocol } from '@shared/line';
import type { NetworkKind } from '@shared/port';
import type { Channel } from '../../bus/channel';
import type { Frame } from '../../bus/framing/frame';
import { isZiehlRequest, ZIEHL_READ } from '../../bus/framing/ziehl';
import { now } from '../../time';
import { listenFirst } from '../scan/listen-first';

/** A converter ignores it; it only sets how long a frame is thought to take. */
const LINE: Dialect = DEVICES.unknown.factory;
/** Not register 0: that request begins like a Modbus TCP header, and a gateway would pass on its tail as a request. */
const READ = Uint8Array.of(3, 0, 1, 0, 1);
/** After this, a converter that is deaf at first is asked again. */
const FIRST_GATEWAY_WAIT_MS = 1300;
/** Long enough for a gateway to report an absent unit. */
const LAST_GATEWAY_WAIT_MS = 2500;
const BETWEEN_PROBES_MS = 35;
const REPLY_MS = 700;

/** A connection to try a kind on. Once `signal` is aborted, a trial sends nothing more and throws. */
export interface Trial {
  channel: Channel;
  signal: AbortSignal;
}

const isEcho = ({ protocol, pdu }: Frame) =>
  protocol === 'ziehl' ? isZiehlRequest(pdu) : sameBytes(pdu, READ);

/** Sends one read, and resolves with the first frame within `waitMs`, whichever request it answers. */
async function ask(
  { channel, signal }: Trial,
  protocol: Protocol,
  address: number,
  waitMs: number,
): Promise<Frame | undefined> {
  signal.throwIfAborted();
  let heard: Frame | undefined;
  const stop = channel.onPiece(({ frame }) => void (heard ??= frame && !isEcho(frame) ? frame : undefined));
  try {
    channel.gateway?.letGo();
    await channel.send({
      route: { ...LINE, protocol, address },
      pdu: protocol === 'ziehl' ? ZIEHL_READ : READ,
    });
    const until = now() + waitMs;
    await channel.waitUntil(
      () => until,
      () => heard !== undefined || signal.aborted,
    );
    return heard;
  } finally {
    stop();
  }
}

export const kindByGreeting = ({ telnet }: Channel): NetworkKind | undefined =>
  telnet && (telnet === 'rfc2217' ? 'rfc2217' : 'tcp');

/** Sends nothing. A telnet greeting tells the kind, and so does traffic, which no gateway passes on. */
export async function kindByListening(
  { channel, signal }: Trial,
  listenMs: number,
): Promise<NetworkKind | undefined> {
  await channel.tune(LINE);
  if (channel.telnet || listenMs === 0) return kindByGreeting(channel);
  let hasTalker = false;
  const isBusy = await listenFirst(channel, {
    dialect: LINE,
    listenMs,
    signal,
    onTalker: () => (hasTalker = true),
    onElapsed: () => undefined,
  });
  return kindByGreeting(channel) ?? (isBusy || hasTalker ? 'tcp' : undefined);
}

/** Only a gateway that is silent on absent units needs more addresses than one. */
export async function answersAsGateway(trial: Trial, [first = 1, ...others]: number[]): Promise<boolean> {
  if (await ask(trial, 'rtu', first, FIRST_GATEWAY_WAIT_MS)) return true;
  const addresses = [first, ...others];
  for (const [index, address] of addresses.entries()) {
    const heard = await ask(trial, 'rtu', address, index === others.length ? LAST_GATEWAY_WAIT_MS : REPLY_MS);
    if (!heard) continue;
    // It may have queued the later probes, and is free once that unit answers again.
    const backlog = index - addresses.indexOf(heard.address);
    for (let asks = 0; asks < backlog && !(await ask(trial, 'rtu', heard.address, LAST_GATEWAY_WAIT_MS));)
      asks++;
    return true;
  }
  return false;
}

export async function answersAsTransparent(
  trial: Trial,
  protocols: Protocol[],
  addresses: number[],
): Promise<boolean> {
  const probes = protocols.flatMap((protocol) => addresses.map((address) => [protocol, address] as const));
  const [first] = probes;
  if (first && (await ask(trial, ...first, REPLY_MS))) return true;
  await trial.channel.warmUp(LINE);
  for (const [index, probe] of probes.entries())
    if (await ask(trial, ...probe, index === probes.length - 1 ? REPLY_MS : BETWEEN_PROBES_MS)) return true;
  return false;
}
