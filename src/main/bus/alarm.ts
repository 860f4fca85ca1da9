import { now } from '../time';

/** Windows wakes a waiting program only at the next tick of its clock, every 15.6 ms. */
const TICK_MS = 16;
const SAMPLES = 9;

async function timersAreCoarse(): Promise<boolean> {
  // Bytes that arrive wake the program between ticks, so a measurement could miss them there.
  if (process.platform === 'win32') return true;
  let late = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = now();
    await new Promise((resolve) => setTimeout(resolve, 1).unref());
    if (now() - start > TICK_MS / 2) late++;
  }
  return late > SAMPLES / 2;
}

/** One wait at a time, which can be cut short. */
export class Alarm {
  private finish?: () => void;
  private isCoarse?: boolean;

  get isSet(): boolean {
    return this.finish !== undefined;
  }

  /** Where timers are coarse, a wait that must end `onTime` stays awake for its last tick, at the processor's cost. */
  async wait(ms: number, onTime: boolean): Promise<void> {
    if (this.isCoarse === undefined) {
      this.isCoarse = false;
      void timersAreCoarse().then((isCoarse) => (this.isCoarse = isCoarse));
    }
    const due = now() + ms;
    let [timer, turn]: [NodeJS.Timeout?, NodeJS.Immediate?] = [];
    await new Promise<void>((resolve) => {
      this.finish = resolve;
      const watchClock = () => void (turn = setImmediate(() => (now() >= due ? resolve() : watchClock())));
      if (!onTime || !this.isCoarse) timer = setTimeout(resolve, ms);
      else if (ms > TICK_MS) timer = setTimeout(watchClock, ms - TICK_MS);
      else watchClock();
    });
    clearTimeout(timer);
    clearImmediate(turn);
    this.finish = undefined;
  }

  ring(): void {
    this.finish?.();
  }
}
