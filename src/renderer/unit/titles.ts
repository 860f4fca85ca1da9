import type { Entry } from '@shared/desk/roll';
import type { DeviceView } from '@shared/api/workspace';
import { DEVICES } from '@shared/devices/registry';
import type { Translator } from '@shared/i18n/translator';
import { DEMO_PORT } from '@shared/port';

export const deviceTitle = (t: Translator, { name, target }: DeviceView): string =>
  name ?? t.text(DEVICES[target.type].name);

export const portTitle = (t: Translator, port: string): string =>
  port === DEMO_PORT ? t('bench.title') : port;

export const entryTitle = (t: Translator, { unit, row }: Entry): string =>
  unit ? deviceTitle(t, unit) : row?.name?.trim() || t.text(DEVICES[row?.type ?? 'unknown'].name);
