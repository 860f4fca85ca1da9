import { AUDIT } from '@shared/api/site';
import { deviceValues, listedValues, type DeviceValues } from '@shared/desk/device-values';
import { useMemo } from 'react';
import { useEngine } from '../engine/engine';
import { useJob } from '../engine/use-job';
import { currentSite, useSite } from '../state/site';
import { inBackground } from '../state/ui';
import { fetchReadings, takeValues } from './compare-rows';
import { useSteady } from './use-steady';

/** By row id; a row of whose device nothing is known has no entry. A poll that finds nothing new gives the same map. */
export function useDeviceValues(): ReadonlyMap<string, DeviceValues> {
  const site = useSite((open) => open);
  const listed = useSteady(({ ports }) => listedValues(ports));
  const readings = useJob(AUDIT).state?.rows;
  return useMemo(() => deviceValues(site, listed, readings ?? []), [site, listed, readings]);
}

/** Makes the plan say what the device holds. A key whose value is not known is left alone. */
export function takeIntoPlan(rowId: string, keys: string[]): void {
  const listed = listedValues(useEngine.getState().ports);
  inBackground(
    fetchReadings().then((readings) => {
      const { held = {} } = deviceValues(currentSite(), listed, readings).get(rowId) ?? {};
      const values = Object.entries(held).filter(([key]) => keys.includes(key));
      return values.length > 0 ? takeValues(readings, rowId, Object.fromEntries(values)) : undefined;
    }),
  );
}
