export const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

export const toHex = (bytes: ArrayLike<number>, separator = ' '): string =>
  Array.from(bytes, hexByte).join(separator);

export const fromHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/[0-9a-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));

export const toSigned = (word: number): number => (word << 16) >> 16;

export const toUnsigned = (value: number): number => value & 0xffff;

export const hasBit = (value: number, bit: number): boolean => ((value >> bit) & 1) === 1;

/** A 16-bit word, high byte first, as Modbus sends it. */
export const wordAt = (bytes: ArrayLike<number>, offset: number): number =>
  ((bytes[offset] ?? 0) << 8) | (bytes[offset + 1] ?? 0);

export const wordBytes = (word: number): [number, number] => [(word >> 8) & 0xff, word & 0xff];

export function floatOf(highWord: number, lowWord: number): number {
  const view = new DataView(new ArrayBuffer(4));
  view.setUint16(0, highWord);
  view.setUint16(2, lowWord);
  return view.getFloat32(0);
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export const asciiBytes = (text: string): Uint8Array => Uint8Array.from(text, (char) => char.charCodeAt(0));

export const asciiText = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

export const isPrintable = (bytes: Uint8Array): boolean => /^[ -~\r\n]+$/.test(asciiText(bytes));

export const bitsOf = (value: number, count: number): boolean[] =>
  Array.from({ length: count }, (_, bit) => hasBit(value, bit));

export const hexWord = (word: number): string => `0x${toHex(wordBytes(word), '')}`;
