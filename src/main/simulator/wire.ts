import { wireMs, type Line } from '@shared/line';
import { now } from '../time';
import { Agenda } from './agenda';
import { LineFaults, seededRandom } from './faults';
import { withCrc } from './modbus-unit';
import type { VirtualUnit } from './unit';

/** A master's adapter. With no line, it stands for a converter that matches whichever unit is addressed. */
export interface Tap {
  line?: Partial<Line>;
  /** A frame less its last byte can have a right CRC too, so a converter is told that `more` of it follows. */
  data(bytes: Uint8Array, more?: boolean): void;
  lost?(): void;
}

interface Transmission {
  bytes: number[];
  line: Partial<Line>;
  start: number;
  byteMs: number;
  from?: Tap;
}

const TICK_MS = 100;
const CHUNK_MS = 4;
const BATCH_MS = 16;
const DEAF_MS = 500;
const STRAYS_BEFORE = [[0x00], [0xff], [0x01, 0x03], []];

const endOf = ({ start, byteMs, bytes }: Transmission) => start + byteMs * bytes.length;

/** A UART checks only the first stop bit, so their number need not match. What an end does not state, it does not check. */
const understands = (a: Partial<Line>, b: Partial<Line>) =>
  (!a.baud || !b.baud || a.baud === b.baud) &&
  (!a.format || !b.format || a.format.slice(0, 2) === b.format.slice(0, 2));

/** A half-duplex pair: bytes take their time, two talkers garble each other, and a talker hears nothing unless it echoes. */
export class VirtualWire {
  readonly faults = new LineFaults();
  private readonly agenda = new Agenda();
  private readonly taps = new Map<Tap, number[]>();
  private readonly random: () => number;
  private onWire: Transmission[] = [];
  private ticks = 0;

  constructor(
    readonly units: VirtualUnit[],
    seed = 1,
  ) {
    this.random = seededRandom(seed);
  }

  attach(tap: Tap): void {
    if (this.taps.size === 0) this.agenda.at(now() + TICK_MS, () => this.tick());
    this.taps.set(tap, []);
  }

  detach(tap: Tap): void {
    this.taps.delete(tap);
    if (this.taps.size === 0) this.agenda.clear();
  }

  write(tap: Tap, bytes: Uint8Array): void {
    const own = this.onWire.findLast((each) => each.from === tap && endOf(each) > now());
    const sending = this.transmit([...bytes], tap.line ?? {}, own ? endOf(own) : now(), tap);
    this.agenda.at(endOf(sending), () => this.offer(sending));
  }

  private chance(probability: number): boolean {
    return probability > 0 && this.random() < probability;
  }

  private tick(): void {
    const time = now();
    this.agenda.at(time + TICK_MS, () => this.tick());
    this.ticks++;
    // Alarm delays are whole seconds, and units also catch up whenever they are asked.
    const due = this.units.filter((unit) => unit.running && (unit.talksUnasked || this.ticks % 10 === 0));
    for (const unit of due) {
      const unasked = unit.tick();
      if (unasked) this.transmit([...unasked], unit.dialect, time);
    }
    if (this.faults.otherMaster && this.ticks % 3 === 0) this.pollAsOtherMaster(time);
    for (const tap of [...this.taps.keys()]) {
      if (this.faults.unplugged) tap.lost?.();
      else if (this.faults.heartbeats && this.ticks % 20 === 0)
        tap.data(Buffer.from('heartbeat 00-90-E8\r\n'));
    }
  }

  private pollAsOtherMaster(time: number): void {
    const polled = this.units.filter(({ dialect }) => dialect.protocol === 'rtu' && dialect.baud === 9600);
    const unit = polled[(this.ticks / 3) % polled.length];
    if (!unit) return;
    const { first, count } = unit.polledByOthers;
    const range = [first >> 8, first & 0xff, 0, count];
    const request = this.transmit([...withCrc([unit.address, 3, ...range])], unit.dialect, time);
    this.agenda.at(endOf(request), () => this.offer(request));
  }

