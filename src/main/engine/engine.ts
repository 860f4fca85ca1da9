import { CALLS, type CallName, type EngineEvent, type Outcome } from '@shared/api/contract';
import type { Progress, WorkspaceView } from '@shared/api/workspace';
import { refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { version } from '../../../package.json';
import type { Services } from '../services';
import { Workspace } from '../services/monitor/workspace';
import { Client } from './client';
import { deviceCalls } from './device-calls';
import { fileCalls } from './file-calls';
import type { Handlers } from './handlers';
import type { Host } from './host';
import { Recordings } from './recordings';
import { UserFiles } from './user-files';
import { writeCalls } from './write-calls';

const VIEW_INTERVAL_MS = 100;

export interface Connection {
  call(name: unknown, input: unknown): Promise<Outcome>;
  close(): Promise<void>;
}

type StoredView = Pick<
  WorkspaceView,
  'preferences' | 'pendingMoves' | 'interrupted' | 'recentFiles' | 'problems'
>;

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    const { kind, problems } = toFailure(error);
    return { failure: { kind, problems } };
  }
}

/** Serves the contract to any host. It knows nothing of Electron or HTTP. */
export class Engine {
  readonly workspace: Workspace;
  readonly files: UserFiles;
  readonly recordings: Recordings;
  readonly progress = new Map<string, Progress>();
  private readonly clients = new Set<Client>();
  private readonly leaving = new Set<Promise<void>>();
  private readonly handlers: Handlers;
  private stored: StoredView = {
    preferences: {},
    pendingMoves: [],
    interrupted: [],
    recentFiles: [],
    problems: [],
  };
  private viewTimer?: NodeJS.Timeout;

  constructor(
    readonly services: Services,
    readonly host: Host,
  ) {
    const reload = () => void this.reloadStored();
    this.workspace = new Workspace(services, this.changed, reload);
    this.files = new UserFiles(host, services.store, reload);
    this.recordings = new Recordings(services, host, this.changed);
    this.handlers = { ...deviceCalls(this), ...writeCalls(this), ...fileCalls(this) };
    services.writer.on('progress', (id, done, total) => this.showProgress(id, { done, total }));
    services.writer.on('ended', (id) => {
      this.showProgress(id, undefined);
      reload();
    });
  }

  connect(send: (event: EngineEvent) => void): Connection {
    const client = new Client(send, this.services.writer);
    this.clients.add(client);
    return {
      call: (name, input) => outcomeOf(() => this.dispatch(client, name, input)),
      close: () => this.disconnect(client),
    };
  }

  view(): WorkspaceView {
    return {
      host: this.host.kind,
      version,
      ports: this.workspace.view(),
      progress: Object.fromEntries(this.progress),
      ...this.stored,
    };
  }

  readonly changed = (): void => {
    this.viewTimer ??= setTimeout(() => {
      this.viewTimer = undefined;
      if (this.clients.size > 0) this.broadcast({ name: 'workspace', view: this.view() });
    }, VIEW_INTERVAL_MS).unref();
  };

  broadcast(event: EngineEvent): void {
    for (const client of this.clients) client.send(event);
  }

  showProgress(id: string, progress: Progress | undefined): void {
    if (progress) this.progress.set(id, progress);
    else this.progress.delete(id);
    this.changed();
  }

  async reloadStored(): Promise<void> {
    const { store, known, history } = this.services;
    const problems: Message[] = [];
    const note = (error: unknown) => void problems.push(...toFailure(error).problems);
    const [preferences = {}, { pendingMoves }, interrupted = [], recentFiles = []] = await Promise.all([
      store.preferences.read().catch(note),
      known.read(),
      history.interrupted().catch(note),
      this.files.recent().catch(note),
    ]);
    this.stored = { preferences, pendingMoves, interrupted, recentFiles, problems };
    this.changed();
  }

  /** Waits for writes under way, and returns any unit under test to automatic. */
  async close(): Promise<void> {
    await this.workspace.close();
    for (const client of this.clients) void this.disconnect(client);
    await Promise.all([...this.leaving, this.recordings.endAll()]);
    await this.services.close();
  }

  private disconnect(client: Client): Promise<void> {
    this.clients.delete(client);
    this.workspace.watch(client, undefined);
    const leaving = client.leave().finally(() => this.leaving.delete(leaving));
    this.leaving.add(leaving);
    return leaving;
  }

  private dispatch(client: Client, name: unknown, input: unknown): unknown {
    if (typeof name !== 'string' || !Object.hasOwn(CALLS, name) || !this.clients.has(client))
      throw refuse('api.badCall', { detail: String(name).slice(0, 60) });
    const { data, error } = CALLS[name as CallName].input.safeParse(input);
    if (error) throw refuse('api.badCall', { detail: `${name}: ${error.issues[0]?.path.join('.')}` });
    return (this.handlers[name as CallName] as (input: unknown, client: Client) => unknown)(data, client);
  }
}
