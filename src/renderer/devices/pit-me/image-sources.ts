import type { DeviceView } from '@shared/api/workspace';
import { describeTarget } from '@shared/devices/describe';
import type { Image } from '@shared/devices/image';
import type { Target } from '@shared/devices/target';
import { call, useDevices, useT } from '../../engine/engine';
import { useQuery } from '../../engine/hooks';
import { describeBackup } from '../../history/RestoreDialog';

export interface ImageSource {
  id: string;
  label: string;
  target: Target;
  /** Absent for a backup. */
  device?: DeviceView;
  load(): Promise<Image>;
}

/** Wherever a PIT ME's 40 bytes can be had: the units on the bus, then the backups, newest first. */
export function useImageSources(self: DeviceView, withSelf: boolean): ImageSource[] {
  const t = useT();
  const units = useDevices().filter(
    ({ id, target }) => target.type === 'pit-me' && (withSelf || id !== self.id),
  );
  const { data: entries = [] } = useQuery('history.list', { limit: 500 });
  return [
    ...units.map((device) => ({
      id: device.id,
      label: describeTarget(t, device.target, device.name),
      target: device.target,
      device,
      load: async () => (await call('device.read', { target: device.target })).image,
    })),
    ...entries
      .filter(({ target }) => target.type === 'pit-me')
      .map((entry) => ({
        id: entry.id,
        label: describeBackup(t, entry),
        target: entry.target,
        load: async () => entry.backup,
      })),
  ];
}
