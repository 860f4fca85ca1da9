import { without } from '@shared/collections';
import type { Settings } from '@shared/devices/setting';
import { create } from 'zustand';

/** What was typed into each unit's form, exactly as typed, by unit id. Polling never touches it. */
export const useDeviceDrafts = create<Record<string, Settings>>(() => ({}));

export function setDeviceDraft(unitId: string, draft: Settings): void {
  useDeviceDrafts.setState(
    (drafts) => (Object.keys(draft).length > 0 ? { ...drafts, [unitId]: draft } : without(drafts, unitId)),
    true,
  );
}
