import { isNetworkPort } from '@shared/port';
import type { Bus } from '../../bus/bus';

const EVERY_MS = { adapter: 1000, network: 5000 };

/** Tries a port that has a fault again and again, so that its return is noticed even while nothing is polled. */
export class Reopening {
  private readonly timers = new Map<Bus, NodeJS.Timeout>();

  constructor(private readonly isWanted: (port: string) => boolean) {}

  watch(bus: Bus): void {
    if (!bus.fault || this.timers.has(bus) || !this.isWanted(bus.name)) return;
    const attempt = async () => {
      await bus
        .run('scan', async ({ channel }) => bus.fault && this.isWanted(bus.name) && channel.reopen())
        .catch(() => undefined);
      if (this.timers.delete(bus)) this.watch(bus);
    };
    const delay = EVERY_MS[isNetworkPort(bus.name) ? 'network' : 'adapter'];
    this.timers.set(bus, setTimeout(() => void attempt(), delay).unref());
  }

  stop(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.timers.clear();
  }
}
