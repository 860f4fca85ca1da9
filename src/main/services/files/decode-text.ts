import type { Encoding } from '@shared/api/sheets';
import { refuse } from '@shared/failure';
import { decodeAs, guessEncoding } from './guess-encoding';

export function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero halves of its commas and line ends.
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 16 || head.length === 0) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Reading mostly good UTF-8 in another encoding would garble every name for the sake of one byte. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 1 << 22));
  const [good = 0, bad = 0] = [/[\u0080-\ufffc]/g, /\ufffd/g].map((pattern) => text.match(pattern)?.length);
  if (good > 2 * bad)
    throw refuse('file.damagedText', { line: text.slice(0, text.indexOf('\ufffd')).split('\n').length });
}

/** `encoding` is present where the text is not Unicode: it is the stated one, or else a guess. */
export function decodeText(bytes: Buffer, stated?: Encoding): { text: string; encoding?: Encoding } {
  let decoded;
  try {
    decoded = { text: new TextDecoder(wideEncodingOf(bytes) ?? 'utf-8', { fatal: true }).decode(bytes) };
  } catch {
    if (!stated) refuseDamagedUtf8(bytes);
    const encoding = stated ?? guessEncoding(bytes);
    decoded = { text: decodeAs(bytes, encoding), encoding };
  }
  if (decoded.text.includes('\0')) throw refuse('file.notText');
  return { ...decoded, text: decoded.text.replace(/^\ufeff+/, '') };
}
