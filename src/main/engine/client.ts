import type { EngineEvent } from '@shared/api/contract';
import type { WriteResult } from '@shared/api/writing';
import { targetKey, type Target } from '@shared/devices/target';
import type { Writer } from '../services/write/writer';

/** One window or browser tab, and what must be undone when it goes away. */
export class Client {
  private readonly relayTests = new Map<string, Target>();
  private readonly jobs = new Map<string, AbortController>();
  private readonly commits = new Set<Promise<unknown>>();

  constructor(
    readonly send: (event: EngineEvent) => void,
    private readonly writer: Writer,
  ) {}

  /** Commits a review, and notes a relay test that it begins or ends. */
  async commit(reviewId: string, acceptDangers: boolean) {
    const prepared = this.writer.prepared(reviewId);
    const mode = prepared?.settings.rs485Mode;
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

  /** A unit left in remote control protects nothing. If this fails too, the next poll of it raises the standing warning. */
  async endRelayTests(): Promise<WriteResult[]> {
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
    return Promise.all(endings);
  }

  async leave(): Promise<void> {
    for (const job of this.jobs.values()) job.abort();
    await this.endRelayTests().catch(() => undefined);
  }
}
