import type { Change, ChangeResult } from '../api/writing';
import type { Translator } from '../i18n/translator';
import { describeDialect } from '../line';
import { DEMO_PORT } from '../port';
import type { Fact } from './description';
import { formatValue } from './format-value';
import type { Channel, Identity, Live } from './live';
import { DEVICES, findSetting, inputNameOf, type DeviceType } from './registry';
import type { SettingValue } from './setting';
import type { Target } from './target';

export const NO_VALUE = '—';

export type { Fact };

export function describeTarget(t: Translator, target: Target, name?: string): string {
  const device = `${t.text(DEVICES[target.type].name)} #${target.address}`;
  return `${name ? `${name}, ` : ''}${device} (${target.port === DEMO_PORT ? t('device.virtual') : target.port}, ${describeDialect(target)})`;
}

export function describeLabel(t: Translator, type: DeviceType, key: string): string {
  const spec = findSetting(type, key);
  return spec ? t.text(spec.label) : key;
}

export function describeValue(
  t: Translator,
  type: DeviceType,
  key: string,
  value: SettingValue | undefined,
): string {
  const spec = findSetting(type, key);
  return value === undefined ? NO_VALUE : spec ? formatValue(t, spec, value) : String(value);
}

export function describeChange(
  t: Translator,
  type: DeviceType,
  { key, from, odd, to, status, readBack, unconfirmed }: Change & Partial<ChangeResult>,
) {
  const value = (each: SettingValue | undefined) => describeValue(t, type, key, each);
  const surprise = readBack !== undefined && (status === 'failed' || status === 'unverifiable');
  return {
    label: describeLabel(t, type, key),
    from: odd === undefined ? value(from) : t('value.odd', { raw: odd }),
    to: value(to),
    outcome: unconfirmed
      ? t('status.unconfirmed')
      : surprise
        ? t(status === 'failed' ? 'status.failedHolding' : 'status.sentHolding', { value: value(readBack) })
        : status && t(`status.${status}`),
  };
}

/** "Channel 2", or "Sensor 2" where the type's manual says so. */
export const describeInput = (t: Translator, type: DeviceType, number: number): string =>
  `${t.text(inputNameOf(type))} ${number}`;

/** A fault is a word, never a number. */
export function describeChannel(
  t: Translator,
  { state, temperature, hot, outOfRange }: Channel,
  digits?: number,
): string {
  if (temperature !== null) return `${t.number(temperature, digits)} °C`;
  if (outOfRange) return t(outOfRange === 'over' ? 'channel.overRange' : 'channel.underRange');
  return state === 'ok' ? t(hot ? 'channel.ptcHot' : 'channel.ptcNormal') : t(`channel.${state}`);
}

function describeModel(t: Translator, model: string): string {
  const name = Object.values(DEVICES)
    .flatMap(({ modelNames = {} }) => Object.entries(modelNames))
    .find(([each]) => each === model);
  return name ? t(name[1]) : model;
}

export const describeIdentity = (t: Translator, identity: Identity): Fact[] =>
  (Object.entries(identity) as [keyof Identity, unknown][]).map(([key, value]) => [
    t(`identity.${key}`),
    key === 'model' ? describeModel(t, String(value)) : String(value),
  ]);

export function describeLive(t: Translator, live: Live): Fact[] {
  const device = DEVICES[live.type];
  return [
    ...live.channels.map((channel, index): Fact => [
      describeInput(t, live.type, index + 1),
      describeChannel(t, channel),
    ]),
    ...device.alarmLabels.map((label, index): Fact => [
      t.text(label),
      t(live.alarms[index] ? 'value.on' : 'value.off'),
    ]),
    ...(device.liveFacts?.(t, live) ?? []),
  ];
}
