import type { ScanOptions } from '@shared/api/scanning';
import type { Target } from '@shared/devices/target';
import { call, useEngine } from '../engine/engine';
import { keep, openWizardKey } from './kept';
import { useUi, type Section, type Selection } from './ui';

export const listedDevices = () => useEngine.getState().ports.flatMap(({ devices }) => devices);

const isListed = (unitId: string): boolean => listedDevices().some(({ id }) => id === unitId);

/** When another unit takes the open one's place in the list, the screen goes over to it. */
export function followSwap(): void {
  const { selection } = useUi.getState();
  if (selection.kind !== 'device' || isListed(selection.id)) return;
  const successor = listedDevices().find(({ replaces }) => replaces === selection.id);
  if (successor) useUi.setState({ selection: { kind: 'device', id: successor.id } });
}

/** Nothing is lost by leaving a screen, so nothing is asked. */
export const goTo = (section: Section, selection: Selection = useUi.getState().selection): void =>
  useUi.setState({ section, selection });

/** The screen that follows needs the view to hold what was just added. */
const refreshView = async () => useEngine.setState(await call('workspace.get', {}));

export async function scanPort(port: string, options: ScanOptions = {}): Promise<void> {
  const id = await call('scan.start', { port, options });
  if (!id) return;
  await refreshView();
  goTo('devices', { kind: 'port', id });
}

export async function openDevice(target: Target): Promise<void> {
  const id = await call('device.add', { target });
  await refreshView();
  goTo('devices', { kind: 'device', id });
  followSwap();
}

export async function openCheck(unitId: string, target: Target): Promise<void> {
  keep(openWizardKey(unitId), 'check.title');
  await openDevice(target);
  useUi.setState({ unitTab: 'wizards' });
}

export async function claimDevice(id: string, knownId: string): Promise<void> {
  await call('device.claim', { id, knownId });
  await refreshView();
  goTo('devices', { kind: 'device', id: knownId });
}
