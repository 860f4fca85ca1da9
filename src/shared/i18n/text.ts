export const LANGUAGES = ['en', 'ru', 'uk'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The three languages stand side by side, so that a text cannot be added or changed in only one. */
export type Text = readonly [en: string, ru: string, uk: string];

export type Catalog = Record<string, Text>;

/** What `{{input}}` stands for in a message that is given no other name for it. */
export const CHANNEL: Text = ['Channel', 'Канал', 'Канал'];

/** For names that no language changes, such as "Pt100". */
export const untranslated = (name: string): Text => [name, name, name];

export const joinTexts = (texts: Text[], separator: string): Text => [
  texts.map((text) => text[0]).join(separator),
  texts.map((text) => text[1]).join(separator),
  texts.map((text) => text[2]).join(separator),
];

export function languageOf(locale: string | undefined): Language {
  return LANGUAGES.find((language) => locale?.toLowerCase().startsWith(language)) ?? 'en';
}
