import { fromHex, toHex } from '../bytes';
import { cached } from '../collections';
import type { Message, MessageCode } from '../i18n/message';
import type { Text } from '../i18n/text';
import { parseDecimal, parseNumberList, round } from '../numbers';
import { describeAllowed, MASK } from './format-value';
import { UNITS, type Option, type SettingSpec, type SettingValue, type Unit } from './setting';
import { foldName, words } from './spelling';

export type Parsed = { value: SettingValue; problem?: undefined } | { value?: undefined; problem: Message };

/** A spreadsheet saves TRUE and FALSE in its own language. */
const ON = words(`true on yes y 1 + enabled да вкл включен включён включено истина так увімк увімкнено істина
  wahr ja ein prawda tak pravda igaz vrai vero verdadero verdadeiro waar`);
const OFF =
  words(`false off no n 0 disabled нет выкл откл выключен выключено ложь ні вимк вимкнено хибність хиба
  falsch nein aus fałsz nie nepravda hamis faux falso onwaar`);
const NO_OUTPUTS = ['', 'none', '-', '—', '0', 'нет', 'немає'];
const DEGREES = ['c', 'k', 'deg', 'degc', 'град', 'градc', 'градусов', 'градусів', ''];

const OTHER_UNIT_NAMES: Partial<Record<Unit, string[]>> = {
  celsius: DEGREES,
  kelvin: DEGREES,
  second: ['sec', 'seconds', 'сек'],
  ohm: ['ohm', 'ohms'],
  microamp: ['uA', 'μA'],
  baud: ['baud', 'bd', 'bps', 'бод'],
};

/** Names the setting by its label, where a file has its key, and never repeats what was meant for a password. */
export const asOnScreen = (problem: Message, { label, kind }: SettingSpec): Message => ({
  ...problem,
  params: { ...problem.params, key: label, ...(kind === 'password' && { value: MASK }) },
});

/** Turns what a person typed or a file holds into the setting's own form, or says what is allowed instead. */
export function parseValue(spec: SettingSpec, input: unknown): Parsed {
  const problem = (code: MessageCode): Parsed => {
    const typed = typeof input === 'string' ? input : JSON.stringify(input);
    const params = { key: spec.key, value: String(typed).slice(0, 60), allowed: describeAllowed(spec) };
    return { problem: { code, key: spec.key, params } };
  };
  const isList = Array.isArray(input) && input.every((item) => typeof item === 'number');
  if (typeof input === 'object' && !(isList && spec.kind === 'outputs')) return problem('value.invalid');
  const text = String(input).trim();

  if (spec.kind === 'number') {
    const number = typeof input === 'number' ? input : parseQuantity(text, spec.unit);
    if (number === undefined || !Number.isFinite(number)) return problem('value.invalid');
    if (number < spec.min || number > spec.max) return problem('value.outOfRange');
    if (spec.step === undefined) return { value: number };
    if (spec.isOnStep) {
      const doubt = spec.step >= 1 && mayMeanThousands(spec, text);
      return doubt
        ? { problem: doubt }
        : spec.isOnStep(number)
          ? { value: number }
          : problem('value.invalid');
    }
    const steps = number / spec.step;
    return Math.abs(steps - Math.round(steps)) < 1e-6
      ? { value: round(number, 6) }
      : problem('value.invalid');
  }
  const value = parseOther(spec, text);
  return value === undefined ? problem('value.invalid') : { value };
}

/** "1,200" is 1200 in London and 1.2 in Kyiv. It is left to the person unless the decimal mark is known. */
export function mayMeanThousands(spec: SettingSpec, text: string, decimalMark?: string): Message | undefined {
  const [, whole = '', mark, rest = ''] = /^([-−]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,e])/i.exec(text) ?? [];
  if (spec.kind !== 'number' || !mark || mark === decimalMark) return undefined;
  const [large = 0, small = 0] = [whole + rest, `${whole}.${rest}`].map(parseDecimal);
  if (Math.abs(large) > Math.max(spec.max, 9999)) return undefined;
  return {
    code: 'value.thousandsOrFraction',
    key: spec.key,
    params: { value: text.slice(0, 60), large, small },
  };
}

