import { asciiBytes, fromHex, toHex } from '@shared/bytes';
import { textLineAt, type Frame } from './frame';

const COLON = 0x3a;
const LONGEST_FRAME = 513;

/** The TR-100M's manual prints a routine that adds 2 where Modbus adds 1; nobody knows which its firmware follows. */
const lrc = (bytes: Iterable<number>, printed: boolean): number =>
  (~[...bytes].reduce((sum, byte) => sum + byte, 0) + (printed ? 2 : 1)) & 0xff;

export function encodeAscii(address: number, pdu: Uint8Array, printedLrc = false): Uint8Array {
  const body = [address, ...pdu];
  return asciiBytes(`:${toHex([...body, lrc(body, printedLrc)], '')}\r\n`);
}

export function asciiFrameAt(buffer: Uint8Array, offset: number, allowPrintedLrc = false): Frame | undefined {
  if (((buffer[offset] ?? 0) & 0x7f) !== COLON) return undefined;
  const text = textLineAt(buffer, offset, LONGEST_FRAME);
  if (!text || !/^:([0-9A-F]{2}){3,}$/i.test(text)) return undefined;
  const bytes = fromHex(text);
  const [body, check] = [bytes.subarray(0, -1), bytes.at(-1)];
  if (check !== lrc(body, false) && !(allowPrintedLrc && check === lrc(body, true))) return undefined;
  return { protocol: 'ascii', address: bytes[0] ?? 0, pdu: body.slice(1), length: text.length + 2 };
}
