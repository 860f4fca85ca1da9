import { errorText, fail, failedWith } from '@shared/failure';
import type { Line } from '@shared/line';
import type { SerialPort } from 'serialport';
import type { Link, LinkEvents } from './link';
import { closePort, openPort, settled, settledInTime } from './open-port';
import { NO_ANSWER } from './serial-errors';

const PROBE_INTERVAL_MS = 1000;
/** Twice what the longest frame takes at the lowest speed. */
const PROBES_UNTIL_STUCK = 9;
/** A Windows driver may hold a port for a moment after it was closed, by us or by the command before this one. */
const RELEASE_MS = 1200;

/** From Node 26.4, what serialport's callbacks resolve waits for the next timer. Node 24 may yet get that change. */
const NEEDS_NUDGING = parseInt(process.versions.node) >= 24;
const NUDGE_INTERVAL_MS = 2;

interface Open {
  port: SerialPort;
  line: Line;
  timers: NodeJS.Timeout[];
  /** Ends the write under way, whose callback a dead adapter may never call. */
  abandonWrite?: (error: Error) => void;
}

export class SerialLink implements Link {
  private open?: Open;
  private hasWorked = false;
  private isHeldByOther = false;
  private isChangingSpeed = false;
  private hasFailedToWrite = false;
  private hasFailedToClose = false;
  private closing: Promise<void> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly events: LinkEvents,
  ) {}

  async configure({ baud, format }: Line): Promise<void> {
    const { open } = this;
    if (open?.line.format === format && (open.line.baud === baud || (await this.changeSpeed(open, baud))))
      return;
    // serialport cannot change the format of an open port, and a port object that was closed once is unreliable.
    await this.close();
    const line = { baud, format };
    const port = await this.openAt(line);
    const lose = () => this.lose(port);
    port.on('data', (bytes: Buffer) => this.open?.port === port && this.events.data(bytes));
    // On Windows a read of no bytes ends the stream, and the port stays open but deaf.
    port.on('error', lose).on('close', lose).on('end', lose);
    const timers = [this.keepProbing(port)];
    if (NEEDS_NUDGING) timers.push(setInterval(() => undefined, NUDGE_INTERVAL_MS).unref());
    this.open = { port, line, timers };
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { open } = this;
    if (!open) throw fail('port.lost', { port: this.path });
    try {
      await settled((done) => open.port.write(Buffer.from(bytes), (open.abandonWrite = done)));
      this.hasFailedToWrite = false;
    } catch (error) {
      this.lose(open.port);
      // An adapter that opens again and fails again has not been unplugged.
      const code = this.hasFailedToWrite ? 'port.notWorking' : 'port.lost';
      this.hasFailedToWrite = true;
      throw fail(code, { port: this.path, detail: errorText(error) });
    }
  }

  close(): Promise<void> {
    const { port, timers = [], abandonWrite } = this.open ?? {};
    this.open = undefined;
    timers.forEach(clearInterval);
    abandonWrite?.(new Error(NO_ANSWER));
    if (port?.isOpen)
      this.closing = closePort(port).then((isClosed) => void (this.hasFailedToClose = !isClosed));
    return this.closing;
  }

  private async openAt(line: Line): Promise<SerialPort> {
    try {
      // Once a port has stayed denied, each of its units is not kept waiting to hear the same.
      const port = await openPort(this.path, line, this.isHeldByOther ? 0 : RELEASE_MS);
      [this.hasWorked, this.isHeldByOther, this.hasFailedToClose] = [true, false, false];
      return port;
    } catch (error) {
      this.isHeldByOther = failedWith(error, 'port.busy');
      if (this.isHeldByOther && this.hasFailedToClose)
        throw fail('port.notWorking', { port: this.path, detail: NO_ANSWER });
      // Neither a wrong name nor brltty can be the cause for a port that has worked.
      throw this.hasWorked && failedWith(error, 'port.missingOnLinux')
        ? fail('port.missing', { port: this.path })
        : error;
    }
  }

  /** False where the driver will not do it on an open port. Opening it anew then works, or shows the cause. */
  private async changeSpeed(open: Open, baud: number): Promise<boolean> {
    this.isChangingSpeed = true;
    try {
      await settledInTime((done) => open.port.update({ baudRate: baud }, done));
      open.line.baud = baud;
      return this.open === open && open.port.isOpen;
    } catch {
      return false;
    } finally {
      this.isChangingSpeed = false;
    }
  }

  /** An unplugged adapter may raise no event, and serialport then spins; drain() is the call that notices. */
  private keepProbing(port: SerialPort): NodeJS.Timeout {
    let unanswered = 0;
    return setInterval(() => {
      if (unanswered++ === 0) port.drain((error) => (error ? this.lose(port) : (unanswered = 0)));
      else if (unanswered >= PROBES_UNTIL_STUCK) this.lose(port);
    }, PROBE_INTERVAL_MS).unref();
  }

  private lose(port: SerialPort): void {
    if (this.open?.port !== port) return;
    void this.close();
    if (!this.isChangingSpeed) this.events.lost();
  }
}
