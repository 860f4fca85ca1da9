import type { Found } from '@shared/api/scanning';
import { asciiText, hasBit, wordAt } from '@shared/bytes';
import { readingInTelegram, secretRegisters } from '@shared/devices/overheard';
import type { Line } from '@shared/line';
import type { Piece } from '../../bus/dissect';
import type { Frame } from '../../bus/framing/frame';
import { isZiehlRequest } from '../../bus/framing/ziehl';
import { exceptionIn, isGatewayException } from '../../bus/request';

const MOST_VALUES = 250;

function valuesIn(asked: Uint8Array, reply: Uint8Array): Record<string, number> {
  const [fn = 0, first, count] = [asked[0], wordAt(asked, 1), wordAt(asked, 3)];
  if (reply[0] !== fn || reply[1] !== (fn <= 2 ? Math.ceil(count / 8) : 2 * count)) return {};
  const valueAt = (index: number) =>
    fn <= 2 ? Number(hasBit(reply[2 + (index >> 3)] ?? 0, index % 8)) : wordAt(reply, 2 + 2 * index);
  const secret = fn === 3 ? secretRegisters() : [];
  const shown = Array.from({ length: count }, (_, index) => index).filter(
    (index) => !secret.includes(first + index),
  );
  return Object.fromEntries(shown.map((index) => [`${fn}:${first + index}`, valueAt(index)]));
}

/** Makes what it can of frames that we did not ask for. */
export class Eavesdropper {
  readonly devices = new Map<string, Found>();
  /** Frames that only a master's questions can explain. */
  masterFrames = 0;
  private asked?: Frame;

  hear({ frame }: Piece, line: Line): Found | undefined {
    if (!frame) return undefined;
    const { protocol, address, pdu } = frame;
    const isUnasked = protocol === 'ziehl' && address === 0 && !isZiehlRequest(pdu);
    if (!isUnasked) this.masterFrames++;

    const previous = this.asked;
    const follows =
      previous?.address === address &&
      previous.protocol === protocol &&
      ((pdu[0] ?? 0) & 0x7f) === previous.pdu[0];
    const isRead = (pdu[0] ?? 0) <= 4;
    // A master repeats its question to an absent device, which looks like a write's reply; only reads prove a device.
    const isReply =
      protocol === 'ziehl'
        ? !isZiehlRequest(pdu)
        : follows &&
          !isGatewayException(pdu) &&
          (exceptionIn(pdu) !== undefined ||
            (isRead && pdu.length === 2 + (pdu[1] ?? 0) && pdu.join() !== previous.pdu.join()));
    this.asked = isReply ? undefined : frame;
    if (!isReply) return undefined;

    const key = `${protocol}|${address}`;
    const live = protocol === 'ziehl' ? readingInTelegram(asciiText(pdu)) : undefined;
    const values = Object.entries({
      ...this.devices.get(key)?.values,
      ...(protocol !== 'ziehl' && previous && valuesIn(previous.pdu, pdu)),
    });
    const found: Found = {
      type: live?.type ?? 'unknown',
      address,
      protocol,
      baud: line.baud,
      format: line.format,
      ...(live ? { live } : { values: Object.fromEntries(values.slice(0, MOST_VALUES)) }),
    };
    this.devices.set(key, found);
    return found;
  }
}
