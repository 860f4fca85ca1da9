import type { ScanOptions } from '@shared/api/scanning';
import type { Target } from '@shared/devices/target';
import { call, useEngine } from '../engine/engine';
import { setDeviceDraft, useDeviceDrafts } from './device-drafts';
import { ask, useUi, type Section, type Selection } from './ui';

const listedDevices = () => useEngine.getState().ports.flatMap(({ devices }) => devices);

export const isListed = (unitId: string): boolean => listedDevices().some(({ id }) => id === unitId);

/** When another unit takes the open one's place in the list, the screen goes over to it. */
export function followSwap(): void {
  const { selection } = useUi.getState();
  if (selection.kind !== 'device' || isListed(selection.id)) return;
  const successor = listedDevices().find(({ replaces }) => replaces === selection.id);
  if (successor) useUi.setState({ selection: { kind: 'device', id: successor.id } });
}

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
  const id = selection.kind === 'device' ? selection.id : '';
  if (section !== 'devices' || !useDeviceDrafts.getState()[id] || !isListed(id)) return true;
  const discard = await ask({
    title: 'leave.title',
    messages: [{ code: 'leave.text' }],
    yes: 'leave.discard',
    no: 'leave.stay',
  });
  if (discard) setDeviceDraft(id, {});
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
  followSwap();
}
