import { asciiBytes, asciiText } from '@shared/bytes';
import { textLineAt, type Frame } from './frame';

const STX = 0x02;
const START_CHARACTERS = [0x73, 0x53, STX];
const LONGEST_TELEGRAM = 200;

/** "Read, data mode 0": the only request that the protocol has. */
export const ZIEHL_READ = asciiBytes('r0');

const xorOf = (text: string): number => asciiBytes(text).reduce((sum, byte) => sum ^ byte, 0);

export function encodeZiehl(address: number, command: Uint8Array): Uint8Array {
  const text = `s${String(address).padStart(2, '0')}${asciiText(command)}`;
  return asciiBytes(`${text}${String(xorOf(text)).padStart(3, '0')}\r\n`);
}

export const isZiehlRequest = (pdu: Uint8Array): boolean => /^\d\d[rR]\d$/.test(asciiText(pdu));

export function ziehlFrameAt(buffer: Uint8Array, offset: number): Frame | undefined {
  const start = (buffer[offset] ?? 0) & 0x7f;
  if (!START_CHARACTERS.includes(start)) return undefined;
  const text = textLineAt(buffer, offset, LONGEST_TELEGRAM) ?? '';
  const match = /^((\d\d)[rR]\d|[\w -]{2,12};(\d\d);[ -~]*;)(\d{3})$/.exec(text.slice(1));
  if (!match) return undefined;
  const [, body = '', asked, answering, check] = match;
  // No example in the manual starts with STX, so a checksum that leaves it out is taken too.
  const accepted = start === STX ? [xorOf(body) ^ STX, xorOf(body)] : [xorOf(body) ^ start];
  if (!accepted.includes(Number(check))) return undefined;
  return {
    protocol: 'ziehl',
    address: Number(asked ?? answering),
    pdu: asciiBytes(body),
    length: text.length + 2,
  };
}
