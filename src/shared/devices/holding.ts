import type { Snapshot } from '../api/writing';
import { sameBits } from './image';
import { parseValue } from './parse-value';
import { DEVICES, findSetting } from './registry';
import { sameValue, type Settings, type SettingValue } from './setting';
import { routeWith } from './target';
import { unstoredSettings } from './unstored';
import { FILE_SCOPES } from './validate';

type Reading = Pick<Snapshot, 'target' | 'settings' | 'image'>;

/** What a unit has stored, with the line settings that it cannot be told to change. */
export const heldBy = ({ target, settings }: Reading): Settings => ({
  ...routeWith(target, settings),
  ...settings,
});

/** Whether writing this would change nothing. The codec decides, since it may round a value. */
export function holds(read: Reading, key: string, typed: SettingValue): boolean {
  const spec = findSetting(read.target.type, key);
  const value = spec && parseValue(spec, typed).value;
  if (!spec || value === undefined) return false;
  if (sameValue(value, heldBy(read)[key])) return true;
  const { codec } = DEVICES[read.target.type];
  if (!codec || spec.scope === 'line' || spec.scope === 'route') return false;
  try {
    const { image } = codec.encode(read.image, { [key]: value });
    return sameBits(codec.bits(key, image), read.image.cells, image.cells);
  } catch {
    return false;
  }
}

export interface Planned {
  value: SettingValue;
  state: 'agrees' | 'differs' | 'invalid';
  /** It differs, and the unit can be told to change it. */
  isWritable: boolean;
  /** The unit's own value, if a plan may take it: not an odd one, nor one that a power cycle may lose. */
  offered?: SettingValue;
}

/** Each setting that a plan states, against one reading of its unit. */
export function comparePlanned(plan: Settings, snapshot: Snapshot): Record<string, Planned> {
  const [held, unstored] = [heldBy(snapshot), unstoredSettings(snapshot)];
  const compared: Record<string, Planned> = {};
  for (const [key, typed] of Object.entries(plan)) {
    const spec = findSetting(snapshot.target.type, key);
    if (!spec || !FILE_SCOPES.includes(spec.scope)) continue;
    const { value } = parseValue(spec, typed);
    const state = value === undefined ? 'invalid' : holds(snapshot, key, value) ? 'agrees' : 'differs';
    const own = state === 'agrees' || key in snapshot.odd || key in unstored ? undefined : held[key];
    compared[key] = {
      value: value ?? typed,
      state,
      isWritable: state === 'differs' && spec.scope !== 'route',
      offered: own === undefined ? undefined : parseValue(spec, own).value,
    };
  }
  return compared;
}

/** What "all from the plan" takes. A line setting can cut the link, so it is only ever taken by itself. */
export const allToWrite = ({ target }: Snapshot, compared: Record<string, Planned>): Settings =>
  Object.fromEntries(
    Object.entries(compared)
      .filter(([key, { isWritable }]) => isWritable && findSetting(target.type, key)?.scope !== 'line')
      .map(([key, { value }]) => [key, value]),
  );
