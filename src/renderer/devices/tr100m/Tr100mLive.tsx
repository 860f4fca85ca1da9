import type { DeviceView } from '@shared/api/workspace';
import type { Threshold } from '@shared/devices/description';
import type { SettingValue } from '@shared/devices/setting';
import type { Exceeded } from '@shared/devices/tr100m/live';
import { exceededLabel } from '@shared/devices/tr100m/readout';
import { NO_HIGHEST } from '@shared/devices/tr100m/registers';
import type { Translator } from '@shared/i18n/translator';
import { useT } from '../../engine/engine';
import { Reading } from '../../live/Aged';
import { ChannelCard, Lamps, thresholdsOf } from '../../live/readings';
import { TrendCard } from '../../live/TrendCard';
import { Mark } from '../../parts/feedback';
import { Hint, Spacer, Tiles } from '../../parts/layout';

const HIGHEST_AFTER_BREAK = 999;

export function describeHighest(t: Translator, value: SettingValue | undefined): string {
  if (value === HIGHEST_AFTER_BREAK) return t('highest.afterBreak');
  return typeof value === 'number' && value !== NO_HIGHEST ? `${t.number(value)} °C` : t('highest.none');
}

function ExceededMark({ exceeded }: { exceeded?: Exceeded }) {
  const t = useT();
  const thresholds = exceededLabel(exceeded);
  return (
    thresholds && <Mark tone={exceeded?.trip ? 'bad' : 'warn'}>{t('tr100m.exceeded', { thresholds })}</Mark>
  );
}

export function Tr100mLive({ device }: { device: DeviceView }) {
  const t = useT();
  const { settings = {} } = device;
  const drivesFan = (channel: number) =>
    channel === 4 ? settings.fanMode !== 'channels-1-3' : settings.fanMode !== 'channel-4';
  const thresholdsFor = (channel: number): Threshold[] =>
    thresholdsOf(device).filter(({ key }) => key !== 'fanTemperature' || drivesFan(channel));
  return (
    <>
      <Reading device={device} type="tr100m">
        {(live) => (
          <>
            <Tiles least={170}>
              {live.channels.map((channel, index) => (
                <ChannelCard
                  key={index}
                  label={t('channel.numbered', { number: index + 1 })}
                  channel={channel}
                  thresholds={thresholdsFor(index + 1)}
                >
                  <ExceededMark exceeded={live.exceeded[index]} />
                  <Spacer />
                  {channel.state !== 'off' && channel.hot === undefined && (
                    <Hint>
                      {String(settings[`ch${index + 1}Sensor`])} ·{' '}
                      {t('highest.short', { value: describeHighest(t, settings[`ch${index + 1}Highest`]) })}
                    </Hint>
                  )}
                </ChannelCard>
              ))}
            </Tiles>
            <Lamps live={live} />
          </>
        )}
      </Reading>
      <TrendCard device={device} />
    </>
  );
}
