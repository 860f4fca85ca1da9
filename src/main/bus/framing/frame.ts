import type { Protocol } from '@shared/line';

export interface Frame {
  protocol: Protocol;
  address: number;
  /** Modbus: the function and its data. Ziehl: the text between the start character and the checksum. */
  pdu: Uint8Array;
  /** Bytes on the wire. */
  length: number;
  transactionId?: number;
}

const LINE_FEED = 0x0a;

/** The text from `offset` up to CR LF, with bit 7 masked, since some adapters leave it set on a 7-bit line. */
export function textLineAt(buffer: Uint8Array, offset: number, longest: number): string | undefined {
  let text = '';
  for (const byte of buffer.subarray(offset, offset + longest)) {
    text += String.fromCharCode(byte & 0x7f);
    if ((byte & 0x7f) === LINE_FEED) return text.endsWith('\r\n') ? text.slice(0, -2) : undefined;
  }
  return undefined;
}
