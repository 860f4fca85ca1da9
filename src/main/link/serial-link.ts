import { errorText, fail, type Failure } from '@shared/failure';
import { messages } from '@shared/i18n/messages';
import { formatParts, type Line } from '@shared/line';
import type { SerialPort } from 'serialport';
import type { Link, LinkEvents } from './link';

const PARITIES = { N: 'none', E: 'even', O: 'odd' } as const;
const PROBE_INTERVAL_MS = 1000;

export function explainOpenError(
  path: string,
  line: Line,
  error: unknown,
  platform = process.platform,
): Failure {
  const detail = errorText(error);
  const params = { port: path, detail, baud: line.baud, format: line.format };
  // Windows says "Access denied" for a port that another program holds.
  if (/cannot lock|busy|temporarily unavailable|access denied/i.test(detail))
    return fail('port.busy', params);
  if (/permission denied|not permitted/i.test(detail)) return fail('port.noPermission', params);
  if (/no such (file|device)|file not found|path not found/i.test(detail)) {
    if (platform !== 'linux') return fail('port.missing', params);
    // brltty claims USB-serial chips only.
    return fail('port.missingOnLinux', {
      ...params,
      advice: /ttyUSB/.test(detail) ? messages['port.brltty'] : '',
    });
  }
  if (
    /SetCommState|baud|invalid argument|code (31|87)/i.test(detail) &&
    !/inappropriate ioctl/i.test(detail)
  ) {
    return fail('port.lineRefused', params);
  }
  return fail('port.cannotOpen', params);
}

const settled = (act: (done: (error?: Error | null) => void) => void) =>
  new Promise<void>((resolve, reject) => act((error) => (error ? reject(error) : resolve())));

export class SerialLink implements Link {
  private open?: { port: SerialPort; line: Line; probe: NodeJS.Timeout };
  private hasWorked = false;
  private closing: Promise<void> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly events: LinkEvents,
  ) {}

  async configure(line: Line): Promise<void> {
    if (this.open?.line.baud === line.baud && this.open.line.format === line.format) return;
    // serialport cannot change the format of an open port, and a port object that was closed once is unreliable.
    await this.close();
    const { SerialPort } = await import('serialport');
    const { dataBits, parity, stopBits } = formatParts(line.format);
    const port = new SerialPort({
      path: this.path,
      baudRate: line.baud,
      dataBits,
      stopBits,
      parity: PARITIES[parity],
      autoOpen: false,
    });
    try {
      await settled((done) => port.open(done));
    } catch (error) {
      const failure = explainOpenError(this.path, line, error);
      // Neither a wrong name nor brltty can be the cause for a port that has worked.
      throw this.hasWorked && failure.code === 'port.missingOnLinux'
        ? fail('port.missing', { port: this.path })
        : failure;
    }
    this.hasWorked = true;

    const lose = () => this.lose(port);
    port.on('data', (bytes: Buffer) => this.open?.port === port && this.events.data(bytes));
    port.on('error', lose).on('close', lose);
    // An unplugged adapter may raise no event, and serialport then spins; drain() is the call that notices.
    const probe = setInterval(() => port.drain((error) => error && lose()), PROBE_INTERVAL_MS).unref();
    this.open = { port, line: { baud: line.baud, format: line.format }, probe };
  }

  async write(bytes: Uint8Array): Promise<void> {
    const port = this.open?.port;
    if (!port) throw fail('port.lost', { port: this.path });
    try {
      await settled((done) => port.write(Buffer.from(bytes), done));
    } catch {
      this.lose(port);
      throw fail('port.lost', { port: this.path });
    }
  }

  close(): Promise<void> {
    const { port, probe } = this.open ?? {};
    this.open = undefined;
    clearInterval(probe);
    if (port?.isOpen) this.closing = new Promise((resolve) => port.close(() => resolve()));
    return this.closing;
  }

  private lose(port: SerialPort): void {
    if (this.open?.port !== port) return;
    void this.close();
    this.events.lost();
  }
}
