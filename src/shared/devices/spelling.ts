const CYRILLIC = 'авекмнорстухіё';
const LATIN_TWINS = 'abekmhopctyxie';

/**
 * Reduces a name to what a person would call the same name: case, spaces and punctuation go, and
 * Cyrillic letters become the Latin ones that they look like, since "ТР" and "TP" are typed interchangeably.
 */
export const foldName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%+]|º/gu, '')
    .replace(/[а-яіё]/g, (letter) => LATIN_TWINS[CYRILLIC.indexOf(letter)] ?? letter);

export const words = (list: string): string[] => list.trim().split(/\s+/);

export const phrases = (list: string): string[] => list.trim().split(/\s*,\s*/);

/** Says whether a text is one of these phrases, in any spelling. */
export function isOneOf(list: string): (text: string) => boolean {
  const folded = new Set(phrases(list).map(foldName));
  return (text) => folded.has(foldName(text));
}
