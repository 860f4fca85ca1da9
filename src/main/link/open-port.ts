import { errorText, fail, failedWith } from '@shared/failure';
import { formatParts, type Line } from '@shared/line';
import type { SerialPort } from 'serialport';
import { retrying } from '../time';
import { explainOpenError, isDenied, NO_ANSWER } from './serial-errors';

const PARITIES = { N: 'none', E: 'even', O: 'odd' } as const;
const PLAINEST_LINE: Line = { baud: 9600, format: '8N1' };
const DRIVER_LIMIT_MS = 9000;
/** A Bluetooth port first has to find its other end. */
const OPEN_LIMIT_MS = 30_000;

export const settled = (act: (done: (error?: Error | null) => void) => void) =>
  new Promise<void>((resolve, reject) => act((error) => (error ? reject(error) : resolve())));

/** The same, for a call that a dead adapter's driver may never end. */
export const settledInTime = (act: Parameters<typeof settled>[0], limitMs = DRIVER_LIMIT_MS) =>
  settled((done) => {
    const timer = setTimeout(() => done(new Error(NO_ANSWER)), limitMs);
    act((error) => (clearTimeout(timer), done(error)));
  });

/** Says whether the driver ended the call. */
export const closePort = (port: SerialPort): Promise<boolean> =>
  settledInTime((done) => port.close(() => done())).then(
    () => true,
    () => false,
  );

/** Its native part is not signed, so a policy or an antivirus may keep it from loading. */
export const loadSerialPort = (): Promise<typeof SerialPort> =>
  import('serialport').then(
    ({ SerialPort }) => SerialPort,
    (error: unknown) => {
      throw fail('port.moduleBlocked', { detail: errorText(error).split(/\r?\n/)[0] ?? '' });
    },
  );

async function openAt(path: string, line: Line, patienceMs: number): Promise<SerialPort> {
  const Port = await loadSerialPort();
  const { dataBits, parity, stopBits } = formatParts(line.format);
  const port = new Port({
    path,
    baudRate: line.baud,
    dataBits,
    stopBits,
    parity: PARITIES[parity],
    autoOpen: false,
  });
  try {
    await retrying(() => settledInTime((done) => port.open(done), OPEN_LIMIT_MS), isDenied, patienceMs);
    return port;
  } catch (error) {
    // It may open after all, and would then be held for nobody.
    port.once('open', () => void closePort(port));
    throw explainOpenError(path, line, error);
  }
}

/** A port that is denied is tried again for `patienceMs`. It has refused a setting only if it takes another. */
export async function openPort(path: string, line: Line, patienceMs: number): Promise<SerialPort> {
  try {
    return await openAt(path, line, patienceMs);
  } catch (refusal) {
    if (!failedWith(refusal, 'port.lineRefused')) throw refusal;
    await openAt(path, PLAINEST_LINE, patienceMs).then(closePort, (error: unknown) => {
      throw failedWith(error, 'port.lineRefused')
        ? fail('port.notWorking', error.problems[0]?.params)
        : error;
    });
    throw refusal;
  }
}
