/** A look is a language, a theme and a width, named like `ru-dark-1024`. */
export function lookNamed(name) {
  const [language, theme, width] = name.split('-');
  return { name, language, theme, viewport: { width: Number(width), height: 768 } };
}

export const USUAL_LOOKS = ['en-light-1366', 'ru-dark-1024', 'uk-light-1024'].map(lookNamed);
