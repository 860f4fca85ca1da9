import type { Found, ScanOptions, ScanState } from '@shared/api/scanning';
import { fail, failedWith, toFailure, type Failure } from '@shared/failure';
import { sameDialect, type Dialect, type Route } from '@shared/line';
import { portKind, type PortKind } from '@shared/port';
import type { Bus } from '../../bus/bus';
import { dialectsFor, receptionOf } from './dialects';
import { Findings } from './findings';
import { listenFirst } from './listen-first';
import { listenOnly } from './listen-only';
import { msPerAddress, paceOf } from './pace';
import { PassPlanner } from './pass-planner';
import { PassQueue } from './pass-queue';
import type { Pass } from './passes';
import { turnOnLine, turnThroughGateway, type Sweep } from './sweeps';

export interface Scan {
  signal: AbortSignal;
  remembered?: Route[];
  /** Addresses that a plan or an earlier visit gives for this port. */
  expected?: number[];
  /** In place of those that the options call for. */
  passes?: Pass[];
  onChange?(state: ScanState): void;
  onFound?(found: Found): void;
}

/** Finds the devices on one port. It sends only reads, and never to address 0. */
export class Scanner {
  readonly state: ScanState = {
    phase: 'listening',
    listenOnly: false,
    progress: 0,
    secondsLeft: 0,
    devices: [],
    suspects: [],
    tried: [],
    glanced: [],
    left: [],
    notices: [],
  };
  private readonly kind: PortKind;
  private readonly planner?: PassPlanner;
  private readonly queue = new PassQueue();
  private readonly findings: Findings;
  private readonly hasOneDialect: boolean;
  private doneMs = 0;
  private laterMs = 0;
  private hasAsked = false;
  private firstRefusal?: Failure;

  constructor(
    private readonly bus: Bus,
    private readonly options: ScanOptions,
    private readonly scan: Scan,
  ) {
    this.kind = portKind(bus.name);
    if (!scan.passes) this.planner = new PassPlanner(this.kind, options, scan.remembered, scan.expected);
    this.queue.add(scan.passes ?? this.planner?.plan() ?? []);
    this.hasOneDialect = this.queue.dialectsLeft.length === 1;
    this.findings = new Findings(this.state, options, (found) => {
      scan.onFound?.(found);
      scan.onChange?.(this.state);
    });
    this.state.listenOnly = options.mode === 'listen';
    this.state.secondsLeft = Math.ceil(this.msOfQueue() / 1000);
  }

  /** Never rejects: a failure ends up in the state, beside what was found before it. */
  async run(): Promise<ScanState> {
    const { state, scan, options, bus } = this;
    try {
      if (state.listenOnly)
        await listenOnly(bus, dialectsFor(this.kind, options), options, state, scan.signal, () =>
          scan.onChange?.(state),
        );
      else await this.runQueue();
      // Nothing was found, but neither was anything asked.
      if (this.firstRefusal && !this.hasAsked && !scan.signal.aborted) throw this.firstRefusal;
      state.phase = scan.signal.aborted ? 'cancelled' : 'done';
    } catch (error) {
      state.phase = failedWith(error, 'scan.otherMaster') ? 'otherMaster' : 'failed';
      state.notices.push(...toFailure(error).problems);
    }
    if (state.phase === 'done' && !state.listenOnly) state.progress = 1;
    Object.assign(state, { current: undefined, secondsLeft: 0 });
    state.gatewayAnswers = bus.health.report().gatewayAnswers;
    scan.onChange?.(state);
    return state;
  }

  private async runQueue(): Promise<void> {
    const { queue, findings, state, options, scan } = this;
    while (!scan.signal.aborted) {
      if (queue.passes[0]?.stage === 'further' && !state.goesOn) {
        if (!options.goOn) return void (state.left = queue.dialectsLeft);
        Object.assign(state, { goesOn: true, progress: 0 });
        this.doneMs = 0;
      }
      const pass = queue.take();
      if (!pass) return;
      this.laterMs = this.msOfQueue();
      const before = findings.count;
      await this.runPass(pass).catch((error: unknown) => this.skipRefused(pass.dialect, error));
      if (findings.count > before && !pass.listenMs) queue.add(this.planner?.deep(pass.dialect) ?? []);
      if (findings.count > before && pass.stage === 'look') queue.hurryLooks();
      if (findings.count > 0) queue.drop(({ ifNothing }) => ifNothing);
      if (this.kind !== 'modbus-tcp')
        queue.drop(({ dialect, listenMs }) => !listenMs && findings.isSwamped(dialect));
    }
  }

