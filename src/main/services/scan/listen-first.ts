import type { Found } from '@shared/api/scanning';
import { isPrintable } from '@shared/bytes';
import type { Dialect } from '@shared/line';
import type { Channel } from '../../bus/channel';
import { now } from '../../time';
import { Eavesdropper } from './eavesdropper';

const OWN_REPLIES_END_MS = 500;
const PROGRESS_EVERY_MS = 250;
/** Once a TR600 has been heard, only another master is left to listen for. */
const ENOUGH_AFTER_TELEGRAM_MS = 1000;
const BURST_GAP_MS = 120;
const BURSTS_OF_A_MASTER = 4;
/** More than a TR600's telegrams can make, even when heard at a much higher speed. */
const BYTES_OF_A_MASTER = 1500;
/** Whatever it says, something that talks for this share of the time leaves no room for a scan. */
const SHARE_OF_A_STREAM = 0.75;

interface Listening {
  dialect: Dialect;
  listenMs: number;
  signal: AbortSignal;
  onTalker(found: Found): void;
  onElapsed(ms: number): void;
}

/** Listens for a TR600 at address 0, and returns whether another master seems to be at work, at any speed. */
export async function listenFirst(
  channel: Channel,
  { dialect, listenMs, signal, onTalker, onElapsed }: Listening,
): Promise<boolean> {
  await channel.waitUntil(
    () => channel.lastSentAt + OWN_REPLIES_END_MS,
    () => signal.aborted,
  );
  await channel.tune(dialect);
  await channel.settle();

  const eavesdropper = new Eavesdropper();
  const start = now();
  let [end, counted, lastByteAt, bursts, binaryBytes] = [start + listenMs, start, channel.lastByteAt, 0, 0];
  const stop = channel.onPiece((piece) => {
    // A converter's greeting or heartbeat is text, and no master.
    if (piece.kind === 'stray' && piece.bytes.length > 3 && !isPrintable(piece.bytes))
      binaryBytes += piece.bytes.length;
    const found = eavesdropper.hear(piece, dialect);
    if (found?.address !== 0) return;
    end = Math.min(end, start + ENOUGH_AFTER_TELEGRAM_MS);
    onTalker({ ...found, live: undefined, values: undefined });
  });
  let streamedMs = 0;
  const hasHeardEnough = () => {
    if (channel.lastByteAt - lastByteAt <= BURST_GAP_MS) streamedMs += channel.lastByteAt - lastByteAt || 0;
    if (channel.lastByteAt - lastByteAt > BURST_GAP_MS) bursts++;
    lastByteAt = channel.lastByteAt;
    return signal.aborted || eavesdropper.masterFrames > 1;
  };
  try {
    while (now() < end && !hasHeardEnough()) {
      await channel.waitUntil(() => Math.min(end, counted + PROGRESS_EVERY_MS), hasHeardEnough);
      onElapsed(now() - counted);
      counted = now();
    }
    await channel.settle();
  } finally {
    stop();
  }
  onElapsed(Math.max(0, start + listenMs - counted));
  const isRegular = bursts >= Math.min(BURSTS_OF_A_MASTER, Math.ceil(listenMs / 300));
  const isStream = end === start + listenMs && streamedMs > SHARE_OF_A_STREAM * listenMs;
  return (
    isStream ||
    eavesdropper.masterFrames > 0 ||
    (binaryBytes > 0 && isRegular) ||
    binaryBytes > BYTES_OF_A_MASTER
  );
}
