import type { JobSummary } from '@shared/api/jobs';
import { AUDIT, type AuditState, type OpenedSite } from '@shared/api/site';
import type { SiteDevice, SiteFormat } from '@shared/config-file/site';
import { create } from 'zustand';
import { call, useEngine } from '../engine/engine';
import { handOver, withChosenFile } from '../engine/files';
import { findJob } from '../engine/use-job';
import { goTo } from './navigation';
import { ask, notify } from './ui';

const MOST_UNDO_STEPS = 100;

interface SiteState {
  name?: string;
  recentId?: string;
  /** Values stand as typed, so some may be invalid. */
  devices: SiteDevice[];
  saved: SiteDevice[];
  past: SiteDevice[][];
  future: SiteDevice[][];
  /** Keystrokes in one field make one step of undo. */
  lastField?: string;
}

const fresh = (devices: SiteDevice[] = []): SiteState => ({
  name: undefined,
  recentId: undefined,
  devices,
  saved: devices,
  past: [],
  future: [],
  lastField: undefined,
});

export const useSite = create<SiteState>(() => fresh());

export const isUnsaved = ({ devices, saved }: SiteState): boolean =>
  devices !== saved && devices.length + saved.length > 0;

export function editSite(edit: (devices: SiteDevice[]) => SiteDevice[], field?: string): void {
  useSite.setState(({ devices, past, lastField }) => ({
    devices: edit(devices),
    past: field !== undefined && field === lastField ? past : [...past.slice(1 - MOST_UNDO_STEPS), devices],
    future: [],
    lastField: field,
  }));
}

export const undo = (): void =>
  useSite.setState(({ devices, past, future }) =>
    past.length > 0
      ? { devices: past.at(-1), past: past.slice(0, -1), future: [devices, ...future], lastField: undefined }
      : {},
  );

export const redo = (): void =>
  useSite.setState(({ devices, past, future }) =>
    future.length > 0
      ? { devices: future[0], past: [...past, devices], future: future.slice(1), lastField: undefined }
      : {},
  );

const mayReplace = async () =>
  !isUnsaved(useSite.getState()) ||
  ask({
    title: 'site.unsavedTitle',
    messages: [{ code: 'site.unsavedText' }],
    yes: 'leave.discard',
    no: 'leave.stay',
  });

/** An audit goes with its plan, unless it is still at work. */
async function endIdleAudit(): Promise<void> {
  const audit = findJob(useEngine.getState().jobs, AUDIT);
  if (audit && !audit.busy) await call('job.end', { id: audit.id });
}

/** After a reload or a restart, the plan of an audit that has not been closed is open again. */
export async function reopenAuditedSite(jobs: JobSummary[]): Promise<void> {
  const audit = findJob(jobs, AUDIT);
  const state = audit && ((await call('job.get', { id: audit.id }))?.state as AuditState | undefined);
  if (state && useSite.getState().devices.length === 0)
    useSite.setState({ ...fresh(state.devices), name: state.title });
}

export async function newSite(): Promise<void> {
  if (!(await mayReplace())) return;
  await endIdleAudit();
  useSite.setState(fresh());
}

export async function showSite(opened: OpenedSite | undefined): Promise<void> {
  if (!opened || !(await mayReplace())) return;
  await endIdleAudit();
  useSite.setState({ ...fresh(opened.site.devices), name: opened.name, recentId: opened.recentId });
  if (opened.notices.length > 0) notify(opened.notices, 'warning');
  await goTo('site');
}

export const chooseSiteFile = (): Promise<OpenedSite | undefined> =>
  withChosenFile((upload) => call('site.open', { upload }));

export const openSite = (): Promise<void> => chooseSiteFile().then(showSite);

/** With `inPlace`, the desktop writes over the file that was opened instead of asking where. */
export async function saveSite(format: SiteFormat = 'json', inPlace = true): Promise<void> {
  const { name = 'site', devices, recentId } = useSite.getState();
  const saved = handOver(
    await call('site.save', { name, devices, format, recentId: inPlace ? recentId : undefined }),
  );
  if (saved)
    useSite.setState({ name: saved.name, recentId: saved.recentId, saved: devices, lastField: undefined });
}
