import { Box, Button, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { NO_VALUE } from '@shared/devices/describe';
import { isMeasured, isOutdated, plannedPoints, type Checking } from '@shared/devices/pit-me/checking';
import {
  loopError,
  pointPasses,
  readingError,
  type CheckPoint,
  type Measuring,
} from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { describeReading } from '@shared/report/pit-me/verification';
import { CURVES } from '@shared/sensors/curves';
import type { ComponentProps } from 'react';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';

import { useAge } from '../../live/use-age';
import { Mark, Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Hint } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { Figure, LiveChannels } from '../../wizard/Now';

export type LoopField = (
  row: number,
) => Pick<ComponentProps<typeof TextInput>, 'value' | 'error' | 'onChange'>;

interface Props {
  device: DeviceView;
  measuring: Measuring;
  checking: Checking;
  /** What to do with the cold-junction input, where there is one. */
  coldJunctionHint: string;
  record(row: number): Promise<unknown>;
  /** Absent where loop currents are not entered. */
  loopField?: LoopField;
}

/** One pass over the points: what to apply, what the unit read, and the error. */
export function PassTable({ device, measuring, checking, coldJunctionHint, record, loopField }: Props) {
  const t = useT();
  const { run, busy, problems } = useAction();
  const { fresh } = useAge(device);

  const outdated = isOutdated(checking, device.settings);
  const rows: Checking['rows'] = outdated ? plannedPoints(checking) : checking.rows;
  const next = rows.findIndex((row) => !isMeasured(row));

  const present = rows[next];
  const signalOf = ({ signal }: CheckPoint) =>
    `${t.number(signal, 3)} ${t.text(UNITS[CURVES[measuring.sensor].unit])}`;
  const task = present ? (
    <Figure
      label={t('wizard.applyPoint', {
        point: next + 1,
        points: rows.length,
        celsius: t.number(present.celsius),
      })}
    >
      {signalOf(present)}
    </Figure>
  ) : (
    <Typography sx={{ fontSize: 16, fontWeight: 650 }}>{t('wizard.allTaken')}</Typography>
  );

  const cells = rows.map((row, index) => {
    const point = isMeasured(row) ? row : undefined;
    const ok = point && pointPasses(point, measuring, row.isColdJunction);
    const name = row.isColdJunction
      ? t('verify.coldJunctionRow')
      : `${t.number(row.milliamps)} ${t.text(UNITS.mA)}`;
    const error = point && readingError(point, measuring);
    const ofLoop = point && loopError(point);
    return [
      <Box
        key="name"
        aria-current={index === next || undefined}
        sx={{ whiteSpace: row.isColdJunction ? undefined : 'nowrap' }}
      >
        {name}
      </Box>,
      t.number(row.celsius),
      <span key="signal" data-signal style={{ whiteSpace: 'nowrap' }}>
        {signalOf(row)}
      </span>,
      <Button
        key="record"
        variant={index === next ? 'contained' : 'text'}
        disabled={!fresh}
        onClick={() => busy || run(() => record(index))}
      >
        {t('verification.record')}
      </Button>,
      point ? describeReading(t, point) : NO_VALUE,
      error === undefined ? NO_VALUE : t.number(error, 3),
      ...(loopField
        ? [
            <TextInput
              key="loop"
              bare
              label={`${t('verify.loopCurrent')}, ${name}`}
              width={130}
              unit={ofLoop !== undefined && `${t.number(ofLoop, 2)} %`}
              {...loopField(index)}
            />,
          ]
        : []),
      point && (
        <Mark key="result" tone={ok ? 'good' : 'bad'}>
          {t(ok ? 'verify.pass' : 'verify.fail')}
        </Mark>
      ),
    ];
  });
  return (
    <>
      <LiveChannels device={device} digits={2} task={task} />
      {present?.isColdJunction && <Typography>{coldJunctionHint}</Typography>}
      {outdated && <Problems severity="warning" problems={[{ code: 'verification.outdated' }]} />}
      <PlainTable
        label={t('verification.title')}
        sx={{
          '& td': { py: 0.25, px: 0.5 },
          '& th': { px: 0.5 },
          '& tr:has([aria-current])': { bgcolor: 'action.selected', '& td': { fontWeight: 700 } },
        }}
        headings={[
          t('verify.point'),
          '°C',
          t('verification.apply'),
          '',
          t('verify.reading'),
          t('verify.error'),
          ...(loopField ? [t('verification.loopOptional')] : []),
          t('verify.result'),
        ]}
        rows={cells}
      />
      <Problems problems={problems} />
      <Hint>
        {t('verification.how')}{' '}
        {rows.some((row) => row.isColdJunction) && !present?.isColdJunction && coldJunctionHint}
      </Hint>
    </>
  );
}
