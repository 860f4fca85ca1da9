import type { Desk } from '@shared/api/desk';
import { changesBetween } from '@shared/desk/edits';
import type { Settings } from '@shared/devices/setting';
import { editDesk, useDesk } from './desk';

export const useDeviceDrafts = <Part>(pick: (drafts: Desk['drafts']) => Part): Part =>
  useDesk(({ drafts }) => pick(drafts));

export function setDeviceDraft(unitId: string, draft: Settings): void {
  const entries = changesBetween(useDesk.getState().drafts[unitId] ?? {}, draft);
  if (Object.keys(entries).length > 0) editDesk({ do: 'draft', unitId, entries });
}
