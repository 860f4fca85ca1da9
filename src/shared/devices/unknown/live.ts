import type { Reading } from '../live';

export interface UnknownLive extends Reading {
  type: 'unknown';
}

declare module '../live' {
  interface LiveByType {
    unknown: UnknownLive;
  }
}
