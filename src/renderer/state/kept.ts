import type { Desk } from '@shared/api/desk';
import { useCallback, useState } from 'react';
import { editDesk, useDesk } from './desk';

export { OF_SITE } from '@shared/desk/edits';
export { workOn } from '@shared/desk/work';

/** The value must be plain JSON. Undefined forgets it. */
export function keep(key: string, given: unknown): void {
  const text = JSON.stringify(given) as string | undefined;
  if (text !== JSON.stringify(useDesk.getState().kept[key]))
    editDesk({
      do: 'keep',
      key,
      value: text === undefined ? undefined : (JSON.parse(text) as Desk['kept'][string]),
    });
}

export const forgetAll = (prefix: string): void =>
  editDesk(
    ...Object.keys(useDesk.getState().kept)
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({ do: 'keep', key }) as const),
  );

/**
 * Like `useState`, for what must outlive the screen, a reload and a restart. All windows share it. Nothing is stored
 * until it is set, and a later release must still understand what is: a new shape needs a new key.
 */
export function useKept<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [fallback] = useState(initial);
  const value = useDesk(({ kept }) => kept[key]) as Value | undefined;
  return [value ?? fallback, useCallback((next: Value) => keep(key, next), [key])];
}

/** Outside the unit's work, since opening a wizard begins none. */
export const openWizardKey = (unitId: string): string => `open-wizard/${unitId}`;
