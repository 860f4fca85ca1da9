import type { Snapshot } from '../api/writing';
import { unitOf } from './format-value';
import { sameBits, type Image } from './image';
import { LINE_GROUP } from './line-settings';
import { parseValue } from './parse-value';
import { DEVICES, findSetting, type DeviceType } from './registry';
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

/** The unit's memory with these settings in it. Absent if it cannot take them; a review says why. */
export function imageWith({ target, image }: Reading, settings: Settings): Image | undefined {
  try {
    return DEVICES[target.type].codec?.encode(image, settings).image;
  } catch {
    return undefined;
  }
}

/** Whether writing this would change nothing. The codec decides, since it may round a value. */
export function holds(read: Reading, key: string, typed: SettingValue): boolean {
  const spec = findSetting(read.target.type, key);
  const value = spec && parseValue(spec, typed).value;
  if (!spec || value === undefined) return false;
  if (sameValue(value, heldBy(read)[key])) return true;
  if (spec.scope === 'line' || spec.scope === 'route') return false;
  const { codec } = DEVICES[read.target.type];
  const image = imageWith(read, { [key]: value });
  return Boolean(codec && image && sameBits(codec.bits(key, image), read.image.cells, image.cells));
}

/** The other quantities, those with a unit of measure, that writing a setting would change. */
export function effectsOf(read: Reading, key: string, value: SettingValue) {
  const { codec, settings: specs } = DEVICES[read.target.type];
  const image = imageWith(read, { [key]: value });
  const after = image && codec?.decode(image).settings;
  return specs.flatMap((spec) => {
    const [from, to] = [read.settings[spec.key], after?.[spec.key]];
    return spec.key === key || !unitOf(spec) || from === undefined || to === undefined || sameValue(from, to)
      ? []
      : [{ spec, from, to }];
  });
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

/** A setting of the line can cut the link, so it is only ever taken from a plan by itself. */
export const isOfLine = (type: DeviceType, key: string): boolean =>
  findSetting(type, key)?.group === LINE_GROUP;

/** What "all from the plan" takes. */
export const allToWrite = ({ target }: Snapshot, compared: Record<string, Planned>): Settings =>
  Object.fromEntries(
    Object.entries(compared)
      .filter(([key, { isWritable }]) => isWritable && !isOfLine(target.type, key))
      .map(([key, { value }]) => [key, value]),
  );
