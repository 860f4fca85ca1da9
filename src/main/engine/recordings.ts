import type { SavedFile } from '@shared/api/site';
import type { DeviceView } from '@shared/api/workspace';
import { refuse, toFailure } from '@shared/failure';
import { newId } from '@shared/ids';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Services } from '../services';
import { record } from '../services/monitor/recorder';
import type { Workspace } from '../services/monitor/workspace';
import { onceLetGo } from '../services/store/held';
import type { Host } from './host';
import { safeFileName } from './user-files';

/** Recordings to CSV that the screens started. They belong to the engine, so they outlive a reload. */
export class Recordings {
  private readonly running = new Map<string, { stop: AbortController; ended: Promise<unknown> }>();

  constructor(
    private readonly services: Services,
    private readonly host: Host,
    private readonly workspace: Workspace,
  ) {}

  async start(view: DeviceView, intervalSeconds: number): Promise<void> {
    const isPaused = () => this.workspace.isPaused(view.target.port);
    if (isPaused()) throw refuse('log.paused');
    await this.end(view.id);
    const name = safeFileName(
      `${view.name ?? `${view.target.type}-${view.target.address}`}-${newId().slice(0, 15)}.csv`,
    );
    const path = this.host.pickPathToSave
      ? await this.host.pickPathToSave(name)
      : join(this.services.store.home, 'recordings', name);
    if (path === undefined) return;

    const stop = new AbortController();
    const recording: NonNullable<DeviceView['recording']> = (view.recording = { path, rows: 0 });
    const onRow = (rows: number) => {
      recording.rows = rows;
      this.workspace.changed();
    };
    const ended = record(this.services, () => view.target, {
      path,
      intervalSeconds,
      signal: stop.signal,
      isPaused,
      onRow,
      onNotices: (notices) => (recording.notices ??= []).push(...notices),
    })
      .catch((error: unknown) => (recording.problems = toFailure(error).problems))
      .finally(this.workspace.changed);
    this.running.set(view.id, { stop, ended });
    this.workspace.changed();
  }

  async stop(view: DeviceView): Promise<SavedFile | undefined> {
    await this.end(view.id);
    const { path, rows, notices } = view.recording ?? {};
    view.recording = undefined;
    this.workspace.changed();
    if (!path || !rows) return undefined;
    return {
      name: basename(path),
      path,
      notices,
      base64: this.host.kind === 'web' ? await onceLetGo(() => readFile(path, 'base64')) : undefined,
    };
  }

  async end(...ids: string[]): Promise<void> {
    for (const id of ids) {
      const recording = this.running.get(id);
      this.running.delete(id);
      recording?.stop.abort();
      await recording?.ended;
    }
  }

  endAll(): Promise<void> {
    return this.end(...this.running.keys());
  }
}
