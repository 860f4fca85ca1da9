import { z } from 'zod';
import type { WatchdogRun } from '../../devices/s100-ro8/watchdog';
import { jobKind } from '../jobs';

export interface WatchdogTestState {
  step: 'powerCycle' | 'test';
  /** The latest. */
  run?: WatchdogRun;
  /** The register that holds the fallback state on trial. Stopping the job puts it back. */
  trial?: number;
  /** Those that were on offer when the trial began, before it changed what they hold. */
  offered?: number[];
  /** The keys that keep the trial's value if it passes. */
  keptOnPass?: string[];
  /** Those that have failed since the last test of the register in use. */
  failed?: number[];
}

export const WATCHDOG_TEST = jobKind<WatchdogTestState>()(
  'watchdog-test',
  z.object({}),
  z.discriminatedUnion('do', [
    z.object({ do: z.literal('move'), step: z.enum(['powerCycle', 'test']) }),
    /** Resolves when the outputs have been put back, or that has been left to the retries. */
    z.object({ do: z.literal('run') }),
    /** After a failure: answers with the review that moves the fallback state to another of the manual's registers. */
    z.object({ do: z.literal('try'), register: z.int() }),
  ]),
);
