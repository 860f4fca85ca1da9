import type { Change, ChangeResult } from '../api/writing';
import type { Translator } from '../i18n/translator';
import { describeDialect } from '../line';
import { DEMO_PORT } from '../port';
import { formatValue } from './format-value';
import type { Channel, Identity, Live } from './live';
import { DEVICES, findSetting, type DeviceType } from './registry';
import { UNITS, type SettingValue } from './setting';
import type { Target } from './target';

export const NO_VALUE = '—';

export type Fact = [label: string, value: string];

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
  { key, from, odd, to, status, readBack }: Change & Partial<ChangeResult>,
) {
  const value = (each: SettingValue | undefined) => describeValue(t, type, key, each);
  const surprise = readBack !== undefined && (status === 'failed' || status === 'unverifiable');
  return {
    label: describeLabel(t, type, key),
    from: odd === undefined ? value(from) : t('value.odd', { raw: odd }),
    to: value(to),
    outcome: surprise
      ? t(status === 'failed' ? 'status.failedHolding' : 'status.sentHolding', { value: value(readBack) })
      : status && t(`status.${status}`),
  };
}

/** A fault is a word, never a number. */
export function describeChannel(
  t: Translator,
  { state, temperature, hot }: Channel,
  digits?: number,
): string {
  if (temperature !== null) return `${t.number(temperature, digits)} °C`;
  return state === 'ok' ? t(hot ? 'channel.ptcHot' : 'channel.ptcNormal') : t(`channel.${state}`);
}

export const describeIdentity = (t: Translator, identity: Identity): Fact[] =>
  (Object.entries(identity) as [keyof Identity, unknown][]).map(([key, value]) => [
    t(`identity.${key}`),
    value === 'rtd' || value === 'thermocouple' ? t(`pit.model.${value}`) : String(value),
  ]);

export function describeLive(t: Translator, live: Live): Fact[] {
  const onOff = (on: boolean) => t(on ? 'value.on' : 'value.off');
  const facts: Fact[] = [
    ...live.channels.map((channel, index): Fact => [
      t('channel.numbered', { number: index + 1 }),
      describeChannel(t, channel),
    ]),
    ...DEVICES[live.type].alarmLabels.map((label, index): Fact => [
      t.text(label),
      onOff(live.alarms[index] ?? false),
    ]),
  ];
  if (live.type === 'pit-me' && live.signal !== null)
    facts.push([t('pit.signal'), `${t.number(live.signal)} ${t.text(UNITS[live.unit])}`]);
  if (live.type === 'pit-me' && live.coldJunction)
    facts.push([t('pit.coldJunction'), `${t.number(live.coldJunction.temperature)} °C`]);
  if (live.type === 's100-ro8')
    facts.push(
      ...live.outputs.map((on, index): Fact => [
        describeLabel(t, live.type, `output${index + 1}`),
        onOff(on),
      ]),
    );
  if (live.type === 'tr600') facts.push([t('tr600.errorNumber'), String(live.errorNumber)]);
  return facts;
}
