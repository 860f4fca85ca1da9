import type { DeviceView } from '@shared/api/workspace';
import type { SiteDevice } from '@shared/config-file/site';
import { asRows } from '@shared/desk/open-site';
import { plainRoute } from '@shared/devices/target';
import { normalPortName } from '@shared/port';
import { useState } from 'react';
import { resolveDraft, withEntries, type Entries } from '../../settings/draft';
import { editSite, useSite } from '../../state/site';

/** A TR600's settings exist only as a plan: its entry in the open site, made at the first edit. */
export function usePlan({ target, name }: DeviceView) {
  const devices = useSite((site) => site.devices);
  // The entry stays this unit's while its planned address is being changed.
  const [edited, setEdited] = useState<SiteDevice['settings']>();
  const isOurs = ({ type, port, settings }: SiteDevice) =>
    settings === edited ||
    (type === 'tr600' &&
      Number(settings.address) === target.address &&
      normalPortName(port ?? target.port) === target.port);
  const entry = devices.find(isOurs);
  const draft = entry?.settings ?? ({ ...plainRoute(target) } as SiteDevice['settings']);
  const { changes: plan, problems } = resolveDraft('tr600', draft);

  function edit(entries: Entries, field?: string): void {
    const settings = withEntries(draft, entries);
    setEdited(settings);
    editSite(
      (all) =>
        entry
          ? all.map((each) => (each === entry ? { ...each, settings } : each))
          : [...all, ...asRows([{ name, type: 'tr600', port: target.port, settings }])],
      field,
    );
  }
  return { draft, plan, problems, edit, exists: entry !== undefined };
}
