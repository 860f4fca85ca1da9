import type { DeviceView, Extremes, Trend } from '@shared/api/workspace';
import { without } from '@shared/collections';
import type { Live } from '@shared/devices/live';
import type { Target } from '@shared/devices/target';
import { failedWith, toFailure } from '@shared/failure';
import { sleep } from '../../time';
import { Sampler } from './sampler';
import type { Ports } from '../ports';
import { TrendStore } from './trend-store';

const OPEN_INTERVAL_MS = 700;
const BACKGROUND_INTERVAL_MS = 5000;
/** A TR600 at address 0 talks every 3 s; listening only for the end of that leaves the bus to the others. */
const BEFORE_NEXT_TELEGRAM_MS = 2500;
const LONGEST_BACK_OFF_MS = { open: 2000, background: 30_000 };

export interface PollerOwner {
  isOpen(view: DeviceView): boolean;
  mayPoll(view: DeviceView): boolean;
  moved(from: Target, to: Target): void;
  changed(): void;
}

/** Keeps one device's view fresh. The next poll is scheduled when the last has ended, so polls never pile up. */
export class Poller {
  extremes: Extremes = [];
  private readonly reader: Sampler;
  private store?: TrendStore;
  private resting = new AbortController();
  private failures = 0;
  private stopped = false;
  private urgent = false;

  constructor(
    readonly view: DeviceView,
    ports: Ports,
    private readonly owner: PollerOwner,
  ) {
    this.reader = new Sampler(ports);
  }

  async run(): Promise<void> {
    while (!this.stopped) {
      this.resting = new AbortController();
      if (this.owner.mayPoll(this.view)) await this.poll();
      await sleep(this.intervalMs(), this.resting.signal);
    }
  }

  /** Polls at once, settings included, and ahead of a running scan. */
  refresh(): void {
    this.reader.forget();
    this.urgent = true;
    this.resting.abort();
  }

  stop(): void {
    this.stopped = true;
    this.resting.abort();
  }

  trend(): Trend {
    return this.store?.read() ?? { times: [], channels: [] };
  }

  private intervalMs(): number {
    const open = this.owner.isOpen(this.view) || this.view.pendingRoute !== undefined;
    const usual =
      this.view.target.address === 0
        ? BEFORE_NEXT_TELEGRAM_MS
        : open
          ? OPEN_INTERVAL_MS
          : BACKGROUND_INTERVAL_MS;
    return Math.max(
      usual,
      Math.min(usual * 2 ** this.failures, LONGEST_BACK_OFF_MS[open ? 'open' : 'background']),
    );
  }

  private async poll(): Promise<void> {
    const { view } = this;
    const { target } = view;
    try {
      const live = await this.read(target);
      const { identity, settings = {} } = this.reader.snapshot ?? {};
      Object.assign(view, {
        live,
        identity,
        settings: without(settings, 'password'),
        readAt: Date.now(),
        problem: undefined,
      });
      if (live.channels.length > 0) this.store ??= new TrendStore(live.channels.length);
      this.store?.add(
        Date.now() / 1000,
        live.channels.map(({ temperature }) => temperature),
      );
      this.extremes = live.channels.map(({ temperature }, index) => {
        const seen = this.extremes[index] ?? null;
        return temperature === null
          ? seen
          : {
              lowest: Math.min(seen?.lowest ?? temperature, temperature),
              highest: Math.max(seen?.highest ?? temperature, temperature),
            };
      });
      this.failures = 0;
    } catch (error) {
      // A poll that was queued behind a write may have gone to the place that the device has just left.
      if (failedWith(error, 'bus.gaveWay') || view.target !== target) return;
      view.problem = toFailure(error).problems[0];
      if (this.failures++ === 0) this.store?.add(Date.now() / 1000, []);
    }
    this.owner.changed();
  }

  private async read(target: Target): Promise<Live> {
    const priority = this.urgent && target.address !== 0 ? 'user' : 'poll';
    this.urgent = false;
    // A silent device gets one try, so that the others stay live.
    const attempts = this.failures > 0 ? 1 : undefined;
    const { pendingRoute } = this.view;
    if (pendingRoute && this.failures > 0) {
      const moved = { ...target, ...pendingRoute };
      const live = await this.reader.read(moved, priority, attempts).catch(() => undefined);
      if (live) {
        Object.assign(this.view, { target: moved, pendingRoute: undefined });
        this.owner.moved(target, moved);
        return live;
      }
    }
    return this.reader.read(target, priority, attempts);
  }
}
