import { readdirSync } from 'node:fs';
import { inProject } from './project.js';

/** Every folder of descriptions is a type, so a new one is held to the rule from its first day. */
const TYPES = readdirSync(inProject('src/shared/devices'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'unknown')
  .map(({ name }) => name);

/** Whole words only, however a name is cased: `pit.signal`, `isPitMe` and `TR-100M`, but not `pitch`. */
function spellingsOf(type) {
  const words = new Set([type.split('-')[0], type.replaceAll('-', '')]);
  return [...words].flatMap((word) => {
    const lower = word.replace(/(?<=[a-z])(?=\d)/g, '-?');
    return [
      `(?<![A-Za-z])${lower}(?![a-z])`,
      `${lower[0].toUpperCase()}${lower.slice(1)}(?![a-z])`,
      `(?<![A-Z])${lower.toUpperCase()}(?![A-Z])`,
    ];
  });
}

const NAME = `/${TYPES.flatMap(spellingsOf).join('|')}/`;

/** ESLint's settings. An import's path is a literal too. Comments may name a type, since they give reasons. */
export const typeNamesStayHome = {
  files: ['src/**/*.{ts,tsx}'],
  ignores: [
    ...TYPES.flatMap((type) => [`**/${type}/**`, `**/${type}.*`, `**/${type}-*`]),
    '**/{registry,name-registry}.{ts,tsx}',
    'src/shared/i18n/messages/**',
  ],
  rules: {
    'no-restricted-syntax': [
      'error',
      ...[
        `:matches(Identifier, PrivateIdentifier, JSXIdentifier)[name=${NAME}]`,
        `:matches(Literal, JSXText)[raw=${NAME}]`,
        `TemplateElement[value.raw=${NAME}]`,
      ].map((selector) => ({
        selector,
        message:
          "A device type is named only in its own files and the registries. Ask the type's description, driver or screens.",
      })),
    ],
  },
};
