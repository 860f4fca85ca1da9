import type { DeviceView, PortView } from '@shared/api/workspace';
import { Problems } from '../parts/feedback';
import { FindIt } from './FindIt';

/** Why a unit is not being read, with the next step. */
export function UnitProblem({ device: { problem, target }, port }: { device: DeviceView; port: PortView }) {
  if (port.paused) return <Problems severity="info" problems={[{ code: 'port.isPaused' }]} />;
  return <Problems problems={problem && [problem]} action={<FindIt target={target} />} />;
}