  private transmit(bytes: number[], line: Partial<Line>, start: number, from?: Tap): Transmission {
    const byteMs = wireMs({ baud: line.baud ?? 115200, format: line.format ?? '8N2' }, 1);
    const sending = { bytes, line, start, byteMs, from };
    this.onWire = [...this.onWire.filter((each) => endOf(each) > now() - 1000), sending];
    const chunk = Math.ceil(CHUNK_MS / byteMs);
    for (
      let first = 0;
      first < bytes.length && (!from || this.faults.echo || this.taps.size > 1);
      first += chunk
    ) {
      const end = Math.min(bytes.length, first + chunk);
      this.agenda.at(start + end * byteMs, () => this.deliver(sending, first, end));
    }
    return sending;
  }

  private rivals(sending: Transmission, first: number, end: number): Transmission[] {
    const [from, to] = [sending.start + first * sending.byteMs, sending.start + end * sending.byteMs];
    return this.onWire.filter(
      (other) => other !== sending && other.start < to - 1e-6 && endOf(other) > from + 1e-6,
    );
  }

  private deliver(sending: Transmission, first: number, end: number): void {
    const { faults } = this;
    for (const [tap, batch] of this.taps) {
      if (sending.from === tap && !faults.echo) continue;
      const heard: number[] = [];
      for (let index = first; index < end; index++) {
        const rivals = this.rivals(sending, index, index + 1);
        if (rivals.some((other) => other.from === tap)) continue;
        const clear = rivals.length === 0 && understands(sending.line, tap.line ?? {});
        const byte = clear ? (sending.bytes[index] ?? 0) : Math.floor(this.random() * 256);
        heard.push(faults.bit7 && sending.line.format?.startsWith('7') ? byte | 0x80 : byte);
      }
      if (heard.length === 0) continue;
      if (!faults.batched) tap.data(Uint8Array.from(heard), end < sending.bytes.length);
      else if (batch.push(...heard) === heard.length) {
        this.agenda.at((Math.floor(now() / BATCH_MS) + 1) * BATCH_MS, () =>
          tap.data(Uint8Array.from(batch.splice(0))),
        );
      }
    }
  }

  /** Hands a finished request to the units, and puts their replies on the wire. */
  private offer(request: Transmission): void {
    const { faults } = this;
    if (this.rivals(request, 0, request.bytes.length).length > 0 || this.chance(faults.loss)) return;
    const frame = Uint8Array.from(this.spoil(request.bytes));
    for (const unit of this.units) {
      const { dialect, replyDelayMs } = unit;
      unit.deafAfterOthersMs = faults.deaf ? DEAF_MS : 0;
      unit.afterWrite = faults.deafAfterWrite ? 'deaf' : faults.busyAfterWrite ? 'busy' : undefined;
      unit.answersEveryAddress = faults.answersEveryAddress && unit === this.units[0];
      const { format = dialect.format } = request.line;
      const hears = understands(request.line, dialect) && (!unit.countsStopBits || format === dialect.format);
      const reply = unit.running && hears ? unit.hear(frame) : undefined;
      if (!reply || this.chance(faults.loss)) continue;

      let bytes = this.spoil([...reply]);
      if (faults.strays)
        bytes = [
          ...(STRAYS_BEFORE[Math.floor(this.random() * 4)] ?? []),
          ...bytes,
          ...(this.chance(0.5) ? [0, 0, 0] : []),
        ];
      const start =
        endOf(request) +
        replyDelayMs +
        (this.chance(faults.late) ? faults.lateMs * (0.5 + this.random()) : 0);
      const sent = this.transmit(bytes, dialect, start);
      if (faults.sharedAddress && unit === this.units[0]) this.transmit(bytes, dialect, start + 1);
      if (this.chance(faults.repeat)) this.transmit(bytes, dialect, endOf(sent) + 2 + 40 * this.random());
    }
  }

  private spoil(bytes: number[]): number[] {
    if (!this.chance(this.faults.corruption)) return bytes;
    const index = Math.floor(this.random() * bytes.length);
    return bytes.with(index, (bytes[index] ?? 0) ^ (1 << Math.floor(this.random() * 7)));
  }
}
