import { now } from '../time';
import { VirtualUnit } from './unit';

export function withCrc(body: number[]): Uint8Array {
  let crc = 0xffff;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0);
  }
  return Uint8Array.of(...body, crc % 256, crc >>> 8);
}

export function withoutCrc(frame: Uint8Array): number[] | undefined {
  const body = [...frame.subarray(0, -2)];
  return frame.length >= 4 && Buffer.compare(withCrc(body), frame) === 0 ? body : undefined;
}

export const bytesOfWords = (words: number[]): number[] =>
  words.flatMap((word) => [(word >> 8) & 255, word & 255]);

export const wordOf = (data: number[], index: number): number =>
  (data[index] ?? 0) * 256 + (data[index + 1] ?? 0);

export const flags = (...bits: boolean[]): number =>
  bits.reduce((sum, bit, index) => sum + (bit ? 2 ** index : 0), 0);

export const EXCEPTION = { function: 1, address: 2, value: 3, busy: 6 } as const;

const WRITE_FUNCTIONS = [5, 6, 15, 16, 69];
const STORING_MS = 2000;

/** The reply's data, an exception code, or undefined for silence. */
export type Served = number[] | number | undefined;

export abstract class ModbusUnit extends VirtualUnit {
  /** What the ASCII checksum adds to the inverted sum: 1 in Modbus, 2 in the TR-100M's printed routine. */
  lrcAddend = 1;
  private deafUntil = -Infinity;
  private busyUntil = -Infinity;

  hear(frame: Uint8Array): Uint8Array | undefined {
    const ascii = this.dialect.protocol === 'ascii';
    const [address, fn = 0, ...data] = (ascii ? this.fromAscii(frame) : withoutCrc(frame)) ?? [];
    if (address === undefined || now() < this.deafUntil) return undefined;
    if (address !== this.address && !(this.answersEveryAddress && address > 0)) {
      if (this.deafAfterOthersMs > 0) this.deafUntil = now() + this.deafAfterOthersMs;
      return undefined;
    }
    const isBusy = now() < this.busyUntil;
    const served = isBusy ? EXCEPTION.busy : this.serve(fn, data);
    if (this.afterWrite && !isBusy && WRITE_FUNCTIONS.includes(fn))
      this[`${this.afterWrite}Until`] = now() + STORING_MS;
    if (served === undefined) return undefined;
    const body = [
      this.replyAddress(address),
      ...(typeof served === 'number' ? [fn + 128, served] : [fn, ...served]),
    ];
    if (!ascii) return withCrc(body);
    return Buffer.from(
      `:${Buffer.from([...body, this.lrc(body)])
        .toString('hex')
        .toUpperCase()}\r\n`,
    );
  }

  protected replyAddress(asked: number): number {
    return asked;
  }

  /** Answers a read of registers; one that does not exist refuses the whole read. */
  protected readRegisters(
    data: number[],
    most: number,
    valueOf: (register: number) => number | undefined,
  ): Served {
    const [first, count] = [wordOf(data, 0), wordOf(data, 2)];
    if (data.length !== 4 || count < 1 || count > most) return EXCEPTION.value;
    const values = Array.from({ length: count }, (_, index) => valueOf(first + index));
    return values.every((value) => value !== undefined)
      ? [2 * count, ...bytesOfWords(values)]
      : EXCEPTION.address;
  }

  protected abstract serve(fn: number, data: number[]): Served;

  private lrc(body: number[]): number {
    return (255 - (body.reduce((sum, byte) => sum + byte, 0) % 256) + this.lrcAddend) % 256;
  }

  private fromAscii(frame: Uint8Array): number[] | undefined {
    const digits = /:((?:[0-9A-F]{2}){3,})\r\n$/.exec(Buffer.from(frame).toString('latin1'))?.[1];
    const body = [...Buffer.from(digits ?? '', 'hex')];
    return body.pop() === this.lrc(body) ? body : undefined;
  }
}
