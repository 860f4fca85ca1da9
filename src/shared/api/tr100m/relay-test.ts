import { z } from 'zod';
import type { Live } from '../../devices/live';
import { RELAYS, type Relay } from '../../devices/tr100m/registers';
import type { Message } from '../../i18n/message';
import { jobKind } from '../jobs';

export const LONGEST_HOLD_SECONDS = 3600;

export interface RelayTestState {
  step: 'control' | 'switch' | 'result';
  /** This job holds the unit in remote control. */
  inControl: boolean;
  /** The relays whose state register has followed a command. */
  moved: Relay[];
  /** Why the test ended by itself. */
  problems?: Message[];
  /** Whether the return to automatic was read back when the test ended. */
  back?: boolean;
}

/** What can be said now of a test that has ended: its way back may have got through since. `live` is absent unless fresh. */
export function endingOf({ back }: RelayTestState, isWayBackLeft: boolean, live?: Live) {
  if (live?.type !== 'tr100m') return back ? 'automatic' : 'notBack';
  // Just after the way back, the reading may still be from before it.
  if (live.remoteControl) return back ? undefined : 'stillRemote';
  return !back && isWayBackLeft ? 'mayBeAnother' : 'automatic';
}

/** Stopping the job returns the unit to automatic, and so does any failure, or a transformer that needs its protection. */
export const RELAY_TEST = jobKind<RelayTestState>()(
  'relay-test',
  z.object({}),
  z.discriminatedUnion('do', [
    /** Answers with a review. */
    z.object({ do: z.literal('takeControl') }),
    z.object({ do: z.literal('proceed') }),
    z.object({
      do: z.literal('switch'),
      relay: z.enum(RELAYS),
      on: z.boolean(),
      acceptDangers: z.boolean().optional(),
    }),
    /** Waits, and fails if the test ends by itself meanwhile. */
    z.object({ do: z.literal('hold'), seconds: z.number().min(0).max(LONGEST_HOLD_SECONDS) }),
  ]),
);
