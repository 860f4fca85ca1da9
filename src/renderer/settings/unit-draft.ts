import type { DeviceView, WorkspaceView } from '@shared/api/workspace';
import type { Snapshot } from '@shared/api/writing';
import { without } from '@shared/collections';
import { changesBetween } from '@shared/desk/edits';
import { holds } from '@shared/devices/holding';
import { parseValue } from '@shared/devices/parse-value';
import { findSetting } from '@shared/devices/registry';
import { sameValue, type Settings, type SettingValue } from '@shared/devices/setting';
import { call } from '../engine/engine';
import { useDesk } from '../state/desk';
import { setDeviceDraft, useDeviceDrafts } from '../state/device-drafts';
import { keep } from '../state/kept';
import { madeNow, mayBeAnothers, type Made } from '../state/owner';

const NO_DRAFT: Settings = {};

/** An entry, and what the unit held when it was typed. */
interface Origin extends Made {
  typed: SettingValue;
  over?: SettingValue;
}

const originKey = (unitId: string, key: string) => `draft-origin/${unitId}/${key}`;

export const draftOf = (unitId: string): Settings => useDesk.getState().drafts[unitId] ?? NO_DRAFT;

function noteOrigin(unitId: string, key: string, typed: SettingValue | null, seen?: Snapshot): void {
  const origin = typed !== null && seen && { typed, over: seen.settings[key], ...madeNow(unitId) };
  keep(originKey(unitId, key), origin || undefined);
}

/** `seen` is the reading that the user has in view. */
export function setUnitDraft(unitId: string, draft: Settings, seen?: Snapshot): void {
  const entries = changesBetween(draftOf(unitId), draft);
  setDeviceDraft(unitId, draft);
  for (const [key, typed] of Object.entries(entries)) noteOrigin(unitId, key, typed, seen);
}

export const useUnitDraft = (unitId: string): Settings =>
  useDeviceDrafts((drafts) => drafts[unitId] ?? NO_DRAFT);

/** How old a draft is, which of its settings the unit has changed meanwhile, and whether it may be another unit's. */
export function useDraftOrigin(device: DeviceView, draft: Settings, snapshot: Snapshot | undefined) {
  const unitId = device.id;
  const kept = useDesk((desk) => desk.kept);
  const origins = Object.entries(draft).flatMap(([key, typed]) => {
    const origin = kept[originKey(unitId, key)] as Origin | undefined;
    return origin && sameValue(origin.typed, typed) ? [{ key, ...origin }] : [];
  });
  const overtaken = origins.filter(
    ({ key, typed, over }) =>
      snapshot && !sameValue(over, snapshot.settings[key]) && !holds(snapshot, key, typed),
  );
  const strange = origins.find((origin) => mayBeAnothers(origin, device));
  return {
    strange,
    since: origins.map(({ time }) => time).toSorted()[0],
    overtaken,
    accept: () =>
      (strange ? origins : overtaken).forEach(({ key, typed }) => noteOrigin(unitId, key, typed, snapshot)),
  };
}

/** Drops the entries that a unit turns out to hold. The reading must be a fresh one. */
export function settleDraft(snapshot: Snapshot): void {
  const draft = draftOf(snapshot.unitId);
  const held = Object.entries(draft).filter(([key, typed]) => holds(snapshot, key, typed));
  setUnitDraft(snapshot.unitId, without(draft, ...held.map(([key]) => key)));
}

const seemsToHold = ({ id, target, settings = {} }: DeviceView) =>
  Object.entries(draftOf(id)).some(([key, typed]) => {
    const spec = findSetting(target.type, key);
    return spec && key in settings && sameValue(parseValue(spec, typed).value, settings[key]);
  });

/** An audit, a wizard or the keypad may give a unit its drafted value while its form is closed. */
export function settleDrafts(
  { ports }: Pick<WorkspaceView, 'ports'>,
  before: Pick<WorkspaceView, 'ports'>,
): void {
  for (const device of ports.flatMap(({ devices, paused }) => (paused ? [] : devices))) {
    if (!seemsToHold(device)) continue;
    const last = before.ports.flatMap(({ devices }) => devices).find(({ id }) => id === device.id);
    // A poll's settings may be old, so a read decides. If it fails, the entry stays, and nothing is lost.
    if (JSON.stringify(last?.settings) !== JSON.stringify(device.settings))
      call('device.read', { target: device.target }).then(settleDraft, () => undefined);
  }
}
