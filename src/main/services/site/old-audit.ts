import type { OpenSite } from '@shared/api/desk';
import { nameSchema, portSchema, siteDeviceSchema } from '@shared/api/schemas';
import { AUDIT, type AuditRow, type AuditState } from '@shared/api/site';
import { groupBy } from '@shared/collections';
import type { SiteDevice } from '@shared/config-file/site';
import { plannedPort } from '@shared/desk/lines';
import { openSiteOf, planOf } from '@shared/desk/open-site';
import { z } from 'zod';
import type { Store } from '../store/store';

/** A job file of version 1 held its audit's plan, and a row for each device in the same order. */
const oldPlanSchema = z.object({
  devices: z.array(siteDeviceSchema),
  port: portSchema.optional(),
  title: nameSchema.optional(),
});

const idAt = (index: number) => `audited-${index}`;

/** Version 1 had no ids, and one time for the whole audit. */
export const withRowIds = ({ rows, time }: AuditState & { time?: string }): AuditRow[] =>
  rows.map((row, index) => ({
    ...row,
    rowId: (row as Partial<AuditRow>).rowId ?? idAt(index),
    readAt: row.readAt ?? (time === undefined ? undefined : Date.parse(time)),
  }));

const placeOf = (device: SiteDevice) => [device.type, plannedPort(device), device.settings.address].join('|');

/**
 * Ties a site that version 1 or 2 left to the audit that was stored beside it. With no site, the audit's plan
 * becomes one. With no such audit, the site comes back as it is.
 */
export async function withOldAudit(store: Store, left: OpenSite): Promise<OpenSite> {
  const job = (await store.jobs.list()).find(({ kind }) => kind === AUDIT.name);
  const { data } = oldPlanSchema.safeParse(job?.state);
  if (!data) return left;
  const { devices, port, title } = data;
  const site = left.devices.length > 0 ? left : openSiteOf({ devices }, { fileName: title });
  const unclaimed = groupBy(devices.entries(), ([, device]) => placeOf(device));
  const tied = {
    ...site,
    devices: site.devices.map((row) => {
      const [index] = unclaimed.get(placeOf(row))?.shift() ?? [];
      return index === undefined ? row : { ...row, id: idAt(index) };
    }),
    lines: port ? Object.fromEntries(site.devices.map((row) => [plannedPort(row), port])) : {},
  };
  return site === left ? tied : { ...tied, saved: planOf(tied) };
}