  private skipRefused(dialect: Dialect, error: unknown): void {
    if (!failedWith(error, 'port.lineRefused') || this.hasOneDialect) throw error;
    const { baud, format } = dialect;
    this.firstRefusal ??= error;
    this.findings.note({ code: 'scan.skippedLine', params: { baud, format } });
    this.queue.drop((pass) => sameDialect(pass.dialect, dialect));
  }

  private msOfQueue(): number {
    const counted = this.queue.passes.filter(({ stage }) => stage !== 'further' || this.state.goesOn);
    return counted.reduce((sum, pass) => {
      const pace = paceOf(this.kind, this.options, pass);
      return sum + (pass.listenMs ?? pass.addresses.length * msPerAddress(pass, pace) + pace.lateMs);
    }, 0);
  }

  /** More work may turn up, and the bar then waits rather than going back. */
  private advance(ms: number, leftOfPassMs: number): void {
    const { state } = this;
    const leftMs = Math.max(1, leftOfPassMs + this.laterMs);
    this.doneMs += ms;
    state.progress = Math.max(state.progress, this.doneMs / (this.doneMs + leftMs));
    state.secondsLeft = Math.ceil(leftMs / 1000);
    this.scan.onChange?.(state);
  }

  private async runPass(pass: Pass): Promise<void> {
    const { dialect, listenMs } = pass;
    Object.assign(this.state, { current: dialect, phase: listenMs ? 'listening' : 'sweeping' });
    if (listenMs) return this.listen(dialect, listenMs);

    const { findings, options, scan } = this;
    const pace = paceOf(this.kind, options, pass);
    const left = pass.addresses.filter((address) => !findings.has({ ...dialect, address }));
    let eachMs = msPerAddress(pass, pace);
    const onAsked = (absentMs = eachMs) => {
      this.hasAsked = true;
      eachMs = (eachMs + absentMs) / 2;
      this.advance(eachMs, left.length * eachMs);
    };
    const sweep: Sweep = {
      pass,
      pace,
      options,
      left,
      askedFirst: this.queue.askedFirst(pass),
      findings,
      signal: scan.signal,
      onAsked,
    };
    const turn = this.kind === 'modbus-tcp' ? turnThroughGateway(sweep) : turnOnLine(sweep);
    this.advance(0, left.length * eachMs);
    while (left.length > 0 && !scan.signal.aborted) await this.bus.run('scan', turn, scan.signal);
    if (!pass.hasty && !sweep.isGivenUp && !scan.signal.aborted) this.noteTried(dialect);
  }

  private async listen(dialect: Dialect, listenMs: number): Promise<void> {
    const { signal } = this.scan;
    let leftMs = listenMs;
    const listening = {
      dialect,
      listenMs,
      signal,
      onTalker: (found: Found) => this.findings.add(found),
      onElapsed: (ms: number) => this.advance(ms, (leftMs -= ms)),
    };
    const isBusy = await this.bus.run('scan', ({ channel }) => listenFirst(channel, listening), signal);
    if (isBusy && !this.options.ignoreTraffic) throw fail('scan.otherMaster');
  }

  private noteTried(dialect: Dialect): void {
    const { state } = this;
    const isOther = (each: Dialect) => receptionOf(each) !== receptionOf(dialect);
    if (!state.tried.every(isOther)) return;
    const isWhole = this.queue.countAsked(dialect) >= (this.planner?.countAt(dialect) ?? 0);
    state.glanced = state.glanced.filter(isOther);
    state[isWhole ? 'tried' : 'glanced'].push(dialect);
  }
}
