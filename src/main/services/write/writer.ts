import {
  dangersAmong,
  type HistoryEntry,
  type Purpose,
  type Review,
  type Snapshot,
  type WriteResult,
} from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { completeTarget, type Target } from '@shared/devices/target';
import { validateSettings, WRITABLE_SCOPES } from '@shared/devices/validate';
import { Failure, refuse, refuseIfAny, toFailure } from '@shared/failure';
import { EventEmitter } from 'node:events';
import type { History } from '../history/history';
import type { Ports } from '../ports';
import { identifyAny, readSnapshot } from '../units/snapshot';
import { newId } from '@shared/ids';
import { refuseAddressInUse } from './address-check';
import { Execution } from './execute';
import { agreedTerms, codecOf, planWrite, type Plan } from './plan';

export interface Intention {
  target: Target;
  settings: Record<string, unknown>;
  purpose: Purpose;
  /** The device's name, for the history. */
  name?: string;
  /** The interrupted write that this one finishes or undoes. */
  resolves?: string;
}

export interface Prepared extends Intention {
  settings: Settings;
  terms: string;
  dangers: string[];
}

const MOST_KEPT_REVIEWS = 20_000;

/** The one write path: validate, confirm the type, read fresh, review, back up, write what differs, read back, record. */
export class Writer extends EventEmitter<{
  progress: [reviewId: string, done: number, total: number];
  ended: [reviewId: string, prepared: Prepared, result: WriteResult | undefined];
}> {
  private readonly reviews = new Map<string, Prepared>();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly ports: Ports,
    private readonly history: Pick<History, 'begin' | 'end' | 'dismiss'>,
  ) {
    super();
  }

  get busy(): boolean {
    return this.running.size > 0;
  }

  async idle(): Promise<void> {
    while (this.busy) await Promise.allSettled(this.running);
  }

  prepared(reviewId: string): Prepared | undefined {
    return this.reviews.get(reviewId);
  }

  /** Only reads. */
  async prepare(intention: Intention): Promise<Review> {
    const target = completeTarget(intention.target);
    codecOf(target);
    const { settings, problems } = validateSettings(target.type, intention.settings, WRITABLE_SCOPES);
    refuseIfAny(problems);
    // A write to address 0 would reach every device on the line.
    if (target.address === 0) throw refuse('write.noBroadcast');

    const plan = await this.ports.use(target, async (station) => {
      const known = target.type === 'unknown' ? await identifyAny(station.with({ attempts: 1 })) : undefined;
      if (known) throw refuse('console.knownDevice', { device: DEVICES[known.type].name });
      const planned = await planWrite(station, target, settings);
      await refuseAddressInUse(station, planned, true);
      return planned;
    });

    const id = newId();
    this.reviews.set(id, {
      ...intention,
      target,
      settings,
      terms: agreedTerms(plan),
      dangers: dangersAmong(plan.notices).map(({ code }) => code),
    });
    const [oldest = id] = this.reviews.keys();
    if (this.reviews.size > MOST_KEPT_REVIEWS) this.reviews.delete(oldest);
    return {
      id,
      target,
      identity: plan.before.identity,
      settings: plan.before.settings,
      changes: plan.changes,
      notices: plan.notices,
    };
  }

  /** Throws only while nothing has been written; from the first byte on, it returns a result. */
  commit(reviewId: string, acceptDangers: boolean): Promise<WriteResult> {
    const writing = this.write(reviewId, acceptDangers).finally(() => this.running.delete(writing));
    this.running.add(writing);
    return writing;
  }

  /** For a write that the user has already agreed to as part of a procedure, such as restoring outputs after a test. */
  async prepareAndCommit(intention: Intention): Promise<WriteResult> {
    return this.commit((await this.prepare(intention)).id, false);
  }

  async backUp(target: Target, name?: string): Promise<HistoryEntry> {
    codecOf(target);
    const entry = entryFor(await this.ports.use(target, (station) => readSnapshot(station, target)), {
      purpose: 'backup',
      name,
      settings: {},
    });
    await this.history.end({ ...entry, state: 'done' });
    return { ...entry, state: 'done' };
  }

  private async write(reviewId: string, acceptDangers: boolean): Promise<WriteResult> {
    const prepared = this.reviews.get(reviewId);
    if (!prepared) throw refuse('write.reviewExpired');
    if (prepared.dangers.length > 0 && !acceptDangers) throw refuse('write.needsForce');
    this.reviews.delete(reviewId);

    let result: WriteResult | undefined;
    try {
      result = await this.ports.use(prepared.target, async (station) => {
        const plan = await planWrite(station, prepared.target, prepared.settings);
        if (plan.changes.length === 0)
          return { ok: true, target: prepared.target, results: [], problems: [], notices: [] };
        if (
          agreedTerms(plan) !== prepared.terms ||
          dangersAmong(plan.notices).some(({ code }) => !prepared.dangers.includes(code))
        )
          throw refuse('write.changedSinceReview');
        await refuseAddressInUse(station, plan, false);
        return this.record(plan, prepared, new Execution(station, plan), reviewId);
      });
      if (result.ok && prepared.resolves)
        await this.history.dismiss(prepared.resolves).catch(() => undefined);
      return result;
    } finally {
      this.emit('ended', reviewId, prepared, result);
    }
  }

  private async record(
    plan: Plan,
    prepared: Prepared,
    execution: Execution,
    reviewId: string,
  ): Promise<WriteResult> {
    const entry = { ...entryFor(plan.before, prepared), changes: plan.changes };
    await this.history.begin(entry).catch((error: unknown) => {
      throw new Failure('failed', [{ code: 'write.noBackup' }, ...toFailure(error).problems]);
    });
    const result = await execution.run((done, total) => this.emit('progress', reviewId, done, total));
    await this.history
      .end({
        ...entry,
        state: result.ok ? 'done' : 'failed',
        after: execution.readBack,
        changes: result.results,
      })
      .catch((error: unknown) => result.notices.push(...toFailure(error).problems));
    return { ...result, historyId: entry.id };
  }
}

function entryFor(
  { target, identity, image, time }: Snapshot,
  { purpose, name, settings }: Pick<Prepared, 'purpose' | 'name' | 'settings'>,
): HistoryEntry {
  return {
    id: newId(),
    time,
    state: 'writing',
    purpose,
    target,
    name,
    identity,
    backup: image,
    wanted: settings,
    changes: [],
  };
}
