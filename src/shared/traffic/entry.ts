import type { Protocol } from '../line';

export interface TrafficEntry {
  id: number;
  /** Milliseconds since 1970. */
  time: number;
  /** `other`: a valid frame that answers nothing we just asked. */
  kind: 'request' | 'reply' | 'echo' | 'other' | 'stray' | 'timeout';
  /** Bytes that could give away a password are shown as dots. */
  hex: string;
  protocol?: Protocol;
  address?: number;
  /** With a password's bytes set to zero. */
  pdu?: number[];
  /** The PDU of the request that a reply answers. */
  asked?: number[];
  /** From the end of the request to the end of the reply. */
  elapsedMs?: number;
}
