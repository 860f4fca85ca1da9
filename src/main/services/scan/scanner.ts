import type { Found, ScanOptions, ScanState } from '@shared/api/scanning';
import { fail, failedWith, toFailure } from '@shared/failure';
import { sameDialect, wireMs, type Route } from '@shared/line';
import { portKind, type PortKind } from '@shared/port';
import type { Bus, Session } from '../../bus/bus';
import { Station } from '../../bus/station';
import { now } from '../../time';
import { dialectsFor } from './dialects';
import { listenFirst } from './listen-first';
import { listenOnly } from './listen-only';
import { fingerprintOf, nameDevice } from './name-device';
import { planPasses, type Pass } from './passes';
import { Prober, type Pace } from './prober';

/** A TR-100M can be set to answer after 200 ms. */
const QUICK: Pace = { waitMs: 17, lateMs: 240 };
const PACES: Record<PortKind, Pace> = {
  serial: QUICK,
  virtual: QUICK,
  tcp: { waitMs: 25, lateMs: 400 },
  // A gateway takes one request at a time, and says so itself when nothing answers.
  'modbus-tcp': { waitMs: 400, lateMs: 1200 },
};
/** Some devices are deaf for half a second after a request to an absent address. */
const PATIENT: Pace = { waitMs: 260, lateMs: 520 };

const PROBE_BYTES = { rtu: 8, ascii: 17, ziehl: 10 };
const POLLS_WAIT_MS = 2500;

export interface Scan {
  signal: AbortSignal;
  remembered?: Route[];
  /** In place of those that the options call for. */
  passes?: Pass[];
  onChange?(state: ScanState): void;
  onFound?(found: Found): void;
}

/** Finds the devices on one port. It sends only reads, and never to address 0. */
export class Scanner {
  readonly state: ScanState;
  private readonly passes: Pass[];
  private readonly fingerprints = new Set<string>();
  private readonly plannedMs: number;
  private doneMs = 0;

  constructor(
    private readonly bus: Bus,
    private readonly options: ScanOptions,
    private readonly scan: Scan,
  ) {
    this.passes = scan.passes ?? planPasses(portKind(bus.name), options, scan.remembered ?? []);
    this.plannedMs = this.passes.reduce(
      (sum, pass) =>
        sum + (pass.listenMs ?? pass.addresses.length * this.msPerAddress(pass) + this.paceOf(pass).lateMs),
      0,
    );
    this.state = {
      phase: 'listening',
      listenOnly: options.mode === 'listen',
      progress: 0,
      secondsLeft: Math.ceil(this.plannedMs / 1000),
      devices: [],
      suspects: [],
      tried: [],
      notices: [],
    };
  }

  /** Never rejects: a failure ends up in the state, beside what was found before it. */
  async run(): Promise<ScanState> {
    const { state, scan, options, bus } = this;
    try {
      if (state.listenOnly)
        await listenOnly(bus, dialectsFor(portKind(bus.name), options), options, state, scan.signal, () =>
          scan.onChange?.(state),
        );
      else for (const pass of this.passes) if (!scan.signal.aborted) await this.runPass(pass);
      state.phase = scan.signal.aborted ? 'cancelled' : 'done';
    } catch (error) {
      state.phase = failedWith(error, 'scan.otherMaster') ? 'otherMaster' : 'failed';
      state.notices.push(...toFailure(error).problems);
    }
    Object.assign(state, { current: undefined, secondsLeft: 0 });
    scan.onChange?.(state);
    return state;
  }

  private paceOf({ patient }: Pass): Pace {
    const { timeoutMs, pauseMs } = this.options;
    const { waitMs, lateMs } = patient ? PATIENT : PACES[portKind(this.bus.name)];
    return { waitMs: timeoutMs ?? waitMs, lateMs: Math.max(timeoutMs ?? 0, lateMs), pauseMs };
  }

  private msPerAddress(pass: Pass): number {
    const { waitMs, lateMs } = this.paceOf(pass);
    const sending = wireMs(pass.dialect, PROBE_BYTES[pass.dialect.protocol]) + 1;
    return sending + waitMs + (pass.patient ? sending + lateMs : 0);
  }

