import type { DeviceView } from '@shared/api/workspace';
import { NO_VALUE } from '@shared/devices/describe';
import { UNITS } from '@shared/devices/setting';
import { useT } from '../../engine/engine';
import { Reading } from '../../live/Aged';
import { ChannelCard, Lamps, thresholdsOf } from '../../live/readings';
import { TrendCard } from '../../live/TrendCard';
import { Card, Facts, Hint, Spacer, Tiles } from '../../parts/layout';
import { describeScale, describeSensors, pitFacts } from './unit';

/** The unit cannot report these; they are the manual's. */
const FIRMWARE_IN_MANUAL = { rtd: 'V5, 0x3B889DAC', thermocouple: 'V4, 0xFCE1C8A4' };

export function PitMeLive({ device }: { device: DeviceView }) {
  const t = useT();
  const { scale, sensors } = pitFacts(device);
  const { adcStart, adcEnd, coldJunctionAdcStart, coldJunctionAdcEnd } = device.settings ?? {};
  const quantity = (value: number | null, digits: number, unit: keyof typeof UNITS) =>
    value === null ? NO_VALUE : `${t.number(value, digits)} ${t.text(UNITS[unit])}`;
  return (
    <>
      <Reading device={device} type="pit-me">
        {(live) => {
          const [channel = { state: 'fault' as const, temperature: null }] = live.channels;
          const flags = (['overflow', 'adcLow', 'adcHigh'] as const)
            .filter((flag) => live.quality[flag])
            .map((flag) => t(`pitLive.flag.${flag}`));
          return (
            <>
              <Tiles least={245}>
                <ChannelCard
                  label={t('calculator.temperature')}
                  channel={channel}
                  digits={2}
                  thresholds={thresholdsOf(device)}
                  span={scale && [scale.start, scale.end]}
                >
                  <Spacer />
                  <Lamps live={live} />
                </ChannelCard>
                <Card title={t('pitLive.measurement')}>
                  <Facts
                    facts={[
                      [t('pit.signal'), quantity(live.signal, 3, live.unit)],
                      [
                        t('pitLive.ofRange'),
                        quantity(channel.temperature === null ? null : live.percent, 2, 'percent'),
                      ],
                      [t('pitLive.loop'), quantity(live.loopCurrent, 3, 'mA')],
                      [t('range.sensor'), describeSensors(t, sensors)],
                      [t('range.range'), describeScale(t, scale)],
                      live.coldJunction && [
                        t('pit.coldJunction'),
                        quantity(live.coldJunction.temperature, 2, 'celsius'),
                      ],
                    ]}
                  />
                </Card>
                <Card title={t('pitLive.codes')}>
                  <Facts
                    facts={[
                      [t('pitLive.code'), String(live.code)],
                      [t('pitLive.adc'), String(live.adc)],
                      [t('pitLive.adcEnds'), `${adcStart} / ${adcEnd}`],
                      [t('pitLive.quality'), flags.join(', ') || t('pitLive.good')],
                      live.coldJunction && [
                        t('pitLive.coldJunctionCodes'),
                        `${live.coldJunction.code} / ${live.coldJunction.adc}`,
                      ],
                      live.coldJunction && [
                        t('pitLive.coldJunctionEnds'),
                        `${coldJunctionAdcStart} / ${coldJunctionAdcEnd}`,
                      ],
                    ]}
                  />
                </Card>
              </Tiles>
              <Hint sx={{ mt: -0.5 }}>
                {t(`pit.model.${live.model}`)}.{' '}
                {t('pitLive.firmware', { firmware: FIRMWARE_IN_MANUAL[live.model] })}
              </Hint>
            </>
          );
        }}
      </Reading>
      <TrendCard device={device} />
    </>
  );
}
