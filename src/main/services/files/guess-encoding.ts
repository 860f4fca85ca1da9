import { ENCODINGS, type Encoding } from '@shared/api/sheets';

const CYRILLIC = 'абвгдежзийклмнопрстуфхцчшщьюя';
const RUSSIAN = `${CYRILLIC}ёъыэ`;

/** The letters beyond ASCII of each language that is written in the encoding. A text keeps to one language. */
const ALPHABETS: Record<Encoding, string[]> = {
  'windows-1251': [`${RUSSIAN}іїєґ`],
  'windows-1252': ['äöüß', 'àâçéèêëîïôùûœ', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöæøé'],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľĺňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  cp866: [`${RUSSIAN}єї`],
};

const COMMON_CYRILLIC = 'оеаинтсрвлкмдп';
const COMMON_SIGNS = '°№–—«»\u00a0';
const OTHER_SIGNS = '„“”‘’…§µ²³±×·•€Ø';
const MOST_WORDS_WEIGHED = 2000;

/** Without `stream`, Node reads Windows-1252 as Latin-1, and loses its dashes and quotation marks. */
export const decodeAs = (bytes: Uint8Array, encoding: Encoding): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function weightOf(char: string, alphabet: string): number {
  if (char < '\x80') return 0;
  const letter = char.toLowerCase();
  if (COMMON_SIGNS.includes(char) || COMMON_CYRILLIC.includes(letter)) return 3;
  return alphabet.includes(letter) || OTHER_SIGNS.includes(char) ? 2 : -5;
}

/** What a wrong encoding makes: mixed scripts, words of accented letters alone, capitals and signs inside a word. */
const ODDITIES = [
  /[a-z](?=\p{sc=Cyrl})|\p{sc=Cyrl}(?=[a-z])/giu,
  /(?<![a-z][À-ž]*)[À-ž](?![À-ž]*[a-z])/giu,
  /[À-ž](?=[À-ž]{2})/gu,
  /\p{Ll}(?=[^\0-\x7f])\p{Lu}/gu,
  /\p{L}[°№«»„“”‘…§²³±·•€](?=\p{L})/gu,
  // Polish and Czech letters, read as French or Italian ones where those languages never have them.
  /œ(?![uid])|[ìò](?=\p{L})|(?<!\p{L})è(?=\p{L})/giu,
];

function plausibility(text: string, alphabet: string): number {
  const oddities = ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
  return [...text].reduce((sum, char) => sum + weightOf(char, alphabet), 0) - 4 * oddities;
}

/** The encoding in which the words that are not ASCII look most like words. */
export function guessEncoding(bytes: Buffer): Encoding {
  const telling = new Set<string>();
  for (const [word] of bytes.toString('latin1').matchAll(/[a-z]{0,3}[\x80-\xff][a-z\x80-\xff]{0,40}/gi))
    if (telling.add(word).size >= MOST_WORDS_WEIGHED) break;
  const sample = Buffer.from([...telling].join(' '), 'latin1');
  const scores = ENCODINGS.map((encoding) =>
    Math.max(...ALPHABETS[encoding].map((alphabet) => plausibility(decodeAs(sample, encoding), alphabet))),
  );
  return ENCODINGS[scores.indexOf(Math.max(...scores))] ?? ENCODINGS[0];
}
