import type { WriteResult } from '@shared/api/writing';
import { without } from '@shared/collections';
import { asOnScreen, parseValue } from '@shared/devices/parse-value';
import { DEVICES, findSetting, type DeviceType } from '@shared/devices/registry';
import { sameValue, type Settings, type SettingValue } from '@shared/devices/setting';
import type { Message } from '@shared/i18n/message';

export interface Resolved {
  /** The valid entries that differ from what is held. */
  changes: Settings;
  problems: Message[];
}

/** A draft holds what was typed; "changed" is worked out against the baseline each time. */
export function resolveDraft(type: DeviceType, draft: Settings, held: Settings = {}): Resolved {
  const resolved: Resolved = { changes: {}, problems: [] };
  for (const [key, typed] of Object.entries(draft)) {
    const spec = findSetting(type, key);
    if (!spec) continue;
    const { value, problem } = parseValue(spec, typed);
    if (problem) resolved.problems.push(asOnScreen(problem, spec));
    else if (!sameValue(value, held[key])) resolved.changes[key] = value;
  }
  resolved.problems.push(...(DEVICES[type].conflicts?.(resolved.changes) ?? []));
  return resolved;
}

/** An undefined value takes its key out of the draft. */
export type Entries = Record<string, SettingValue | undefined>;

export const withEntries = (draft: Settings, entries: Entries): Settings =>
  Object.fromEntries(
    Object.entries({ ...draft, ...entries }).filter(([, value]) => value !== undefined),
  ) as Settings;

/** What is left of a draft after a write: what was not written, and what has been typed since the review. */
export function draftAfter({ results, ok }: WriteResult, reviewed: Settings, present: Settings): Settings {
  const isWritten = (key: string) =>
    results.some((each) => each.key === key && each.status !== 'failed' && each.status !== 'not-attempted');
  const isDone = (key: string) => sameValue(reviewed[key], present[key]) && (ok || isWritten(key));
  return without(present, ...Object.keys(reviewed).filter(isDone));
}
