import type { Review, WriteResult } from '@shared/api/writing';
import { create } from 'zustand';
import { call } from '../engine/engine';

interface LastWrite {
  reviewId: string;
  ok: boolean;
  /** The keys that were sent and not read back, until the unit has been read again. */
  unconfirmed: string[];
}

/** By unit id, so that a form knows when what it has read is out of date. */
export const useLastWrites = create<Record<string, LastWrite>>(() => ({}));

export async function commit({ id, unitId, changes }: Review, acceptDangers: boolean): Promise<WriteResult> {
  let result: WriteResult | undefined;
  try {
    return (result = await call('write.commit', { id, acceptDangers }));
  } finally {
    const unconfirmed = result?.results.filter((each) => each.unconfirmed).map(({ key }) => key) ?? [];
    if (changes.length > 0)
      useLastWrites.setState({ [unitId]: { reviewId: id, ok: result?.ok ?? false, unconfirmed } });
  }
}
