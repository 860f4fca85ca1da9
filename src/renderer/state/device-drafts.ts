import type { Desk } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { changesBetween } from '@shared/desk/edits';
import type { Settings } from '@shared/devices/setting';
import { editDesk, useDesk } from './desk';

export const useDeviceDrafts = <Part>(pick: (drafts: Desk['drafts']) => Part): Part =>
  useDesk(({ drafts }) => pick(drafts));

export function setDeviceDraft(unitId: string, draft: Settings): void {
  const entries = changesBetween(useDesk.getState().drafts[unitId] ?? {}, draft);
  if (Object.keys(entries).length > 0) editDesk({ do: 'draft', unitId, entries });
}

/** A row that was listed at the wrong line settings hands its draft to the unit that it turned out to mean. */
export function followCorrections(devices: DeviceView[]): void {
  const { drafts } = useDesk.getState();
  for (const { id, replaces = '', corrected } of devices) {
    if (!corrected || !drafts[replaces]) continue;
    setDeviceDraft(id, { ...drafts[id], ...drafts[replaces] });
    setDeviceDraft(replaces, {});
  }
}
