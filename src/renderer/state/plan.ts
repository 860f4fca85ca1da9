import type { PlanRow } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { useSite } from './site';

/** The unit's row in the open site. */
export const usePlanRow = ({ plan }: DeviceView): PlanRow | undefined =>
  useSite(({ devices }) =>
    plan?.rowId === undefined ? undefined : devices.find(({ id }) => id === plan.rowId),
  );
