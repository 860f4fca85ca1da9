import type { DeviceView } from '@shared/api/workspace';
import { portToPlan } from '@shared/desk/lines';
import { asRows } from '@shared/desk/open-site';
import type { Settings } from '@shared/devices/setting';
import { plainRoute } from '@shared/devices/target';
import { useState } from 'react';
import { resolveDraft, withEntries, type Entries } from '../../settings/draft';
import { rowAt } from '../../site/add-to-plan';
import { mayJoin } from '../../site/mixing';
import { usePlanRow } from '../../state/plan';
import { currentSite, editRow, editSite, useSite } from '../../state/site';

/** A TR600's settings exist only as a plan: its row in the open site, made at the first edit. */
export function usePlan(device: DeviceView) {
  const { id, target, name } = device;
  const site = useSite((whole) => whole);
  const paired = usePlanRow(device);
  // A half-typed address may be another unit's, so the row that is being edited stays this one's.
  const [edited, setEdited] = useState<{ unitId: string; rowId: string }>();
  const row =
    (edited?.unitId === id ? site.devices.find((each) => each.id === edited.rowId) : undefined) ??
    paired ??
    rowAt(device, site);
  const route = { ...plainRoute(target) } as Settings;
  const draft = row?.settings ?? route;
  const { changes: plan, problems } = resolveDraft('tr600', draft);

  async function join() {
    const port = portToPlan(target.port, site);
    if (!(await mayJoin(target.port))) return undefined;
    const present = rowAt(device, currentSite());
    if (present) return present;
    const rows = asRows([{ name, type: 'tr600', port, settings: route }]);
    editSite((all) => [...all, ...rows]);
    return rows[0];
  }

  /** Says whether the unit is in the plan, which the user may decline. */
  async function edit(entries: Entries, field?: string): Promise<boolean> {
    const own = row ?? (await join());
    if (!own) return false;
    setEdited({ unitId: id, rowId: own.id });
    editRow(own.id, ({ settings }) => ({ settings: withEntries(settings, entries) }), field);
    return true;
  }
  return { draft, plan, problems, edit, exists: row !== undefined };
}
