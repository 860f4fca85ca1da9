import type { Translator } from '../i18n/translator';
import type { Curve } from './curves';

export const sensorName = (t: Translator, { id, gostName }: Curve): string =>
  t.language === 'en' ? id : gostName;
