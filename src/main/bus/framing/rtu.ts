import type { Frame } from './frame';

const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  return crc;
});

function crc16(bytes: Uint8Array, start: number, end: number): number {
  let crc = 0xffff;
  for (let index = start; index < end; index++)
    crc = (crc >> 8) ^ (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 0xff] ?? 0);
  return crc;
}

export function encodeRtu(address: number, pdu: ArrayLike<number>): Uint8Array {
  const frame = new Uint8Array(pdu.length + 3);
  frame[0] = address;
  frame.set(pdu, 1);
  const crc = crc16(frame, 0, pdu.length + 1);
  frame.set([crc & 0xff, crc >> 8], pdu.length + 1);
  return frame;
}

/** The frame at `offset` if its PDU has this length and its CRC is right. */
export function rtuFrameOfLength(buffer: Uint8Array, offset: number, pduLength: number): Frame | undefined {
  const end = offset + pduLength + 3;
  if (end > buffer.length || crc16(buffer, offset, end) !== 0) return undefined;
  return {
    protocol: 'rtu',
    address: buffer[offset] ?? 0,
    pdu: buffer.slice(offset + 1, end - 2),
    length: end - offset,
  };
}

/**
 * The lengths that a PDU of this function can have, replies first: a valid frame followed by a stray
 * zero has a valid CRC again, and would otherwise pass for a request.
 */
function possibleLengths(fn: number, count: number, writeCount: number): number[] {
  if (fn > 0x80) return [2];
  if (fn >= 1 && fn <= 4) return count > 0 ? [2 + count, 5] : [5];
  switch (fn) {
    case 5:
    case 6:
    case 8:
      return [5];
    case 14:
      return [1];
    case 15:
    case 16:
      return [5, 6 + writeCount];
    case 17:
      return [2 + count, 1];
    case 68:
      return [42, 5, 8, 1];
    case 69:
      return [41];
    case 71:
      return [11, 3];
    default:
      return [];
  }
}

/** Any frame at `offset`, for bytes that nobody here asked for: late replies, and another master's traffic. */
export function rtuFrameAt(buffer: Uint8Array, offset: number): Frame | undefined {
  for (const length of possibleLengths(
    buffer[offset + 1] ?? 0,
    buffer[offset + 2] ?? 0,
    buffer[offset + 6] ?? 0,
  )) {
    const frame = rtuFrameOfLength(buffer, offset, length);
    if (frame) return frame;
  }
  return undefined;
}
