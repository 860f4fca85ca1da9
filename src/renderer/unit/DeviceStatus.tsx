import type { DeviceView } from '@shared/api/workspace';
import { describeChannel } from '@shared/devices/describe';
import { DEVICES } from '@shared/devices/registry';

import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';

/** The one thing most worth knowing about a device. */
export function DeviceStatus({
  device: { target, live, problem, pendingRoute },
  paused,
}: {
  device: DeviceView;
  paused: boolean;
}) {
  const t = useT();
  if (target.type === 'unknown' || paused) return <Mark tone="plain">{t('state.notPolled')}</Mark>;
  if (problem) return <Mark tone="bad">{t('state.silent')}</Mark>;
  if (!live) return <Mark tone="plain">{t('state.notRead')}</Mark>;
  if (live.type === 'tr100m' && live.remoteControl) return <Mark tone="bad">{t('state.unprotected')}</Mark>;
  if (pendingRoute) return <Mark tone="wait">{t('state.pending')}</Mark>;
  if (live.type === 's100-ro8')
    return <Mark tone="good">{t('state.outputsOn', { on: live.outputs.filter(Boolean).length })}</Mark>;

  const faulty = live.channels.find(({ state }) => state !== 'ok' && state !== 'off');
  if (faulty) return <Mark tone="warn">{describeChannel(t, faulty)}</Mark>;
  const hottest = live.channels
    .filter(({ state }) => state === 'ok')
    .toSorted((a, b) => (b.temperature ?? -999) - (a.temperature ?? -999))[0];
  const reading = hottest ? describeChannel(t, hottest, live.type === 'pit-me' ? 1 : 0) : t('channel.off');
  const alarm = DEVICES[live.type].alarmLabels[live.alarms.indexOf(true)];
  return <Mark tone={alarm ? 'warn' : 'good'}>{alarm ? `${reading}, ${t.text(alarm)}` : reading}</Mark>;
}
