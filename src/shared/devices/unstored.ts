import type { Snapshot } from '../api/writing';
import { DEVICES } from './registry';
import type { Settings } from './setting';

/** What to ask for in order to write again the values that a unit shows and may not have stored. */
export function unstoredSettings({ target, image, settings, unstored = [] }: Snapshot): Settings {
  const { codec, settings: specs } = DEVICES[target.type];
  const again: Settings = {};
  for (const cell of unstored) {
    // Two settings may be views of one cell, and only one of them may be given.
    const { key = '' } =
      specs.find(
        (spec) => spec.key in settings && codec?.bits(spec.key, image).some(([own]) => own === cell),
      ) ?? {};
    if (settings[key] !== undefined) again[key] = settings[key];
  }
  return again;
}

export const whyUnstored = ({ mayBeCached }: Pick<Snapshot, 'mayBeCached'> = {}) =>
  mayBeCached ? 'condition.mayBeCached' : 'condition.notStored';
