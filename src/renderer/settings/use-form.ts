import type { DeviceView } from '@shared/api/workspace';
import type { Purpose, Snapshot } from '@shared/api/writing';
import { scaleOf } from '@shared/devices/pit-me/database';
import { DEVICES } from '@shared/devices/registry';
import type { SettingSpec, Settings } from '@shared/devices/setting';
import { useState } from 'react';
import { useQuery } from '../engine/hooks';
import { prepareWrite } from '../write/ReviewPanel';
import { resolveDraft, withEntries } from './draft';
import type { FormProps } from './SettingsForm';

/** The table as it applies to this unit: without what it lacks, and with a PIT ME's setpoints held to its range. */
function specsFor({ target }: DeviceView, snapshot: Snapshot | undefined): SettingSpec[] {
  const { settings } = DEVICES[target.type];
  if (!snapshot) return settings.filter(({ key }) => !/Percent|^coldJunction/.test(key));
  const scale = target.type === 'pit-me' ? scaleOf(snapshot.image) : undefined;
  return settings
    .filter(({ key }) => key in snapshot.settings || key in snapshot.odd)
    .map((spec) =>
      scale && /^setpoint\d$/.test(spec.key) ? { ...spec, min: scale.start, max: scale.end } : spec,
    );
}

/** A device read into a form, with a draft over it. The draft is the caller's if it must outlive the screen. */
export function useDeviceForm(device: DeviceView, kept?: [Settings, (draft: Settings) => void]) {
  const { target } = device;
  const read = useQuery('device.read', { target });
  const own = useState<Settings>({});
  const [draft, setDraft] = kept ?? own;
  const snapshot = read.data;
  const specs = specsFor(device, snapshot);
  const { changes, problems } = resolveDraft(target.type, draft, snapshot?.settings);
  const outOfRange = specs.some(
    (spec) =>
      spec.kind === 'number' &&
      (Number(changes[spec.key]) < spec.min || Number(changes[spec.key]) > spec.max),
  );
  const form: FormProps = {
    draft,
    held: snapshot ?? 'unread',
    onChange: (key, value) => setDraft(withEntries(draft, { [key]: value })),
  };
  return {
    read,
    snapshot,
    specs,
    form,
    changes,
    problems,
    /** The settings as they would stand. */
    settings: { ...snapshot?.settings, ...changes },
    isValid: snapshot !== undefined && problems.length === 0 && !outOfRange,
    only: (keys: RegExp) => specs.filter(({ key, group }) => group && keys.test(key)),
    prepare: (purpose: Purpose = 'edit') => prepareWrite(target, changes, purpose),
  };
}

export type DeviceForm = ReturnType<typeof useDeviceForm>;
