import { Button } from '@mui/material';
import type { DeviceView, Trend } from '@shared/api/workspace';
import { describeInput } from '@shared/devices/describe';
import { UNITS } from '@shared/devices/setting';
import { CircleDot, Square } from 'lucide-react';
import { useMemo, useState } from 'react';
import { call, useT } from '../engine/engine';
import { handOver, withChosenFile } from '../engine/files';
import { useAction, useQuery, useSeries } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { MenuButton, Select } from '../parts/inputs';
import { Card, Hint } from '../parts/layout';
import { Plot } from './Plot';
import { thresholdsOf } from './readings';

const RELOAD_EVERY_MS = 60_000;
const INTERVALS_SECONDS = [1, 5, 10, 60];
const SPANS = { '600': 'live.span.tenMinutes', '3600': 'live.span.hour', '86400': 'live.span.day' } as const;

/** The engine's trend, and the readings that have come since it was fetched. */
function useTrend({ id, live, readAt, problem }: DeviceView): Trend {
  const { data: stored } = useQuery('device.trend', { id }, RELOAD_EVERY_MS);
  // A failure is a point of its own with no values, which breaks the line.
  const stamp = readAt && readAt + (problem ? 1 : 0);
  const values = problem ? [] : live?.channels.map(({ temperature }) => temperature);
  const points = useSeries(stamp, stamp && values ? { time: stamp / 1000, values } : undefined, 300);
  const channels = live?.channels.length ?? 0;
  return useMemo(() => {
    const added = points.filter(({ time }) => time > (stored?.times.at(-1) ?? 0));
    return {
      times: [...(stored?.times ?? []), ...added.map(({ time }) => time)],
      channels: Array.from({ length: channels }, (_, index) => [
        ...(stored?.channels[index] ?? []),
        ...added.map((point) => point.values[index] ?? null),
      ]),
    };
  }, [stored, points, channels]);
}

export function Recorder({ device: { id, recording } }: { device: DeviceView }) {
  const t = useT();
  const { run, problems } = useAction();
  const start = (intervalSeconds: number) => run(() => call('recording.start', { id, intervalSeconds }));
  const makeWorkbook = () =>
    withChosenFile((upload) => call('recording.toWorkbook', { upload, language: t.language })).then(handOver);
  return (
    <>
      <Problems problems={problems ?? recording?.problems} />
      {recording && !recording.problems && (
        <Mark tone="on">{t('live.rowsRecorded', { rows: recording.rows })}</Mark>
      )}
      {recording ? (
        <Button
          startIcon={<Square />}
          title={recording.path}
          onClick={() => run(() => call('recording.stop', { id }).then(handOver))}
        >
          {t('live.stopRecording')}
        </Button>
      ) : (
        <MenuButton
          label={t('live.record')}
          icon={<CircleDot />}
          items={[
            ...INTERVALS_SECONDS.map((seconds): [string, () => void] => [
              t('live.every', { interval: `${seconds} ${t.text(UNITS.second)}` }),
              () => start(seconds),
            ]),
            [t('log.toWorkbook'), () => run(makeWorkbook)],
          ]}
        />
      )}
    </>
  );
}

export function TrendCard({ device }: { device: DeviceView }) {
  const t = useT();
  const [span, setSpan] = useState<keyof typeof SPANS>('86400');
  const trend = useTrend(device);
  const actions = (
    <>
      <Hint>{t('live.zoomHint')}</Hint>
      <Select
        bare
        label={t('live.period')}
        width={120}
        value={span}
        onChange={setSpan}
        options={Object.entries(SPANS).map(([seconds, code]) => [seconds as typeof span, t(code)])}
      />
      <Recorder device={device} />
    </>
  );
  return (
    <Card title={t('live.trend')} actions={actions} sx={{ pb: 0.5, gap: 0 }}>
      <Plot
        trend={trend}
        labels={trend.channels.map((_, index) => describeInput(t, device.target.type, index + 1))}
        thresholds={thresholdsOf(device)}
        lastSeconds={Number(span)}
      />
    </Card>
  );
}
