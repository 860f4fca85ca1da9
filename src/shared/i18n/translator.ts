import { createInstance } from 'i18next';
import type { Message, MessageCode, Params } from './message';
import { messages } from './messages';
import { CHANNEL, LANGUAGES, type Language, type Text } from './text';

export interface Translator {
  (code: MessageCode, params?: Params): string;
  language: Language;
  text(text: Text): string;
  message(message: Message): string;
  /** With the language's decimal mark; `digits` fixes the number of decimals. */
  number(value: number, digits?: number): string;
  dateTime(time: string | number): string;
}

const translators = new Map<Language, Translator>();

export function translatorFor(language: Language): Translator {
  const translator = translators.get(language) ?? createTranslator(language);
  translators.set(language, translator);
  return translator;
}

function createTranslator(language: Language): Translator {
  const column = LANGUAGES.indexOf(language);
  const text = (texts: Text) => texts[column] ?? texts[0];
  const number = (value: number, digits?: number) => {
    const written = digits === undefined ? String(value) : value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
    return language === 'en' ? written : written.replace('.', ',');
  };

  const i18n = createInstance();
  void i18n.init({
    lng: language,
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    interpolation: {
      // React and the report's templates escape text themselves.
      escapeValue: false,
      // An audit that an earlier version stored has messages without these.
      defaultVariables: {
        input: text(CHANNEL),
        cause: text(messages['cause.unknown']),
        remedy: text(messages['bus.checkRequest']),
      },
    },
    resources: {
      [language]: {
        translation: Object.fromEntries(Object.entries(messages).map(([code, texts]) => [code, text(texts)])),
      },
    },
  });

  const written = (value: Params[string]) =>
    typeof value === 'number' ? number(value) : typeof value === 'string' ? value : text(value);
  const translate = (code: MessageCode, params: Params = {}): string =>
    i18n.t(code, {
      replace: Object.fromEntries(Object.entries(params).map(([name, value]) => [name, written(value)])),
    });
  const message = ({ code, params, at }: Message): string =>
    (at ? `${message(at)}: ` : '') + translate(code, params);
  const dates = new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
    dateStyle: 'medium',
    timeStyle: 'medium',
  });

  return Object.assign(translate, {
    language,
    text,
    message,
    number,
    dateTime: (time: string | number) => dates.format(new Date(time)),
  });
}
