import type { ScanOptions } from '@shared/api/scanning';
import { targetKey, type Target } from '@shared/devices/target';
import { call, useEngine } from '../engine/engine';
import { setDeviceDraft, useDeviceDrafts } from './device-drafts';
import { ask, useUi, type Section, type Selection } from './ui';

const mayLeaveWizard = async () =>
  !useUi.getState().wizardHoldsWork ||
  ask({
    title: 'leave.wizardTitle',
    messages: [{ code: 'leave.wizardText' }],
    yes: 'leave.discard',
    no: 'leave.stay',
  });

async function mayLeaveDevice(): Promise<boolean> {
  const { section, selection } = useUi.getState();
  const device = useEngine
    .getState()
    .ports.flatMap(({ devices }) => devices)
    .find(({ id }) => selection.kind === 'device' && id === selection.id);
  if (section !== 'devices' || !device || !useDeviceDrafts.getState()[targetKey(device.target)]) return true;
  const discard = await ask({
    title: 'leave.title',
    messages: [{ code: 'leave.text' }],
    yes: 'leave.discard',
    no: 'leave.stay',
  });
  if (discard) setDeviceDraft(device.target, {});
  return discard;
}

export async function goTo(
  section: Section,
  selection: Selection = useUi.getState().selection,
): Promise<void> {
  const { section: from, selection: selected } = useUi.getState();
  if (section === from && JSON.stringify(selection) === JSON.stringify(selected)) return;
  if ((await mayLeaveWizard()) && (await mayLeaveDevice())) useUi.setState({ section, selection });
}

/** The screen that follows needs the view to hold what was just added. */
const refreshView = async () => useEngine.setState(await call('workspace.get', {}));

export async function scanPort(port: string, options: ScanOptions = {}): Promise<void> {
  const id = await call('scan.start', { port, options });
  await refreshView();
  await goTo('devices', { kind: 'port', id });
}

export async function openDevice(target: Target): Promise<void> {
  const id = await call('device.add', { target });
  await refreshView();
  await goTo('devices', { kind: 'device', id });
}
