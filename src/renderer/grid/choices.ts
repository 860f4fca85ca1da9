import { parseValue } from '@shared/devices/parse-value';
import type { SettingSpec } from '@shared/devices/setting';
import type { Translator } from '@shared/i18n/translator';
import { valueText } from './cells';

export function choicesOf(t: Translator, spec: SettingSpec | undefined): string[] {
  if (spec?.kind === 'switch') return [t('value.on'), t('value.off')];
  return spec?.kind === 'choice'
    ? spec.options.flatMap(({ label, readOnly }) => (readOnly ? [] : t.text(label)))
    : [];
}

/** The choice that a text spells, or else the only one that begins so. */
export function choiceMeant(t: Translator, spec: SettingSpec | undefined, typed: string): string | undefined {
  const [choices, start] = [choicesOf(t, spec), typed.trim().toLowerCase()];
  if (!spec || choices.length === 0 || start === '') return undefined;
  const { value } = parseValue(spec, typed);
  if (value !== undefined) return valueText(t, spec, value);
  const [choice, rival] = choices.filter((each) => each.toLowerCase().startsWith(start));
  return rival ? undefined : choice;
}
