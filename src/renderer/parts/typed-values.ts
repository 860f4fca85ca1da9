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
