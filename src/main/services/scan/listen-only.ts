import type { ScanOptions, ScanState } from '@shared/api/scanning';
import { uniqueBy } from '@shared/collections';
import { failedWith } from '@shared/failure';
import type { Dialect } from '@shared/line';
import type { Bus, Session } from '../../bus/bus';
import { now } from '../../time';
import { Eavesdropper } from './eavesdropper';

/** Long enough for a TR600 at address 0. */
const QUIET_DWELL_MS = 3200;
const GARBLED_DWELL_MS = 1200;

/** Sends nothing. It moves on through the line settings until it hears valid frames, and then stays. */
export async function listenOnly(
  bus: Bus,
  dialects: Dialect[],
  { seconds = Infinity }: ScanOptions,
  state: ScanState,
  signal: AbortSignal,
  changed: () => void,
): Promise<void> {
  // Every framing is tried on all that is heard, and a receiver does not count stop bits.
  const lines = uniqueBy(dialects, ({ baud, format }) => `${baud}${format.slice(0, 2)}`);
  const eavesdropper = new Eavesdropper();
  const end = now() + seconds * 1000;

  async function dwell({ channel, outrankedBy }: Session, line: Dialect): Promise<boolean> {
    await channel.tune(line);
    Object.assign(state, { current: line, tried: [...new Set([...state.tried, line])] });
    changed();
    const start = now();
    let understood = false;
    const stop = channel.onPiece((piece) => {
      understood ||= piece.frame !== undefined;
      if (!eavesdropper.hear(piece, line)) return;
      state.devices = [...eavesdropper.devices.values()];
      changed();
    });
    const deadline = () =>
      Math.min(end, start + (channel.lastByteAt > start && !understood ? GARBLED_DWELL_MS : QUIET_DWELL_MS));
    await channel.waitUntil(deadline, () => signal.aborted || outrankedBy() !== undefined).finally(stop);
    return understood;
  }

  while (!signal.aborted && now() < end) {
    const [line] = lines;
    if (!line) return;
    try {
      const understood = await bus.run('scan', (session) => dwell(session, line), signal);
      if (!understood && eavesdropper.devices.size === 0) lines.push(...lines.splice(0, 1));
    } catch (error) {
      if (!failedWith(error, 'port.lineRefused') || lines.length === 1) throw error;
      lines.shift();
    }
  }
}
