import { toFailure } from '@shared/failure';
import { onExitSignal } from '../exits';
import type { Services } from '../services';
import { EXIT, type Terminal } from './terminal';

const CLOCK_CHECK_MS = 1000;
const SHORTEST_SLEEP_MS = 5000;

/** Node is not told of sleep, but finds afterwards that the wall clock has jumped. */
function onWaking(listener: () => void): void {
  let last = Date.now();
  setInterval(() => {
    const gap = Date.now() - last;
    last += gap;
    if (gap > CLOCK_CHECK_MS + SHORTEST_SLEEP_MS) listener();
  }, CLOCK_CHECK_MS).unref();
}

/**
 * Ends any test on a signal, on sleep and on an uncaught exception. The result rejects with that exception,
 * after which the command may never return, unless `outlivesFaults` says that it carries on.
 */
export function watchInterruptions(
  { writer, waysBack, jobs, ports }: Services,
  terminal: Terminal,
  interrupt: AbortController,
  outlivesFaults: () => boolean,
): Promise<never> {
  const { t } = terminal;

  // The first signal asks the command to stop at a safe point. No signal cuts a write or a way back short.
  onExitSignal(() => {
    if (waysBack.inForce) terminal.say(t('cli.finishingTest'));
    else if (writer.busy) terminal.say(t('cli.finishingWrite'));
    else if (interrupt.signal.aborted) process.exit(EXIT.failed);
    interrupt.abort();
    void jobs.stopTests();
  });

  // Ctrl+Z would freeze the process with the unit still under test.
  process.on('SIGTSTP', () => {
    if (waysBack.inForce) terminal.say(t('cli.finishingTest'));
    void jobs
      .stopTests()
      .then(() => writer.idle())
      .finally(() => process.kill(process.pid, 'SIGSTOP'));
  });

  onWaking(() => {
    if (waysBack.inForce) terminal.say(t('cli.sleptInTest'));
    // The release is queued first, since the way back needs a port that works.
    void Promise.allSettled([ports.releaseAll(), jobs.stopTests()]);
  });

  return new Promise((_, reject) =>
    process.on('uncaughtException', (error) => {
      if (outlivesFaults()) {
        terminal.tell(toFailure(error).problems);
        return void jobs.stopTests().catch(() => undefined);
      }
      reject(error);
      interrupt.abort();
    }),
  );
}
