import { z } from 'zod';
import { targetKey } from '../devices/target';
import type { HistoryEntry } from './writing';

export const MOST_ENTRIES_LISTED = 5000;

/** What came of a write. */
export const RESULTS = ['done', 'failed', 'unconfirmed', 'interrupted'] as const;
export type EntryResult = HistoryEntry['state'] | 'unconfirmed';

export const daySchema = z.iso.date();

export const historyFilterSchema = z.object({
  /** As `unitKeyOf` gives it. */
  unitId: z.string().max(400).optional(),
  /** Local days, both included. */
  from: daySchema.optional(),
  to: daySchema.optional(),
  result: z.enum(RESULTS).optional(),
});
export type HistoryFilter = z.infer<typeof historyFilterSchema>;

/** An entry of version 1 that no unit has been matched with goes by its place. */
export const unitKeyOf = ({ unitId, target }: HistoryEntry): string => unitId ?? targetKey(target);

/** Something was sent and not read back, and nothing is known to have failed. */
export const isOnlyUnconfirmed = (changes: HistoryEntry['changes']): boolean =>
  changes.some(({ unconfirmed }) => unconfirmed) &&
  changes.every(({ status, unconfirmed }) => unconfirmed || status !== 'failed');

export const resultOf = ({ state, changes }: HistoryEntry): EntryResult =>
  isOnlyUnconfirmed(changes) ? 'unconfirmed' : state;
