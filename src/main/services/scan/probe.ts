import { ZIEHL_READ } from '../../bus/framing/ziehl';
import type { Request } from '../../bus/request';
import type { Pace } from './pace';
import type { Pass } from './passes';

/** We hear nothing while we send. The reply to this many registers is long enough to stick out from under any probe. */
export const WIDE_PROBE_REGISTERS = 4;

/** No cabinet has devices at all of these. */
export const IMPROBABLE_ADDRESSES = [239, 211, 173] as const;

export const probeFunction = ({ inputRegisters }: Pass): number => (inputRegisters ? 4 : 3);

/** The other way is the other number of registers, and in ASCII the other checksum. */
export function probeOf(pass: Pass, { pauseMs }: Pace, address: number, otherWay = false): Request {
  const { dialect, singleRegister = false, printedLrc = false } = pass;
  const route = { ...dialect, address, pauseMs };
  if (dialect.protocol === 'ziehl')
    return { route, pdu: ZIEHL_READ, reply: { length: 'terminated', starts: [] } };
  const fn = probeFunction(pass);
  const count = singleRegister === otherWay ? WIDE_PROBE_REGISTERS : 1;
  return {
    route,
    pdu: Uint8Array.of(fn, 0, 0, 0, count),
    reply: { length: 2 + 2 * count, starts: [[fn, 2 * count]] },
    printedLrc: printedLrc !== otherWay,
  };
}
