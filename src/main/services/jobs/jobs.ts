import type { JobKind, JobSummary, JobView } from '@shared/api/jobs';
import type { Review } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import { refuse } from '@shared/failure';
import { newId } from '@shared/ids';
import { EventEmitter } from 'node:events';
import type { ZodType } from 'zod';
import { untilDone } from '../../until-done';
import { throwIfOutOfReach } from '../store/home';
import type { Job, JobTools, JobUnit, Procedure } from './job';
import { jobUnit, type Assignment } from './job-unit';
import type { WaysBack } from './ways-back';

type State = Record<string, unknown>;

interface Running {
  id: string;
  time: string;
  unitId?: string;
  procedure: Procedure;
  state: State;
  revision: number;
  /** A command line's job ends with its process, and is not saved. */
  kept: boolean;
  unit?: JobUnit;
  stopper: AbortController;
  /** Intentions and stops take turns. */
  turn: Promise<unknown>;
  waiting: number;
  /** A save that has not begun yet, which later changes share. */
  nextSave?: Promise<void>;
  /** The state in its file, as this process last knew it. */
  onDisk?: string;
}

function checked<Value>(schema: ZodType<Value>, input: unknown, name: string): Value {
  const { data, error } = schema.safeParse(input);
  if (error) throw refuse('api.badCall', { detail: `${name}: ${error.issues[0]?.path.join('.')}` });
  return data;
}

/** Runs procedures as jobs: one of a kind for each unit, saved after each step, and taken up again at the next start. */
export class Jobs extends EventEmitter<{ changed: [] }> {
  private readonly running = new Map<string, Running>();
  private readonly starting = new Map<string, Promise<unknown>>();
  private revision = 0;

  constructor(
    private readonly procedures: Procedure[],
    private readonly tools: JobTools,
    private readonly waysBack: WaysBack,
  ) {
    super();
  }

  /** Takes up the jobs that the app had when it last ran. */
  readonly load = untilDone(async () => {
    await this.tools.units.load();
    for (const { kind, ...saved } of await this.tools.store.jobs.list({ whole: true })) {
      const procedure = this.procedures.find((each) => each.kind.name === kind);
      if (!procedure || (saved.unitId && !this.tools.units.get(saved.unitId))) continue;
      const state = (procedure.revive?.(saved.state) ?? saved.state) as State;
      this.running.set(
        saved.id,
        Object.assign(this.assemble(procedure, saved, true), {
          state,
          onDisk: JSON.stringify(saved.state),
        }),
      );
    }
    this.emit('changed');
  });

  summaries(): JobSummary[] {
    return [...this.running.values()].map(({ id, procedure, unitId, revision, waiting }) => ({
      id,
      kind: procedure.kind.name,
      unitId,
      revision,
      busy: waiting > 0,
    }));
  }

  get(id: string): JobView | undefined {
    const summary = this.summaries().find((each) => each.id === id);
    return summary && { ...summary, state: this.running.get(id)?.state };
  }

  /** The state of the job of this kind on the whole site, if there is one. */
  stateOf<Shown>(kind: JobKind<unknown, unknown, Shown>): Shown | undefined {
    return this.onSite(kind)?.state as Shown | undefined;
  }

  /** Changes that state at once, out of turn: for what is learned elsewhere while the job may be at work. */
  amend<Shown>(
    kind: JobKind<unknown, unknown, Shown>,
    change: (state: Shown) => Partial<Shown> | undefined,
  ): void {
    const run = this.onSite(kind);
    const changed = run && change(run.state as Shown);
    if (changed) void this.save(run, changed);
  }

  private onSite({ name }: JobKind): Running | undefined {
    return [...this.running.values()].find(
      ({ procedure, unitId }) => procedure.kind.name === name && !unitId,
    );
  }

  isTest(id: string): boolean {
    return this.running.get(id)?.procedure.isTest ?? false;
  }

  async start<Start, Intent, Shown>(
    { name }: Pick<JobKind<Start, Intent, Shown>, 'name' | 'types'>,
    { unitId, stated }: Partial<Omit<Assignment, 'time'>>,
    input: Start,
    { kept = true } = {},
  ): Promise<JobView<Shown>> {
    const procedure = this.procedures.find(({ kind }) => kind.name === name);
    await (kept ? this.load() : this.tools.units.load());
    const type = this.tools.units.get(unitId)?.target.type;
    const served = procedure?.type === 'any' ? (type ?? 'unknown') : procedure?.type;
    if (served && type && served !== type) throw refuse('job.otherType', { device: DEVICES[served].name });
    if (!procedure || served !== type) throw refuse('api.badCall', { detail: name });

    // A double click must not start two.
    const key = `${name} ${unitId}`;
    const started = (this.starting.get(key) ?? Promise.resolve()).then(async () => {
      const existing = [...this.running.values()].find(
        (each) => each.procedure === procedure && each.unitId === unitId,
      );
      if (existing) return existing.id;
      const run = this.assemble(
        procedure,
        { id: newId(), time: new Date().toISOString(), unitId, stated },
        kept,
      );
      const state = await procedure.begin(checked(procedure.kind.start, input, name), this.handle(run));
      this.running.set(run.id, run);
      await this.save(run, state as State);
      return run.id;
    });
    this.starting.set(
      key,
      started.catch(() => undefined),
    );
    return this.get(await started) as JobView<Shown>;
  }

