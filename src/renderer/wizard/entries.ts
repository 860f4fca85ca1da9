import type { Desk } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import type { Settings } from '@shared/devices/setting';
import { createContext, use } from 'react';
import { useDeviceForm, type FitSpecs } from '../settings/use-form';
import { useDesk } from '../state/desk';
import { keep, useKept } from '../state/kept';
import { madeNow, mayBeAnothers, type Made } from '../state/owner';

interface Place {
  /** All that the wizard keeps on the desk is under this, and is forgotten when it ends. */
  prefix: string;
  /** Another tab of its unit is in front. */
  hidden?: boolean;
  /** Leaves it as it is, for the list of wizards. */
  putAside?(): void;
  /** The unit that it is about. */
  device?: DeviceView;
}

export const WizardPlace = createContext<Place | undefined>(undefined);

export function useWizardPlace(): Place {
  const place = use(WizardPlace);
  if (!place) throw new Error('A wizard needs a WizardPlace');
  return place;
}

export const entryKey = (prefix: string, name = ''): string => `${prefix}entry/${name}`;

const keepsAny = ({ kept }: Desk, prefix: string) => Object.keys(kept).some((key) => key.startsWith(prefix));

export const useKeepsAny = (prefix: string): boolean => useDesk((desk) => keepsAny(desk, prefix));

const madeKey = (prefix: string) => `${prefix}made`;

/** Present while the entries may have been made for another unit, until the user accepts them for this one. */
export function useStrangeEntries(): (Made & { device: DeviceView; accept(): void }) | undefined {
  const { prefix, device } = useWizardPlace();
  const [made, setMade] = useKept<Made | undefined>(madeKey(prefix), undefined);
  const hasEntries = useKeepsAny(entryKey(prefix));
  if (!device || !made || !hasEntries || !mayBeAnothers(made, device)) return undefined;
  return { ...made, device, accept: () => setMade(madeNow(device.id)) };
}

/**
 * What the user has typed or chosen in a wizard; `otherwise` until then, and nothing is kept while the two are equal.
 * A password, or a confirmation that time may make untrue, belongs in `useState` and makes its step `askedAgain`.
 */
export function useEntry<Value>(name: string, otherwise: Value): [Value, (value: Value) => void] {
  const { prefix, device } = useWizardPlace();
  const key = entryKey(prefix, name);
  const [entered] = useKept<Value | undefined>(key, undefined);
  return [
    entered ?? otherwise,
    (value) => {
      const hasEntries = () => keepsAny(useDesk.getState(), entryKey(prefix));
      const isFirst = !hasEntries();
      keep(key, JSON.stringify(value) === JSON.stringify(otherwise) ? undefined : value);
      if (!hasEntries()) keep(madeKey(prefix), undefined);
      else if (isFirst && device) keep(madeKey(prefix), madeNow(device.id));
    },
  ];
}

const NO_DRAFT: Settings = {};

/** A device's form whose draft is the wizard's entry. */
export const useWizardForm = (device: DeviceView, fit?: FitSpecs) =>
  useDeviceForm(device, { kept: useEntry('draft', NO_DRAFT), fit });