  private advance(ms: number): void {
    this.doneMs += ms;
    this.state.progress = Math.min(1, this.doneMs / this.plannedMs);
    this.state.secondsLeft = Math.max(1, Math.ceil((this.plannedMs - this.doneMs) / 1000));
    this.scan.onChange?.(this.state);
  }

  private async runPass(pass: Pass): Promise<void> {
    const { state } = this;
    const { dialect, listenMs, addresses } = pass;
    const { signal } = this.scan;
    Object.assign(state, { current: dialect, phase: listenMs ? 'listening' : 'sweeping' });
    const left = addresses.filter(
      (address) => !state.devices.some((found) => found.address === address && sameDialect(found, dialect)),
    );
    this.advance((addresses.length - left.length) * this.msPerAddress(pass));
    try {
      if (listenMs) {
        const listening = {
          dialect,
          listenMs,
          signal,
          onTalker: (found: Found) => this.add(found, fingerprintOf(found)),
          onElapsed: (ms: number) => this.advance(ms),
        };
        const isBusy = await this.bus.run('scan', ({ channel }) => listenFirst(channel, listening), signal);
        if (isBusy && !this.options.ignoreTraffic) throw fail('scan.otherMaster');
      }
      while (left.length > 0 && !signal.aborted)
        await this.bus.run('scan', (session) => this.sweep(session, pass, left), signal);
      if (!listenMs && !state.tried.some((each) => sameDialect(each, dialect))) state.tried.push(dialect);
    } catch (error) {
      if (
        !failedWith(error, 'port.lineRefused') ||
        this.passes.every((other) => sameDialect(other.dialect, dialect))
      )
        throw error;
      const { baud, format } = dialect;
      if (!state.notices.some(({ params }) => params?.baud === baud && params.format === format))
        state.notices.push({ code: 'scan.skippedLine', params: { baud, format } });
    }
  }

  /** Takes addresses off `left` until none remain or other work has waited long enough for the bus. */
  private async sweep(session: Session, pass: Pass, left: number[]): Promise<void> {
    const { signal } = this.scan;
    const pace = this.paceOf(pass);
    const prober = new Prober(session.channel, pass, pace, signal);
    const nameNewcomers = () =>
      prober.withNewcomers((address) =>
        this.name(session, { ...pass.dialect, address }, pass.patient ? 3 : 2),
      );
    const start = now();
    const mustYield = () =>
      session.outrankedBy() === 'user' || (session.outrankedBy() === 'poll' && now() - start > POLLS_WAIT_MS);

    try {
      for (
        let address = left.shift();
        address !== undefined;
        address = signal.aborted || mustYield() ? undefined : left.shift()
      ) {
        await (pass.patient ? prober.probeTwice(address) : prober.probe(address));
        this.advance(this.msPerAddress(pass));
        // Neighbours are named together, since each naming first has to wait out the late replies.
        if (now() - prober.firstNewcomerAt > 2 * pace.lateMs) await nameNewcomers();
      }
      await prober.drain();
      await nameNewcomers();
      await prober.resolveDoubts(nameNewcomers);
    } finally {
      prober.stop();
    }
    const isListed = (address: number) =>
      [...this.state.suspects, ...this.state.devices].some(
        (each) =>
          each.address === address &&
          each.protocol === pass.dialect.protocol &&
          each.baud === pass.dialect.baud,
      );
    for (const address of prober.suspects)
      if (!isListed(address)) this.state.suspects.push({ ...pass.dialect, address, reason: 'garbled' });
  }

  private async name(session: Session, heardAt: Route, attempts: number): Promise<void> {
    const { timeoutMs, pauseMs } = this.options;
    const named = await nameDevice(
      new Station(
        session,
        { ...heardAt, timeoutMs: timeoutMs && Math.max(timeoutMs, QUICK.lateMs), pauseMs },
        { attempts },
      ),
    );
    if (named) this.add(named.found, named.fingerprint);
  }

  private add(found: Found, fingerprint: string): void {
    if (this.fingerprints.has(fingerprint)) return;
    this.fingerprints.add(fingerprint);
    this.state.devices.push(found);
    this.state.suspects = this.state.suspects.filter(
      (each) => each.address !== found.address || !sameDialect(each, found),
    );
    this.scan.onFound?.(found);
    this.scan.onChange?.(this.state);
  }
}
