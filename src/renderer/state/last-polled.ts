import type { DeviceView, WorkspaceView } from '@shared/api/workspace';
import { create } from 'zustand';

/** Each unit as it was last polled, by id. What was learned of it still holds once its port is disconnected. */
export const useLastPolled = create<Record<string, DeviceView>>(() => ({}));

export function notePolled({ ports }: Pick<WorkspaceView, 'ports'>): void {
  const known = useLastPolled.getState();
  const newer = ports
    .flatMap(({ devices }) => devices)
    .filter(({ id, readAt = 0 }) => readAt > (known[id]?.readAt ?? 0));
  if (newer.length > 0) useLastPolled.setState(Object.fromEntries(newer.map((view) => [view.id, view])));
}