function parseOther(spec: Exclude<SettingSpec, { kind: 'number' }>, text: string): SettingValue | undefined {
  const word = text.toLowerCase().replace(/\.$/, '');
  switch (spec.kind) {
    case 'choice':
      return findOption(spec.options, text, spec.unit)?.value;
    case 'text':
      return text.length <= spec.length && !/[^ -~]/.test(text) ? text : undefined;
    case 'switch':
      return ON.includes(word) ? true : OFF.includes(word) ? false : undefined;
    case 'outputs': {
      const list = word.replace(/^\[|\]$/g, '').trim();
      if (NO_OUTPUTS.includes(list)) return [];
      return parseNumberList(list.replace(/(?<=\d)\s+(?=\d)/g, ','), 1, spec.count);
    }
    case 'password': {
      // A spreadsheet drops leading zeros, or needs an apostrophe to keep them.
      const digits = text.replace(/^'|[.,]0+$/g, '');
      return /^\d+$/.test(digits) && digits.length <= spec.digits
        ? digits.padStart(spec.digits, '0')
        : undefined;
    }
    case 'bytes': {
      const digits = text.replace(/\s/g, '');
      return /^[0-9a-f]+$/i.test(digits) && digits.length === spec.length * 2
        ? toHex(fromHex(digits))
        : undefined;
    }
  }
}

/** A number, with the setting's own unit after it or none. Any other unit is an error, not decoration. */
function parseQuantity(text: string, unit: Unit | Text | undefined): number | undefined {
  const own = typeof unit === 'object' ? unit.find((name) => text.endsWith(` ${name}`)) : undefined;
  const bare = own ? text.slice(0, -own.length) : text;
  const [, digits = '', suffix = ''] =
    /^(.*\d\.?)\s*(\D*)$/.exec(bare.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '')) ?? [];
  return suffix === '' || namesUnit(suffix, unit) ? parseDecimal(digits) : undefined;
}

/** A unit that is not one of ours must be spelled exactly, since mW is not MW. */
export const namesUnit = (text: string, unit: Unit | Text | undefined): boolean =>
  typeof unit === 'object'
    ? unit.includes(text)
    : unit !== undefined &&
      [...UNITS[unit], ...(OTHER_UNIT_NAMES[unit] ?? [])].some((name) => foldName(name) === foldName(text));

/** Folding drops signs and decimal marks, which would make 1 of -1 and 15 of 1.5. */
const LOST_IN_FOLDING = /^[-−<>≤≥]\s*\d|^\d+[.,]\d/;

const namesOf = ({ value, label, aliases = [] }: Option) => [String(value), ...label, ...aliases];

/** A spelling that fits two options, as "<5" and ">5" fold alike, chooses neither. */
function bySpelling(options: Option[], spellingsOf: (option: Option) => string[]) {
  const found = new Map<string, Option | undefined>();
  for (const option of options.filter(({ readOnly }) => !readOnly))
    for (const spelling of new Set(spellingsOf(option)))
      found.set(spelling, found.has(spelling) ? undefined : option);
  return found;
}

const lookupsOf = cached((options: Option[]) => ({
  values: bySpelling(options, ({ value }) => [String(value).trim()]),
  names: bySpelling(options, namesOf),
  folded: bySpelling(options, (option) =>
    namesOf(option)
      .filter((name) => !LOST_IN_FOLDING.test(name))
      .map(foldName)
      .filter(Boolean),
  ),
}));

function findOption(options: Option[], text: string, unit: Unit | Text | undefined): Option | undefined {
  const { values, names, folded } = lookupsOf(options);
  const exact = values.get(text) ?? names.get(text);
  if (exact) return exact;
  // Where no option is a fraction, the mark in "19,200" can only set off the thousands.
  const hasThousands = unit && options.every(({ value }) => Number.isInteger(value));
  const number = parseQuantity(
    hasThousands ? text.replace(/^(\d{1,3})[.,](?=\d{3}(?!\d))(?!000)/, '$1') : text,
    unit,
  );
  if (number === undefined) return LOST_IN_FOLDING.test(text) ? undefined : folded.get(foldName(text));
  return (
    values.get(String(number)) ??
    (Number.isInteger(number) && number >= 0 ? folded.get(String(number)) : undefined)
  );
}
