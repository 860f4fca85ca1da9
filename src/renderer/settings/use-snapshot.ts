import type { DeviceView } from '@shared/api/workspace';
import type { Snapshot } from '@shared/api/writing';
import { refuse } from '@shared/failure';
import { useEffect, useEffectEvent } from 'react';
import { call } from '../engine/engine';
import { useLoad, type Loaded } from '../engine/hooks';

/**
 * A unit's settings, read afresh whenever `since` changes. What was read before that is never given out: until a
 * read succeeds there is no data, and each poll that gets through brings another try.
 */
export function useSnapshot({ id, target, readAt }: DeviceView, since: string | undefined): Loaded<Snapshot> {
  const read = useLoad(JSON.stringify([target, since]), async () => {
    const snapshot = await call('device.read', { target });
    if (snapshot.unitId !== id) throw refuse('review.anotherUnit');
    return { snapshot, since };
  });
  const data = read.data?.since === since ? read.data?.snapshot : undefined;
  const retry = useEffectEvent(() => read.problems && read.reload());
  useEffect(() => void retry(), [readAt]);
  return { ...read, data };
}
