import FakeTimers from '@sinonjs/fake-timers';
import { setImmediate as yieldToPromises } from 'node:timers/promises';

const diskIsBusy = () =>
  process.getActiveResourcesInfo().some((name) => name.startsWith('FSReq') || name === 'CloseReq');

/**
 * Replaces the clock, so that hours on a simulated line take seconds and every run is the same.
 * It stands still while a real file is in work, or a slow disk would take simulated minutes.
 */
export function simulateTime() {
  const clock = FakeTimers.install({
    now: Date.UTC(2026, 0, 1),
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
    loopLimit: Infinity,
  });
  async function drive(promise) {
    let settled = false;
    const mark = () => (settled = true);
    promise.then(mark, mark);
    for (await yieldToPromises(); !settled; await yieldToPromises()) if (!diskIsBusy()) clock.next();
    return promise;
  }
  return {
    drive,
    pass: (ms) => drive(new Promise((resolve) => setTimeout(resolve, ms))),
    restore: () => clock.uninstall(),
  };
}
