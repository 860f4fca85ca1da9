import { describeLabel, describeTarget, describeValue } from '@shared/devices/describe';
import type { Identity } from '@shared/devices/live';
import { findSetting } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import type { Text } from '@shared/i18n/text';
import { translatorFor, type Translator } from '@shared/i18n/translator';

const MOST_MARKS_NAMED = 3;

/** A unit as a message names it, with the given ones of its marks. */
export function nameOfUnit(target: Target, name?: string, marks: Settings = {}, keys: string[] = []): Text {
  const named = (t: Translator) => {
    const shown = keys.slice(0, MOST_MARKS_NAMED).map((key) => {
      const label = findSetting(target.type, key)
        ? describeLabel(t, target.type, key)
        : t(`identity.${key as keyof Identity}`);
      return `${label}: ${describeValue(t, target.type, key, marks[key])}`;
    });
    return [describeTarget(t, target, name), ...shown, ...(keys.length > shown.length ? ['…'] : [])].join(
      ', ',
    );
  };
  return [named(translatorFor('en')), named(translatorFor('ru')), named(translatorFor('uk'))];
}
