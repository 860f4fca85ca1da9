import { z } from 'zod';
import type { WatchdogRun } from '../../devices/s100-ro8/watchdog';
import { jobKind } from '../jobs';

export interface WatchdogTestState {
  step: 'powerCycle' | 'test';
  /** The latest. */
  run?: WatchdogRun;
}

export const WATCHDOG_TEST = jobKind<WatchdogTestState>()(
  'watchdog-test',
  z.object({}),
  z.discriminatedUnion('do', [
    z.object({ do: z.literal('move'), step: z.enum(['powerCycle', 'test']) }),
    /** Resolves when the outputs have been put back, or that has been left to the retries. */
    z.object({ do: z.literal('run') }),
  ]),
);