  async act(id: string, intent: unknown): Promise<Review | undefined> {
    const run = this.running.get(id);
    if (!run) throw refuse('job.gone');
    const { procedure, stopper } = run;
    const valid = checked(procedure.kind.intent, intent, procedure.kind.name);
    return this.inTurn(run, async () => {
      await this.refuseIfOvertaken(run);
      if (stopper.signal.aborted || !this.running.has(id)) throw refuse('job.gone');
      return (await procedure.act(this.handle(run, stopper.signal), valid)) ?? undefined;
    });
  }

  /** Interrupts the job and brings its unit out of any test state. */
  async stop(id: string): Promise<void> {
    const run = this.running.get(id);
    if (!run) return;
    run.stopper.abort();
    run.stopper = new AbortController();
    await this.inTurn(run, async () => {
      // A write that has begun may be the very one that enters the test state.
      if (run.unit) await this.tools.writer.idle();
      const back = (await run.unit?.goBack()) ?? true;
      await run.procedure.stopped?.(this.handle(run), back);
    });
  }

  async end(id: string, { discard = true } = {}): Promise<void> {
    const run = this.running.get(id);
    if (!run) return;
    if (!discard && run.procedure.checkEnding) {
      await run.turn;
      run.procedure.checkEnding(run.state);
    }
    await this.stop(id);
    await this.inTurn(run, async () => {
      if (this.running.has(id)) await run.procedure.ended?.(this.handle(run));
      this.running.delete(id);
    });
    if (run.kept) await this.tools.store.jobs.put(id, undefined).catch(() => undefined);
  }

  async stopTests(): Promise<void> {
    await Promise.allSettled(
      [...this.running.keys()].filter((id) => this.isTest(id)).map((id) => this.stop(id)),
    );
  }

  async stopAll(): Promise<void> {
    await Promise.allSettled([...this.running.keys()].map((id) => this.stop(id)));
  }

  /** Another running copy of the app may have taken a unit's job further. Its work is taken in, not written over. */
  private async refuseIfOvertaken(run: Running): Promise<void> {
    if (!run.unitId || run.onDisk === undefined || this.isTest(run.id)) return;
    const { jobs } = this.tools.store;
    await run.nextSave;
    await jobs.settled();
    const stored = await jobs.file(run.id).read().catch(throwIfOutOfReach);
    if (!stored || JSON.stringify(stored.state) === run.onDisk) return;
    run.onDisk = JSON.stringify(stored.state);
    run.state = (run.procedure.revive?.(stored.state) ?? stored.state) as State;
    throw refuse('job.overtaken');
  }

  private assemble(
    procedure: Procedure,
    { id, time, unitId, stated }: Partial<Assignment> & { id: string; time: string },
    kept: boolean,
  ): Running {
    const signal = () => (this.running.get(id) ?? run).stopper.signal;
    const run: Running = {
      id,
      time,
      unitId,
      procedure,
      kept,
      state: {},
      revision: ++this.revision,
      unit: unitId ? jobUnit({ unitId, time, stated }, this.tools, this.waysBack, signal) : undefined,
      stopper: new AbortController(),
      turn: Promise.resolve(),
      waiting: 0,
    };
    return run;
  }

  private handle(run: Running, signal = run.stopper.signal): Job<State> {
    return {
      id: run.id,
      tools: this.tools,
      signal,
      get state() {
        return run.state;
      },
      get unit() {
        if (!run.unit) throw refuse('api.badCall', { detail: run.procedure.kind.name });
        return run.unit;
      },
      save: (change) => this.save(run, change),
    };
  }

  private inTurn<T>(run: Running, work: () => Promise<T>): Promise<T> {
    const count = (step: number) => {
      run.waiting += step;
      this.touch(run);
    };
    count(1);
    const done = run.turn.then(work).finally(() => count(-1));
    run.turn = done.catch(() => undefined);
    return done;
  }

  private touch(run: Running): void {
    run.revision = ++this.revision;
    this.emit('changed');
  }

  private async save(run: Running, change: Partial<State>): Promise<void> {
    const { jobs } = this.tools.store;
    run.state = { ...run.state, ...change };
    this.touch(run);
    if (!run.kept) return;
    await (run.nextSave ??= jobs.settled().then(async () => {
      const { id, time, unitId, procedure, state } = run;
      run.nextSave = undefined;
      if (this.running.has(id))
        await jobs.put(id, { id, kind: procedure.kind.name, time, unitId, state }).then(
          () => unitId && (run.onDisk = JSON.stringify(state)),
          () => undefined,
        );
    }));
  }
}
