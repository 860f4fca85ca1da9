import type { DeviceView } from '@shared/api/workspace';
import type { Threshold } from '@shared/devices/description';
import { sensorLabel, sensorsOf, SIX } from '@shared/devices/tr600/settings';
import { useT } from '../../engine/engine';
import { useQuery } from '../../engine/hooks';
import { Reading } from '../../live/Aged';
import { ChannelCard, Lamps } from '../../live/readings';
import { TrendCard } from '../../live/TrendCard';
import { Hint, Spacer, Tiles } from '../../parts/layout';
import { usePlan } from './use-plan';

export function Tr600Live({ device }: { device: DeviceView }) {
  const t = useT();
  const { plan } = usePlan(device);
  const { data: extremes = [] } = useQuery('device.extremes', { id: device.id }, 1500);
  const plannedLimits = (sensor: number) =>
    SIX.flatMap((relay): Threshold[] => {
      const celsius = plan[`relay${relay}Limit`];
      if (typeof celsius !== 'number' || !sensorsOf(plan[`relay${relay}Sensor`] ?? relay).includes(sensor))
        return [];
      const label = t('plan.limitOf', { relay });
      return [
        {
          key: label,
          label: [label, label, label],
          celsius,
          side: Number(plan[`relay${relay}Function`]) >= 3 ? 'below' : 'above',
          severity: 'warning',
        },
      ];
    });
  return (
    <>
      <Reading device={device} type="tr600">
        {(live) => (
          <>
            <Tiles least={118}>
              {live.channels.map((channel, index) => (
                <ChannelCard
                  key={index}
                  label={t.text(sensorLabel(index + 1))}
                  channel={channel}
                  thresholds={plannedLimits(index + 1)}
                >
                  <Spacer />
                  {extremes[index] && <Hint>{t('live.extremes', extremes[index])}</Hint>}
                </ChannelCard>
              ))}
            </Tiles>
            <Lamps live={live} />
            <Hint sx={{ mt: -0.5 }}>
              {t('tr600.errorNumber')}: <b>{live.errorNumber}</b>.{' '}
              {t(device.target.address === 0 ? 'live.listenedTo' : 'live.polled')}
            </Hint>
          </>
        )}
      </Reading>
      <TrendCard device={device} />
    </>
  );
}
