import { wordAt } from '@shared/bytes';
import { sequence } from '@shared/numbers';
import { asciiFrameAt } from './framing/ascii';
import type { Frame } from './framing/frame';
import { mbapFrameAt } from './framing/mbap';
import { rtuFrameAt, rtuFrameOfLength } from './framing/rtu';
import { ziehlFrameAt } from './framing/ziehl';
import { isAddressed, replyLength, type Request } from './request';

export type Piece = { bytes: Uint8Array } & (
  { kind: 'echo' | 'stray'; frame?: undefined } | { kind: 'frame'; frame: Frame }
);

export interface Context {
  gateway: boolean;
  /** The last request sent. */
  request?: Request;
  transactionId?: number;
  /** Its bytes, for as long as a copy of them would be the adapter's echo. */
  echo?: Uint8Array;
}

/** Undecided bytes beyond this are given up as strays, all but a tail that holds the longest frame. */
export const MOST_UNDECIDED = 1024;
const KEPT_TAIL = 520;

function echoAt(
  buffer: Uint8Array,
  offset: number,
  { echo, request }: Context,
): 'whole' | 'begun' | undefined {
  if (!echo) return undefined;
  const mask = request?.route.protocol === 'rtu' ? 0xff : 0x7f;
  const available = Math.min(echo.length, buffer.length - offset);
  for (let index = 0; index < available; index++)
    if (((buffer[offset + index] ?? 0) & mask) !== echo[index]) return undefined;
  return available === echo.length ? 'whole' : 'begun';
}

/** Whether the awaited header begins within a header's length of `offset`, where no frame can have ended yet. */
const overlapsReply = (buffer: Uint8Array, offset: number, transactionId: number | undefined) =>
  sequence(offset + 1, offset + 6).some(
    (start) => wordAt(buffer, start) === transactionId && mbapFrameAt(buffer, start),
  );

function frameAt(
  buffer: Uint8Array,
  offset: number,
  { gateway, request, transactionId }: Context,
): Frame | 'incomplete' | undefined {
  if (gateway) {
    const found = mbapFrameAt(buffer, offset);
    // A converter's own prefix can look like a header, and would swallow the reply behind it.
    return found && wordAt(buffer, offset) !== transactionId && overlapsReply(buffer, offset, transactionId)
      ? undefined
      : found;
  }
  if (request?.route.protocol === 'rtu' && isAddressed(request, buffer[offset])) {
    const length = replyLength(request, buffer.subarray(offset + 1, offset + 8));
    if (length !== undefined) {
      // The data of a reply that is still arriving must not be searched for shorter frames.
      if (offset + length + 3 > buffer.length) return 'incomplete';
      const reply = rtuFrameOfLength(buffer, offset, length);
      if (reply) return reply;
    }
  }
  return (
    asciiFrameAt(buffer, offset, request?.printedLrc) ??
    ziehlFrameAt(buffer, offset) ??
    rtuFrameAt(buffer, offset)
  );
}

/**
 * Splits received bytes into the echo, frames and strays. Frames are found by length and checksum at any
 * offset, never by silence. `rest` may still become a frame; with `final`, nothing more will come.
 */
export function dissect(
  buffer: Uint8Array,
  given: Context,
  final: boolean,
): { pieces: Piece[]; rest: Uint8Array } {
  const context = { ...given };
  const pieces: Piece[] = [];
  let decided = 0;
  const straysUpTo = (offset: number) => {
    if (offset > decided) pieces.push({ kind: 'stray', bytes: buffer.slice(decided, offset) });
    decided = Math.max(decided, offset);
  };

  for (let offset = 0; offset < buffer.length;) {
    const echo = echoAt(buffer, offset, context);
    const found = echo === 'whole' ? undefined : frameAt(buffer, offset, context);
    if (!final && (echo === 'begun' || found === 'incomplete')) break;
    const frame = typeof found === 'object' ? found : undefined;
    const length = echo === 'whole' ? context.echo?.length : frame?.length;
    if (length === undefined) {
      offset++;
      continue;
    }
    straysUpTo(offset);
    const bytes = buffer.slice(offset, offset + length);
    pieces.push(frame ? { kind: 'frame', bytes, frame } : { kind: 'echo', bytes });
    if (!frame) context.echo = undefined;
    decided = offset += length;
  }

  if (final) straysUpTo(buffer.length);
  else if (buffer.length - decided > MOST_UNDECIDED) straysUpTo(buffer.length - KEPT_TAIL);
  return { pieces, rest: buffer.slice(decided) };
}
