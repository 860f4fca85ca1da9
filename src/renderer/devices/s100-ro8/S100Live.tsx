import type { DeviceView } from '@shared/api/workspace';
import { hasBit, hexWord } from '@shared/bytes';
import { describeIdentity } from '@shared/devices/describe';
import { STATUS_BITS } from '@shared/devices/s100-ro8/status';
import { useT } from '../../engine/engine';
import { Reading } from '../../live/Aged';
import { Recorder } from '../../live/TrendCard';
import { Mark, Problems } from '../../parts/feedback';
import { Card, Column, Facts, Hint, Tiles } from '../../parts/layout';
import { OutputPanel } from './OutputPanel';

const TONES = { unfit: 'bad', attention: 'warn', none: 'on' } as const;

export function S100Live({ device }: { device: DeviceView }) {
  const t = useT();
  return (
    <Reading device={device} type="s100-ro8">
      {({ status, moduleTemperature, lamps }) => (
        <>
          <Card title={t('outputs.title')} actions={<Recorder device={device} />}>
            <OutputPanel device={device} />
          </Card>
          {Number(device.settings?.watchdogSeconds) > 0 && (
            <Problems severity="info" problems={[{ code: 's100.watchdogMasked' }]} />
          )}
          <Tiles least={320}>
            <Card title={t('report.state')}>
              <Column sx={{ gap: 0.4 }}>
                {STATUS_BITS.map(({ bit, label, level }) => (
                  <Mark key={bit} tone={hasBit(status, bit) ? TONES[level ?? 'none'] : 'off'}>
                    D{bit} {t.text(label)}: {t(hasBit(status, bit) ? 'app.yes' : 'app.no')}
                  </Mark>
                ))}
              </Column>
            </Card>
            <Card title={t('outputs.module')}>
              <Facts
                facts={[
                  ...describeIdentity(t, device.identity ?? {}),
                  [t('outputs.temperature'), String(moduleTemperature)],
                  [t('outputs.lamps'), hexWord(lamps)],
                ]}
              />
              <Hint>{t('outputs.asRead')}</Hint>
            </Card>
          </Tiles>
        </>
      )}
    </Reading>
  );
}
