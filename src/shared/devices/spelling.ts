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
