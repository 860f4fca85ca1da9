import { Box, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeChannel } from '@shared/devices/describe';
import type { Threshold } from '@shared/devices/description';
import { headroomOf } from '@shared/devices/headroom';
import type { Channel, Live } from '@shared/devices/live';
import { DEVICES } from '@shared/devices/registry';
import { clamp } from '@shared/numbers';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';

import { Mark } from '../parts/feedback';
import { Card, Hint, Row } from '../parts/layout';

export const thresholdsOf = ({ target, settings = {} }: DeviceView): Threshold[] =>
  DEVICES[target.type].thresholds?.(settings) ?? [];

function Margin({
  celsius,
  thresholds,
  span,
}: {
  celsius: number;
  thresholds: Threshold[];
  span?: [number, number];
}) {
  const t = useT();
  const limits = thresholds.map((threshold) => threshold.celsius);
  const [start, end] = span ?? [Math.min(0, celsius, ...limits), Math.max(celsius, ...limits, 1) * 1.1];
  const at = (value: number) => `${clamp((value - start) / (end - start), 0, 1) * 100}%`;
  const { severity: passed, messages } = headroomOf(celsius, thresholds);
  return (
    <>
      <Box
        aria-hidden
        sx={{ position: 'relative', height: 8, my: 0.25, bgcolor: 'divider', borderRadius: 0.5 }}
      >
        <Box
          style={{ width: at(celsius) }}
          sx={{ height: 1, borderRadius: 0.5, bgcolor: `${passed ?? 'primary'}.main` }}
        />
        {thresholds.map(({ key, celsius: limit, severity }) => (
          <Box
            key={key}
            style={{ left: at(limit) }}
            sx={{ position: 'absolute', top: -3, width: 2, height: 14, bgcolor: `${severity}.main` }}
          />
        ))}
      </Box>
      {messages.map((message) => (
        <Hint key={message.code}>{t.message(message)}</Hint>
      ))}
    </>
  );
}

export function ChannelCard({
  label,
  channel,
  thresholds = [],
  span,
  digits = 0,
  children,
}: {
  label: string;
  channel: Channel;
  thresholds?: Threshold[];
  span?: [number, number];
  digits?: number;
  children?: ReactNode;
}) {
  const t = useT();
  const { temperature, state, hot } = channel;
  const color = state === 'off' ? 'text.secondary' : state !== 'ok' || hot ? 'error.main' : undefined;
  return (
    <Card title={label} sx={{ gap: 0.25 }}>
      <Typography
        data-reading
        sx={{
          fontSize: temperature === null ? 15 : digits > 0 ? 44 : 30,
          fontWeight: 600,
          minHeight: 40,
          display: 'flex',
          alignItems: 'center',
          lineHeight: 1.15,
          color,
          overflowWrap: 'anywhere',
          whiteSpace: temperature === null ? undefined : 'nowrap',
        }}
      >
        {describeChannel(t, channel, digits)}
      </Typography>
      {temperature !== null && (thresholds.length > 0 || span) && (
        <Margin celsius={temperature} thresholds={thresholds} span={span} />
      )}
      {children}
    </Card>
  );
}

export function Lamps({ live }: { live: Live }) {
  const t = useT();
  return (
    <Row as="ul" aria-label={t('live.relays')} sx={{ m: 0, p: 0, listStyle: 'none' }}>
      {DEVICES[live.type].alarmLabels.map((label, index) => (
        <Box
          component="li"
          key={index}
          sx={{
            px: 1.25,
            py: 0.5,
            display: 'flex',
            border: 1,
            borderRadius: 1,
            bgcolor: 'background.paper',
            borderColor: live.alarms[index] ? 'warning.main' : 'divider',
          }}
        >
          <Mark tone={live.alarms[index] ? 'warn' : 'off'}>
            {t.text(label)}: {t(live.alarms[index] ? 'value.on' : 'value.off')}
          </Mark>
        </Box>
      ))}
    </Row>
  );
}
