import type { WayBack } from '@shared/api/jobs';
import type { Snapshot } from '@shared/api/writing';
import { sameValue, type Settings } from '@shared/devices/setting';
import { Failure, toFailure } from '@shared/failure';
import { EventEmitter } from 'node:events';
import type { Reading } from '../store/folder';
import { isAlive } from '../store/process';
import type { Store, Unit } from '../store/store';
import { isStill } from '../units/evidence';

const SIGN_OF_LIFE_MS = 10_000;

export const isBack = (wayBack: WayBack, settings: Settings): boolean =>
  Object.entries(wayBack.settings).every(([key, value]) => sameValue(settings[key], value));

/** The ways back on disk. One is held while its test runs, and left from then until it has been read back. */
export class WayBackLedger extends EventEmitter<{ changed: [] }> {
  private readonly held = new Map<string, { wayBack: WayBack; signing: NodeJS.Timeout }>();
  /** The disk may stop taking changes, so those made by this process count for more. Null: struck out. */
  private readonly own = new Map<string, WayBack | null>();

  constructor(private readonly store: Store) {
    super();
  }

  /** Throws if it cannot be put on disk. */
  async hold(wayBack: WayBack): Promise<void> {
    const sign = () =>
      this.store.waysBack.put(wayBack.id, { ...wayBack, holder: { pid: process.pid, at: Date.now() } });
    this.release(wayBack.id);
    const signing = setInterval(() => void sign().catch(() => undefined), SIGN_OF_LIFE_MS).unref();
    this.held.set(wayBack.id, { wayBack, signing });
    await sign().catch((error: unknown) => {
      this.release(wayBack.id);
      throw new Failure('failed', [{ code: 'job.noWayBack' }, ...toFailure(error).problems]);
    });
  }

  /** Those whose test is running in this process. */
  holding(): WayBack[] {
    return [...this.held.values()].map(({ wayBack }) => wayBack);
  }

  leave(wayBack: WayBack): Promise<void> {
    return this.change(wayBack.id, wayBack);
  }

  strike(id: string): Promise<void> {
    return this.change(id, null);
  }

  isStruck(id: string): boolean {
    return this.own.get(id) === null;
  }

  /** Oldest first. */
  async left(reading?: Reading): Promise<WayBack[]> {
    const stored = (await this.store.waysBack.all(reading)).flatMap(({ holder, ...wayBack }) => {
      const isRunning =
        holder &&
        holder.pid !== process.pid &&
        isAlive(holder.pid) &&
        Date.now() - holder.at < 3 * SIGN_OF_LIFE_MS;
      return isRunning || this.held.has(wayBack.id) || this.own.has(wayBack.id) ? [] : [wayBack];
    });
    return [...stored, ...[...this.own.values()].filter((each) => each !== null)].sort((a, b) =>
      a.id.localeCompare(b.id),
    );
  }

  /** However a unit came back, by hand too, a read that shows it settles the matter. */
  async settleBy({ settings }: Snapshot, unit: Unit): Promise<void> {
    for (const wayBack of await this.left()) {
      if (isBack(wayBack, settings) && isStill(unit, wayBack)) await this.strike(wayBack.id);
    }
  }

  private release(id: string): void {
    clearInterval(this.held.get(id)?.signing);
    this.held.delete(id);
  }

  private async change(id: string, wayBack: WayBack | null): Promise<void> {
    this.release(id);
    this.own.set(id, wayBack);
    await this.store.waysBack.put(id, wayBack ?? undefined).catch(() => undefined);
    this.emit('changed');
  }
}
