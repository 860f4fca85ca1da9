import type { DeviceView } from '@shared/api/workspace';
import type { Settings } from '@shared/devices/setting';
import { createContext, use } from 'react';
import { useDeviceForm, type FitSpecs } from '../settings/use-form';
import { useDesk } from '../state/desk';
import { keep, useKept } from '../state/kept';

interface Place {
  /** All that the wizard keeps on the desk is under this, and is forgotten when it ends. */
  prefix: string;
  /** Another tab of its unit is in front. */
  hidden?: boolean;
  /** Leaves it as it is, for the list of wizards. */
  putAside?(): void;
}

export const WizardPlace = createContext<Place | undefined>(undefined);

export function useWizardPlace(): Place {
  const place = use(WizardPlace);
  if (!place) throw new Error('A wizard needs a WizardPlace');
  return place;
}

export const entryKey = (prefix: string, name = ''): string => `${prefix}entry/${name}`;

export const useKeepsAny = (prefix: string): boolean =>
  useDesk(({ kept }) => Object.keys(kept).some((key) => key.startsWith(prefix)));

/**
 * What the user has typed or chosen in a wizard; `otherwise` until then, and nothing is kept while the two are equal.
 * A password, or a confirmation that time may make untrue, belongs in `useState` and makes its step `askedAgain`.
 */
export function useEntry<Value>(name: string, otherwise: Value): [Value, (value: Value) => void] {
  const key = entryKey(useWizardPlace().prefix, name);
  const [entered] = useKept<Value | undefined>(key, undefined);
  return [
    entered ?? otherwise,
    (value) => keep(key, JSON.stringify(value) === JSON.stringify(otherwise) ? undefined : value),
  ];
}

const NO_DRAFT: Settings = {};

/** A device's form whose draft is the wizard's entry. */
export const useWizardForm = (device: DeviceView, fit?: FitSpecs) =>
  useDeviceForm(device, { kept: useEntry('draft', NO_DRAFT), fit });
