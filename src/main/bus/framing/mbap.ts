import { wordAt, wordBytes } from '@shared/bytes';
import type { Frame } from './frame';

const HEADER_LENGTH = 6;
const LONGEST_BODY = 254;

export const encodeMbap = (transactionId: number, address: number, pdu: Uint8Array): Uint8Array =>
  Uint8Array.of(...wordBytes(transactionId), 0, 0, ...wordBytes(pdu.length + 1), address, ...pdu);

/** Modbus TCP has no checksum, so a frame that has begun must be awaited: its data could pass for another header. */
export function mbapFrameAt(buffer: Uint8Array, offset: number): Frame | 'incomplete' | undefined {
  if (buffer.length - offset < HEADER_LENGTH) return undefined;
  const bodyLength = wordAt(buffer, offset + 4);
  if (wordAt(buffer, offset + 2) !== 0 || bodyLength < 2 || bodyLength > LONGEST_BODY) return undefined;
  const length = HEADER_LENGTH + bodyLength;
  if (offset + length > buffer.length) return 'incomplete';
  return {
    protocol: 'rtu',
    address: buffer[offset + HEADER_LENGTH] ?? 0,
    pdu: buffer.slice(offset + HEADER_LENGTH + 1, offset + length),
    length,
    transactionId: wordAt(buffer, offset),
  };
}
