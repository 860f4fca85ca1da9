import type { MenuCommand } from '@shared/api/contract';
import { bridge, call, useEngine, valueOf } from '../engine/engine';
import { handOver, uploadOf } from '../engine/files';
import { useDeviceDrafts } from './device-drafts';
import { notePolled } from './last-polled';
import { followSwap, isListed } from './navigation';
import { isUnsaved, openSite, reopenAuditedSite, saveSite, showSite, useSite } from './site';
import { inBackground, notify } from './ui';

const DRAFT_SAVE_DELAY_MS = 200;

export const COMMANDS: Record<MenuCommand, () => Promise<unknown>> = {
  open: openSite,
  save: () => saveSite(),
  diagnostics: () => call('diagnostics.save', {}).then(handOver),
};

/** Drafts live in the engine's folder, so that neither a crash of the screens nor of the app loses them. */
async function keepDrafts(): Promise<void> {
  const { site, devices } = await call('drafts.get', {}).catch(() => ({ site: undefined, devices: {} }));
  useDeviceDrafts.setState(devices, true);
  if (site) {
    useSite.setState({ ...site, name: site.name || undefined });
    notify([{ code: 'site.recovered' }], 'warning');
  }
  let timer: number | undefined;
  const saveSoon = () => {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      const state = useSite.getState();
      const unsaved = isUnsaved(state)
        ? { name: state.name ?? '', devices: state.devices, recentId: state.recentId }
        : undefined;
      inBackground(call('drafts.set', { drafts: { site: unsaved, devices: useDeviceDrafts.getState() } }));
    }, DRAFT_SAVE_DELAY_MS);
  };
  useSite.subscribe(saveSoon);
  useDeviceDrafts.subscribe(saveSoon);
}

export async function startUp(): Promise<void> {
  useEngine.subscribe(followSwap);
  useEngine.subscribe(notePolled);
  bridge.onEvent((event) => {
    if (event.name === 'workspace') useEngine.setState(event.view);
    else if (event.name === 'menu') inBackground(COMMANDS[event.command]());
    else inBackground((async () => showSite(valueOf(event.outcome)))());
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    inBackground(
      uploadOf(file)
        .then((upload) => call('site.open', { upload }))
        .then(showSite),
    );
  });
  addEventListener('beforeunload', (event) => {
    if (useEngine.getState().host === 'web' && Object.keys(useDeviceDrafts.getState()).some(isListed))
      event.preventDefault();
  });

  await keepDrafts();
  try {
    const view = await call('workspace.get', {});
    useEngine.setState(view);
    await reopenAuditedSite(view.jobs);
    useEngine.setState({ link: 'up' });
  } catch {
    useEngine.setState({ link: 'gone' });
  }
}
