import type { ScanOptions, ScanState } from '@shared/api/scanning';
import { uniqueBy } from '@shared/collections';
import { failedWith } from '@shared/failure';
import type { Dialect } from '@shared/line';
import type { Bus } from '../../bus/bus';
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

  for (let index = 0; !signal.aborted && now() < end;) {
    const line = lines[index % lines.length];
    if (!line) return;
    let [understood, garbledAt] = [false, Infinity];
    const dwellEnd = now() + QUIET_DWELL_MS;
    await bus
      .run('scan', async ({ channel, outrankedBy }) => {
        await channel.tune(line);
        Object.assign(state, { current: line, tried: uniqueBy([...state.tried, line], (each) => each) });
        const stop = channel.onPiece((piece) => {
          if (piece.frame) understood = true;
          else garbledAt = Math.min(garbledAt, now());
          if (!eavesdropper.hear(piece, line)) return;
          state.devices = [...eavesdropper.devices.values()];
          changed();
        });
        const interrupt = () => channel.interrupt();
        signal.addEventListener('abort', interrupt);
        try {
          await channel.waitUntil(
            () => Math.min(end, understood ? dwellEnd : Math.min(dwellEnd, garbledAt + GARBLED_DWELL_MS)),
            () => signal.aborted || outrankedBy() !== undefined,
          );
        } finally {
          stop();
          signal.removeEventListener('abort', interrupt);
        }
      })
      .catch((error: unknown) => {
        if (!failedWith(error, 'port.lineRefused') || lines.length === 1) throw error;
      });
    if (!understood && eavesdropper.devices.size === 0) index++;
    changed();
  }
}
