import { Box, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeChannel, NO_VALUE } from '@shared/devices/describe';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Aged } from '../live/Aged';
import { Column, Row } from '../parts/layout';

/** A value to be read from where the hands are. A fault is a word, and takes less size. */
export const Figure = ({ label, children, ...rest }: { label: string; children: string }) => (
  <Box component="dl" sx={{ m: 0, minWidth: 0 }}>
    <Typography component="dt">{label}</Typography>
    <Typography
      component="dd"
      {...rest}
      sx={{
        display: 'flex',
        alignItems: 'center',
        minHeight: 40,
        fontSize: /^[-−]?\d/.test(children) ? 34 : 16,
        fontWeight: 650,
        lineHeight: 1.15,
        fontVariantNumeric: 'tabular-nums',
      }}
    >
      {children}
    </Typography>
  </Box>
);

interface Props {
  device: DeviceView;
  /** The one thing to do. */
  task?: ReactNode;
  /** Something beside it states the age of an old reading. */
  unlabelled?: boolean;
  /** Figures from the unit's last reading. */
  children: ReactNode;
}

/** Heads a step: what to do now, beside what the unit reads now. */
export const Now = ({ device, task, unlabelled, children }: Props) => (
  <Box
    sx={{
      display: 'grid',
      gridAutoFlow: 'column',
      gridAutoColumns: 'minmax(0, 1fr)',
      alignItems: 'center',
      gap: 3,
      px: 2,
      py: 1,
      borderRadius: 1,
      borderLeft: 4,
      borderColor: 'primary.main',
      bgcolor: 'background.default',
    }}
  >
    {task && <div>{task}</div>}
    <Column data-now sx={{ gap: 0 }}>
      <Aged device={device} unlabelled={unlabelled}>
        <Row sx={{ columnGap: 4 }}>{children}</Row>
      </Aged>
    </Column>
  </Box>
);

/** The same, with the unit's temperatures. */
export function LiveChannels({ digits, ...now }: Omit<Props, 'children'> & { digits?: number }) {
  const t = useT();
  const channels = now.device.live?.channels ?? [];
  const labelOf = (index: number) =>
    channels.length > 1 ? t('channel.numbered', { number: index + 1 }) : t('wizard.readsNow');
  return (
    <Now {...now}>
      {channels.length === 0 && <Figure label={labelOf(0)}>{NO_VALUE}</Figure>}
      {channels.map((channel, index) => (
        <Figure key={index} label={labelOf(index)}>
          {describeChannel(t, channel, digits)}
        </Figure>
      ))}
    </Now>
  );
}
