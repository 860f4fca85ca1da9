import type { Found, ScanOptions, ScanState } from '@shared/api/scanning';
import { asciiText } from '@shared/bytes';
import { failedWith, fail, toFailure } from '@shared/failure';
import { sameDialect, wireMs, type Dialect, type Route } from '@shared/line';
import { portKind, type PortKind } from '@shared/port';
import type { Bus, Session } from '../../bus/bus';
import { Station } from '../../bus/station';
import { now } from '../../time';
import { identifyAny, isOccupied } from '../reader';
import { Eavesdropper } from './eavesdropper';
import { listenOnly } from './listen-only';
import { dialectsFor, planPasses, type Pass } from './passes';
import { probeFor, Prober, type Pace } from './prober';

/** A TR-100M can be set to answer after 200 ms. */
const QUICK: Pace = { waitMs: 18, lateMs: 240 };
const OVER_NETWORK: Pace = { waitMs: 30, lateMs: 400 };
/** Some devices are deaf for half a second after a request to an absent address. */
const PATIENT: Pace = { waitMs: 260, lateMs: 520 };
/** A gateway takes one request at a time, and says so itself when nothing answers. */
const THROUGH_GATEWAY: Pace = { waitMs: 400, lateMs: 1200 };

const POLLS_WAIT_MS = 2500;
const BURSTS_OF_A_MASTER = 4;
const BURST_GAP_MS = 120;

export interface Scan {
  signal: AbortSignal;
  remembered?: Route[];
  onChange?(state: ScanState): void;
  onFound?(found: Found): void;
}

/** Finds the devices on one port. It sends only reads, and never to address 0. */
export class Scanner {
  readonly state: ScanState;
  private readonly kind: PortKind;
  private readonly passes: Pass[];
  private readonly pace: Pace;
  private readonly fingerprints = new Set<string>();
  private plannedMs: number;
  private doneMs = 0;

