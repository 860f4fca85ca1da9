import type { Trend } from '@shared/api/workspace';
import { round } from '@shared/numbers';

class Ring {
  private readonly times: Float64Array;
  private readonly values: Float32Array;
  private count = 0;

  constructor(
    private readonly capacity: number,
    private readonly channels: number,
  ) {
    this.times = new Float64Array(capacity);
    this.values = new Float32Array(capacity * channels);
  }

  add(time: number, values: (number | null)[]): void {
    const slot = this.count++ % this.capacity;
    this.times[slot] = time;
    for (let channel = 0; channel < this.channels; channel++)
      this.values[slot * this.channels + channel] = values[channel] ?? NaN;
  }

  get oldest(): number {
    return this.times[this.count > this.capacity ? this.count % this.capacity : 0] ?? 0;
  }

  copyTo(trend: Trend, before: number): void {
    for (let index = Math.max(0, this.count - this.capacity); index < this.count; index++) {
      const slot = index % this.capacity;
      const time = this.times[slot] ?? 0;
      if (time >= before) return;
      trend.times.push(time);
      trend.channels.forEach((series, channel) => {
        const value = this.values[slot * this.channels + channel] ?? NaN;
        series.push(Number.isNaN(value) ? null : round(value, 2));
      });
    }
  }
}

const RECENT_READINGS = 900;
const OLDER_SPACING_SECONDS = 5;
/** A line across a longer pause in polling would pass for readings. */
const LONGEST_JOINED_SECONDS = 30;
const DAY_SECONDS = 86_400;

/** The latest readings in full and a day of them thinned, in memory that is taken once and never grows. */
export class TrendStore {
  private readonly recent: Ring;
  private readonly older: Ring;
  private olderAt = -Infinity;
  private readAt = Infinity;

  constructor(private readonly channels: number) {
    this.recent = new Ring(RECENT_READINGS, channels);
    this.older = new Ring(DAY_SECONDS / OLDER_SPACING_SECONDS, channels);
  }

  /** No values make a gap, which thinning never drops. */
  add(time: number, values: (number | null)[]): void {
    if (values.length > 0 && time - this.readAt > LONGEST_JOINED_SECONDS) this.add(this.readAt + 1, []);
    this.readAt = values.length > 0 ? time : Infinity;
    this.recent.add(time, values);
    if (time - this.olderAt < OLDER_SPACING_SECONDS && values.length > 0) return;
    this.older.add(time, values);
    this.olderAt = time;
  }

  read(): Trend {
    const trend: Trend = { times: [], channels: Array.from({ length: this.channels }, () => []) };
    this.older.copyTo(trend, this.recent.oldest);
    this.recent.copyTo(trend, Infinity);
    return trend;
  }
}
