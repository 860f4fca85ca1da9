import type { Desk } from '../api/desk';

/** What is kept under a key that begins so is marked in the list as the unit's unfinished work. */
export const workOn = (unitId: string): string => `work/${unitId}/`;

export const unitsWithWork = ({ drafts, kept }: Desk, others: { unitId?: string }[]): Set<string> =>
  new Set([
    ...Object.keys(drafts),
    ...Object.keys(kept).flatMap((key) => /^work\/([^/]+)\//.exec(key)?.[1] ?? []),
    ...others.flatMap(({ unitId }) => unitId ?? []),
  ]);
