import type { DeviceView } from '@shared/api/workspace';
import type { PitMeModel } from '@shared/devices/pit-me/live';
import { ageShownBy } from '@shared/devices/pit-me/calibration';
import { scaleFrom, type Scale } from '@shared/devices/pit-me/database';
import { sensorsMatching } from '@shared/devices/pit-me/profile';
import type { Translator } from '@shared/i18n/translator';
import type { Curve } from '@shared/sensors/curves';
import { sensorName } from '@shared/sensors/name';

/** What the latest poll says about a unit. */
export function pitFacts({ live: anyLive, settings = {}, facts = {}, identity }: DeviceView) {
  const live = anyLive?.type === 'pit-me' ? anyLive : undefined;
  const model = live?.model ?? (identity?.model as PitMeModel | undefined) ?? 'rtd';
  const celsius = live?.channels[0]?.temperature ?? undefined;
  const scale = scaleFrom({ start: Number(settings.rangeStart), end: Number(settings.rangeEnd) }, facts);
  const sensors =
    celsius !== undefined && typeof live?.signal === 'number'
      ? sensorsMatching(model, celsius, live.signal)
      : [];
  return { live, model, celsius, scale, sensors, age: live && ageShownBy(settings, live) };
}

export function describeSensors(t: Translator, sensors: Curve[]): string {
  const names = sensors.map((sensor) => sensorName(t, sensor)).join(', ');
  return sensors.length === 1
    ? names
    : t(sensors.length === 0 ? 'range.unrecognised' : 'range.ambiguous', { names });
}

export const describeScale = (t: Translator, scale: Scale | undefined): string =>
  scale ? `${t.number(scale.start)}..${t.number(scale.end)} °C` : t('range.inDoubt');
