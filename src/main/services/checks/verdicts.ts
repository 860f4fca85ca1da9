import type { Verdict } from '@shared/api/unit-check';
import type { Examination, WriteResult } from '@shared/api/writing';
import { describeChange, describeLive } from '@shared/devices/describe';
import { toFailure } from '@shared/failure';
import type { MessageCode, Params } from '@shared/i18n/message';
import { joinTexts, type Text } from '@shared/i18n/text';
import { translatorFor, type Translator } from '@shared/i18n/translator';
import { exceptionOf, isRefusal, isSilence } from '../../bus/station';
import { isFailing } from '../units/identify';

/** Evidence is stored and sent on, so it is worded at once in every language. */
export const worded = (word: (t: Translator) => string): Text => [
  word(translatorFor('en')),
  word(translatorFor('ru')),
  word(translatorFor('uk')),
];

export const said = (code: MessageCode, params?: Params): Text => worded((t) => t(code, params));

export const together = (...texts: Text[]): Text => joinTexts(texts, ' ');

export const verdict = (holds: boolean, evidence: Text, seen?: string): Verdict => ({
  status: holds ? 'holds' : 'fails',
  evidence,
  ...(holds && seen && { seen }),
});

export const notTried = (...evidence: Text[]): Verdict => ({
  status: 'not-tried',
  evidence: together(...evidence),
});

export const whyNot = (error: unknown): Verdict =>
  notTried(worded((t) => toFailure(error).problems.map(t.message).join(' ')));

export const readingOf = ({ live }: Examination, only: (index: number) => boolean = () => true): Text =>
  worded(
    (t) =>
      `${describeLive(t, live)
        .filter((_, index) => only(index))
        .map((fact) => fact.join(': '))
        .join('; ')}.`,
  );

export const writeShown = ({ target, results, problems }: WriteResult): Text =>
  worded((t) =>
    [
      ...results
        .map((each) => describeChange(t, target.type, each))
        .map(({ outcome = '', ...change }) => t('check.wrote', { ...change, outcome })),
      ...problems.map(t.message),
    ].join(' '),
  );

export interface Answer<Value> {
  value?: Value;
  exception?: number;
  evidence: Text;
}

/** How the unit met a request. Being busy or failing says nothing of an assumption, and is thrown. */
export async function answerTo<Value>(
  asked: Text,
  request: Promise<Value>,
  shown: (value: Value) => string | Text = () => said('check.answered'),
): Promise<Answer<Value>> {
  const evidence = (reply: string | Text) =>
    worded((t) => `${t.text(asked)}: ${typeof reply === 'string' ? reply : t.text(reply)}.`);
  try {
    const value = await request;
    return { value, evidence: evidence(shown(value)) };
  } catch (error) {
    const exception = exceptionOf(error);
    if (isRefusal(error) && !isFailing(error))
      return { exception, evidence: evidence(said('check.exception', { exception: exception ?? 0 })) };
    if (!isSilence(error)) throw error;
    return { evidence: evidence(said('check.silence')) };
  }
}

export const registers = (first: number, count = 1): Text =>
  count === 1
    ? said('check.register', { first })
    : said('check.registers', { first, last: first + count - 1 });
