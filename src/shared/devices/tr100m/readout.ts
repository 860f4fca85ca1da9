import type { Readout } from '../description';
import type { Tr100mLive } from './live';

export const tr100mReadout: Readout = {
  logColumns: ({ relays }: Tr100mLive) =>
    Object.fromEntries(Object.entries(relays).map(([relay, on]) => [relay, Number(on)])),
};
