import { without } from '@shared/collections';
import type { Settings } from '@shared/devices/setting';
import { targetKey, type Target } from '@shared/devices/target';
import { create } from 'zustand';

/** What was typed into each device's form, exactly as typed, by target key. Polling never touches it. */
export const useDeviceDrafts = create<Record<string, Settings>>(() => ({}));

export function setDeviceDraft(target: Target, draft: Settings): void {
  const key = targetKey(target);
  useDeviceDrafts.setState(
    (drafts) => (Object.keys(draft).length > 0 ? { ...drafts, [key]: draft } : without(drafts, key)),
    true,
  );
}
