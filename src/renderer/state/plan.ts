import type { PlanRow } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { rollOf, type Line } from '@shared/desk/roll';
import { useMemo } from 'react';
import { useEngine } from '../engine/engine';
import { useSite } from './site';
import { useUi } from './ui';

/** The unit's row in the open site. */
export const usePlanRow = ({ plan }: DeviceView): PlanRow | undefined =>
  useSite(({ devices }) =>
    plan?.rowId === undefined ? undefined : devices.find(({ id }) => id === plan.rowId),
  );

/** The one list: every line with its units and its planned devices. */
export function useRoll(): Line[] {
  const site = useSite((open) => open);
  const ports = useEngine((view) => view.ports);
  return useMemo(() => rollOf(site, ports), [site, ports]);
}

/** Shows a planned device in the site's editor. */
export function showInPlan(rowId: string): void {
  useUi.setState({ section: 'site', siteTab: 'plan', chosenRows: [rowId] });
}
