import { isScanning } from '@shared/api/scanning';
import type { DeviceView, PortView } from '@shared/api/workspace';
import { useEngine } from '../engine/engine';
import { useNow } from '../engine/hooks';
import { useUi } from '../state/ui';

/** Longer than the interval at which a device in the background is polled. */
const OLD_AFTER_SECONDS = 8;

export interface Age {
  /** There is a reading, and it may be taken for what the device says now. */
  fresh: boolean;
  /** Absent while there has been no reading. */
  seconds?: number;
  /** Why no newer one is coming, where that is known. */
  cause?: 'paused' | 'scanning' | 'silent';
}

function causeOf({ problem }: DeviceView, port: PortView | undefined, isOpen: boolean): Age['cause'] {
  if (port?.paused) return 'paused';
  // A sweep gives way to the open device, and to no other.
  if (port?.scan?.phase === 'listening' || (isScanning(port?.scan) && !isOpen)) return 'scanning';
  return problem && 'silent';
}

/** How old a device's `live` and `conditions` are. */
export function useAge(device: DeviceView): Age {
  const now = useNow();
  const port = useEngine(({ ports }) => ports.find(({ name }) => name === device.target.port));
  const isOpen = useUi(
    ({ section, selection }) =>
      section === 'devices' && selection.kind === 'device' && selection.id === device.id,
  );
  const cause = causeOf(device, port, isOpen);
  if (device.readAt === undefined) return { fresh: false, cause };
  const seconds = Math.max(0, Math.round((now - device.readAt) / 1000));
  return { fresh: !cause && seconds <= OLD_AFTER_SECONDS, seconds, cause };
}
