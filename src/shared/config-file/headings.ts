import { unitOf } from '../devices/format-value';
import { DEVICES, KNOWN_TYPES } from '../devices/registry';
import { travelsInFiles } from '../devices/setting';
import { foldName } from '../devices/spelling';

const DEVICE_COLUMNS = {
  name: ['name', 'device name', 'имя', 'название', 'наименование', 'назва', 'ім’я', 'найменування'],
  type: ['type', 'device type', 'device', 'тип', 'тип устройства', 'устройство', 'тип пристрою', 'пристрій'],
  port: ['port', 'порт'],
};

const SPECS = KNOWN_TYPES.flatMap((type) => DEVICES[type].settings);

/** Every setting that a file can hold, once, in the order of the device tables. */
export const SETTING_KEYS = [...new Set(SPECS.filter(travelsInFiles).map(({ key }) => key))];

const keysBySpelling = new Map<string, string>();
for (const [key, names] of Object.entries(DEVICE_COLUMNS))
  for (const name of names) keysBySpelling.set(foldName(name), key);
// Settings that never travel are known too, so that their columns get the reason and not "unknown".
for (const spec of SPECS) {
  for (const name of [
    spec.key,
    ...spec.label,
    ...(spec.formerLabels ?? []),
    ...(spec.code ? [spec.code] : []),
  ]) {
    for (const unit of ['', ...(unitOf(spec) ?? [])]) {
      const spelling = foldName(name + unit);
      if (!keysBySpelling.has(spelling)) keysBySpelling.set(spelling, spec.key);
    }
  }
}

/** A heading may be the key, a label in any language or a display code, with or without its unit. */
export const keyOfHeading = (heading: string): string | undefined => keysBySpelling.get(foldName(heading));

export const takesFractions = (key: string | undefined): boolean =>
  SPECS.some(
    (spec) =>
      spec.key === key && (spec.kind === 'outputs' || (spec.kind === 'number' && (spec.step ?? 0) < 1)),
  );
