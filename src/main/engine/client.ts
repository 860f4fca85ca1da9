import type { EngineEvent } from '@shared/api/contract';
import type { WriteResult } from '@shared/api/writing';
import { targetKey, type Target } from '@shared/devices/target';
import type { Writer } from '../services/write/writer';

const RETRY_MS = 3000;

/** One window or browser tab, and what must be undone when it goes away. */
export class Client {
  private readonly relayTests = new Map<string, Target>();
  private readonly jobs = new Map<string, AbortController>();
  private readonly commits = new Set<Promise<unknown>>();
  private retry?: NodeJS.Timeout;
  private hasLeft = false;

  constructor(
    readonly send: (event: EngineEvent) => void,
    private readonly writer: Writer,
  ) {}

  /** Commits a review, and notes a relay test that it begins or ends. */
  async commit(reviewId: string, acceptDangers: boolean) {
    const prepared = this.writer.prepared(reviewId);
    const mode = prepared?.settings.rs485Mode;
    // A retry left over from an earlier test must not end a new one.
    if (mode === 'remote') clearTimeout(this.retry);
    const committing = this.writer.commit(reviewId, acceptDangers).then((result) => {
      if (prepared?.purpose === 'relayTest' && mode === 'remote')
        this.relayTests.set(targetKey(result.target), result.target);
      else if (mode === 'on' && result.ok) this.relayTests.delete(targetKey(result.target));
      return result;
    });
    this.commits.add(committing);
    return committing.finally(() => this.commits.delete(committing));
  }

  async cancellable<T>(name: string, job: (signal: AbortSignal) => Promise<T>): Promise<T> {
    this.cancel(name);
    const controller = new AbortController();
    this.jobs.set(name, controller);
    const running = job(controller.signal);
    this.commits.add(running);
    return running.finally(() => this.commits.delete(running));
  }

  cancel(name: string): void {
    this.jobs.get(name)?.abort();
  }

  /** A unit left in remote control protects nothing. While the window is open, this keeps trying; after that, the next poll of the unit raises the standing warning. */
  async endRelayTests(): Promise<WriteResult[]> {
    clearTimeout(this.retry);
    await Promise.allSettled(this.commits);
    const endings = [...this.relayTests].map(async ([key, target]) => {
      const result = await this.writer.prepareAndCommit({
        target,
        settings: { rs485Mode: 'on' },
        purpose: 'relayTest',
      });
      if (result.ok) this.relayTests.delete(key);
      return result;
    });
    await Promise.allSettled(endings);
    if (this.relayTests.size > 0 && !this.hasLeft)
      this.retry = setTimeout(() => void this.endRelayTests().catch(() => undefined), RETRY_MS).unref();
    return Promise.all(endings);
  }

  async leave(): Promise<void> {
    this.hasLeft = true;
    for (const job of this.jobs.values()) job.abort();
    await this.endRelayTests().catch(() => undefined);
  }
}