  constructor(
    private readonly bus: Bus,
    private readonly options: ScanOptions,
    private readonly scan: Scan,
  ) {
    const { mode, timeoutMs, pauseMs } = options;
    this.kind = portKind(bus.name);
    const usual = { serial: QUICK, virtual: QUICK, tcp: OVER_NETWORK, 'modbus-tcp': THROUGH_GATEWAY }[
      this.kind
    ];
    const pace = mode === 'thorough' && this.kind !== 'modbus-tcp' ? PATIENT : usual;
    this.pace = { waitMs: timeoutMs ?? pace.waitMs, lateMs: Math.max(timeoutMs ?? 0, pace.lateMs), pauseMs };
    this.passes = planPasses(this.kind, options, scan.remembered ?? []);
    this.plannedMs = this.passes.reduce(
      (sum, pass) =>
        sum + (pass.listenMs ?? pass.addresses.length * this.probeMs(pass.dialect) + this.pace.lateMs),
      0,
    );
    this.state = {
      phase: 'listening',
      listenOnly: mode === 'listen',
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
    const { state, scan, options } = this;
    try {
      if (state.listenOnly)
        await listenOnly(this.bus, dialectsFor(this.kind, options, []), options, state, scan.signal, () =>
          scan.onChange?.(state),
        );
      else
        for (const [index, pass] of this.passes.entries())
          if (!scan.signal.aborted) await this.runPass(pass, index === 0);
      state.phase = scan.signal.aborted ? 'cancelled' : 'done';
    } catch (error) {
      state.phase = failedWith(error, 'scan.otherMaster') ? 'otherMaster' : 'failed';
      state.notices.push(...toFailure(error).problems);
    }
    Object.assign(state, { current: undefined, secondsLeft: 0 });
    scan.onChange?.(state);
    return state;
  }

  private get asksTwice(): boolean {
    return this.options.mode === 'thorough' && this.kind !== 'modbus-tcp';
  }

  private probeMs(dialect: Dialect): number {
    return (
      (wireMs(dialect, { rtu: 8, ascii: 17, ziehl: 10 }[dialect.protocol]) + this.pace.waitMs + 1) *
        (this.asksTwice ? 2 : 1) +
      (this.asksTwice ? this.pace.waitMs : 0)
    );
  }

  private advance(ms: number): void {
    this.doneMs += ms;
    Object.assign(this.state, {
      progress: Math.min(1, this.doneMs / this.plannedMs),
      secondsLeft: Math.max(1, Math.ceil((this.plannedMs - this.doneMs) / 1000)),
    });
    this.scan.onChange?.(this.state);
  }

  private async runPass(pass: Pass, isFirst: boolean): Promise<void> {
    const { state } = this;
    Object.assign(state, {
      current: pass.dialect,
      phase: isFirst && pass.listenMs ? 'listening' : 'sweeping',
    });
    this.advance(0);
    try {
      if (pass.listenMs)
        await this.transaction((session) => this.listen(session, pass.dialect, pass.listenMs ?? 0));
      const left = pass.addresses.filter(
        (address) =>
          !state.devices.some((found) => found.address === address && sameDialect(found, pass.dialect)),
      );
      this.advance((pass.addresses.length - left.length) * this.probeMs(pass.dialect));
      while (left.length > 0 && !this.scan.signal.aborted)
        await this.transaction((session) => this.sweep(session, pass, left));
      if (!pass.listenMs && !state.tried.some((each) => sameDialect(each, pass.dialect)))
        state.tried.push(pass.dialect);
    } catch (error) {
      if (
        !failedWith(error, 'port.lineRefused') ||
        this.passes.every(({ dialect }) => sameDialect(dialect, pass.dialect))
      )
        throw error;
      const params = { baud: pass.dialect.baud, format: pass.dialect.format };
      if (!state.notices.some((notice) => JSON.stringify(notice.params) === JSON.stringify(params)))
        state.notices.push({ code: 'scan.skippedLine', params });
    }
  }

  private transaction(work: (session: Session) => Promise<void>): Promise<void> {
    const { signal } = this.scan;
    return this.bus.run('scan', async (session) => {
      const interrupt = () => session.channel.interrupt();
      signal.addEventListener('abort', interrupt);
      await work(session).finally(() => signal.removeEventListener('abort', interrupt));
    });
  }

  private async listen({ channel }: Session, dialect: Dialect, listenMs: number): Promise<void> {
    await channel.tune(dialect);
    await channel.settle();
    const eavesdropper = new Eavesdropper();
    let [bursts, lastByteAt, binaryBytes, talker] = [0, channel.lastByteAt, 0, false];
    const stop = channel.onPiece((piece) => {
      // A converter's greeting or heartbeat is text, and no master.
      if (piece.kind === 'stray' && piece.bytes.length > 3 && !/^[ -~\r\n]+$/.test(asciiText(piece.bytes)))
        binaryBytes += piece.bytes.length;
      const found = eavesdropper.hear(piece, dialect);
      if (found?.address !== 0) return;
      talker = true;
      this.add({ ...found, live: undefined, values: undefined });
    });
    const start = now();
    let counted = start;
    const countBurstsAndStop = () => {
      if (channel.lastByteAt - lastByteAt > BURST_GAP_MS) bursts++;
      lastByteAt = channel.lastByteAt;
      return this.scan.signal.aborted || eavesdropper.masterFrames > 1;
    };
    try {
      // Once the TR600 has been heard there is nothing more to wait for but another master.
      while (now() < start + (talker ? Math.min(listenMs, 1000) : listenMs) && !countBurstsAndStop()) {
        const slice = Math.min(start + listenMs, now() + 250);
        await channel.waitUntil(() => slice, countBurstsAndStop);
        this.advance(now() - counted);
        counted = now();
      }
      await channel.settle();
    } finally {
      stop();
    }
    this.advance(Math.max(0, start + listenMs - counted));
    const busyAtOtherSpeed =
      binaryBytes > 0 &&
      (bursts >= Math.min(BURSTS_OF_A_MASTER, Math.ceil(listenMs / 300)) || binaryBytes > listenMs / 3 + 400);
    if ((eavesdropper.masterFrames > 0 || busyAtOtherSpeed) && !this.options.ignoreTraffic)
      throw fail('scan.otherMaster');
  }

  /** Takes addresses off `left` until none remain or other work has waited long enough for the bus. */
  private async sweep(
    session: Session,
    { dialect, singleRegister = false }: Pass,
    left: number[],
  ): Promise<void> {
    const { signal } = this.scan;
    let single = singleRegister;
    const prober = new Prober(
      session.channel,
      (address) => probeFor(dialect, address, single, this.pace.pauseMs),
      this.pace,
      signal,
    );
    const named = new Set<number>();
    const nameNewcomers = async () => {
      if (prober.answered.size === named.size) return;
      // Identification must not talk over a late reply.
      await prober.drain();
      stop();
      for (const address of prober.answered)
        if (!named.has(address) && !signal.aborted) await this.identify(session, { ...dialect, address });
      for (const address of prober.answered) named.add(address);
      stop = session.channel.onPiece((piece) => prober.hear(piece));
    };
    let stop = session.channel.onPiece((piece) => prober.hear(piece));

    try {
      const start = now();
      let foundAt = Infinity;
      const mustYield = () =>
        session.outrankedBy() === 'user' ||
        (session.outrankedBy() === 'poll' && now() - start > POLLS_WAIT_MS);
      for (
        let address = left.shift();
        address !== undefined;
        address = signal.aborted || mustYield() ? undefined : left.shift()
      ) {
        await prober.probe(address);
        if (this.asksTwice && !prober.answered.has(address)) {
          await prober.drain();
          [single, prober.printedLrc] = [!singleRegister, dialect.protocol === 'ascii'];
          await prober.probe(address);
          [single, prober.printedLrc] = [singleRegister, false];
        }
        this.advance(this.probeMs(dialect));
        // Neighbours are named together, since each naming first has to wait out the late replies.
        if (prober.answered.size > named.size) foundAt = Math.min(foundAt, now());
        if (now() - foundAt > 2 * this.pace.lateMs) foundAt = await nameNewcomers().then(() => Infinity);
      }
      await prober.drain();
      await nameNewcomers();
      await prober.resolveDoubts(nameNewcomers);
    } finally {
      stop();
    }
    for (const address of prober.suspects) {
      if (!this.state.suspects.some((each) => each.address === address && each.protocol === dialect.protocol))
        this.state.suspects.push({ ...dialect, address, reason: 'garbled' });
    }
  }

  private async identify(session: Session, heardAt: Route): Promise<void> {
    const { timeoutMs, pauseMs } = this.options;
    const station = new Station(session, {
      ...heardAt,
      timeoutMs: timeoutMs && Math.max(timeoutMs, QUICK.lateMs),
      pauseMs,
    });
    const identified = await identifyAny(station.with({ attempts: this.asksTwice ? 3 : 2 }));
    // A frame can pass its checksum by chance; a device answers twice.
    if (
      !identified &&
      heardAt.protocol !== 'ziehl' &&
      !(await isOccupied(station.with({ attempts: 2 }))) &&
      !(await this.answersProbe(station))
    )
      return;

    // A UART takes either number of stop bits and a converter any speed, so the device's own word is better, if it answers there.
    const {
      baud = heardAt.baud,
      format = heardAt.format,
      protocol = heardAt.protocol,
    } = identified?.storedLine ?? {};
    const stored = { ...heardAt, baud, format };
    const mayBeStored =
      protocol === heardAt.protocol &&
      !sameDialect(stored, heardAt) &&
      (baud === heardAt.baud || this.kind.endsWith('tcp'));
    const route =
      mayBeStored &&
      (this.kind.endsWith('tcp') || (await isOccupied(station.at(stored).with({ attempts: 1 }))))
        ? stored
        : heardAt;
    this.add(
      { type: identified?.type ?? 'unknown', ...route, identity: identified?.identity },
      identified?.storedLine?.format,
    );
  }

  private answersProbe(station: Station): Promise<boolean> {
    return station.readHolding(0, 2).then(
      () => true,
      (error: unknown) => failedWith(error, 'bus.exception'),
    );
  }

  private add(found: Found, storedFormat?: string): void {
    const fingerprint = JSON.stringify([found.type, found.address, found.protocol, found.baud, storedFormat]);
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
