import { now } from '../time';

/** Runs events in order of their time on one timer, so that a late timer delays a chain of events only once. */
export class Agenda {
  private events: { at: number; run: () => void }[] = [];
  private timer?: NodeJS.Timeout;
  private running = false;

  at(at: number, run: () => void): void {
    const index = this.events.findLastIndex((event) => event.at <= at) + 1;
    this.events.splice(index, 0, { at, run });
    if (index === 0 && !this.running) this.arm();
  }

  clear(): void {
    this.events = [];
    clearTimeout(this.timer);
  }

  private arm(): void {
    clearTimeout(this.timer);
    const next = this.events[0];
    if (next) this.timer = setTimeout(() => this.runDue(), Math.max(0, Math.ceil(next.at - now())));
  }

  private runDue(): void {
    this.running = true;
    while ((this.events[0]?.at ?? Infinity) <= now()) this.events.shift()?.run();
    this.running = false;
    this.arm();
  }
}
