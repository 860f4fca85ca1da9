import { refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { parseDecimal } from '@shared/numbers';

/** For a value worked out from what is being typed: the value, or why there is none. */
export function attempt<Value>(work: () => Value): { value?: Value; problems?: Message[] } {
  try {
    return { value: work() };
  } catch (error) {
    return { problems: toFailure(error).problems };
  }
}

export function typedNumber(text: string): number {
  const value = parseDecimal(text);
  if (value === undefined) throw refuse('form.notANumber', { value: text });
  return value;
}

/** Nothing typed is no value; anything else must be a number within the limits. */
export function optionalNumber(text: string, label: string, min: number, max: number): number | undefined {
  if (text.trim() === '') return undefined;
  const value = parseDecimal(text) ?? NaN;
  if (value >= min && value <= max) return value;
  throw refuse('value.invalid', { key: label, value: text, allowed: `${min}..${max}` });
}
