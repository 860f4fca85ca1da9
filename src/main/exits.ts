import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { WaysBack } from './services/jobs/ways-back';

const STARTED = new Date().toISOString();

/** On Windows, a closed console arrives as SIGHUP, and Ctrl+Break as SIGBREAK. */
const EXIT_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;

/** Takes over every signal that would end the process at once, which could leave a unit in a test state. */
export function onExitSignal(listener: () => void): void {
  for (const signal of EXIT_SIGNALS) process.on(signal, listener);
  // The terminal may be gone, or a reader such as `head` may have seen enough.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  // On its way out Node resets each terminal that is still open, and aborts if that one has hung up.
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  process.on('exit', () =>
    terminals.filter((descriptor) => !isatty(descriptor)).forEach((dead) => closeSync(dead)),
  );
}

/** Whether a test that began during this run could not be ended. */
export const hasLeftInTest = async (waysBack: WaysBack): Promise<boolean> =>
  (await waysBack.left()).some(({ time }) => time >= STARTED);
