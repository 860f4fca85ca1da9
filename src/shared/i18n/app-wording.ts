import type { Message, MessageCode } from './message';
import { messages } from './messages';
import type { Language } from './text';
import { translatorFor, type Translator } from './translator';

/** A message that names a command or a flag has a twin for the screens, since its code is part of the JSON. */
function inApp(code: MessageCode): MessageCode {
  const twin = `inApp.${code}`;
  return twin in messages ? (twin as MessageCode) : code;
}

const translators = new Map<Language, Translator>();

function reworded(t: Translator): Translator {
  const translate = (code: MessageCode, params?: Message['params']) => t(inApp(code), params);
  const message = (said: Message) => t.message({ ...said, code: inApp(said.code) });
  return Object.assign(translate, t, { message });
}

export function appTranslatorFor(language: Language): Translator {
  const translator = translators.get(language) ?? reworded(translatorFor(language));
  translators.set(language, translator);
  return translator;
}
