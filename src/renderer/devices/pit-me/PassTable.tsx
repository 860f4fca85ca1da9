import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { describeChannel, NO_VALUE } from '@shared/devices/describe';
import { isMeasured, isOutdated, plannedPoints, type Checking } from '@shared/devices/pit-me/checking';
import { loopError, pointPasses, readingError, type Measuring } from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { describeReading } from '@shared/report/pit-me/verification';
import { CURVES } from '@shared/sensors/curves';
import type { ComponentProps } from 'react';
import { useT } from '../../engine/engine';
import { useAction } from '../../engine/hooks';
import { Aged } from '../../live/Aged';
import { useAge } from '../../live/use-age';
import { Mark, Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Hint } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';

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
  const channel = device.live?.channels[0];
  const outdated = isOutdated(checking, device.settings);
  const rows: Checking['rows'] = outdated ? plannedPoints(checking) : checking.rows;
  const next = rows.findIndex((row) => !isMeasured(row));

  const cells = rows.map((row, index) => {
    const point = isMeasured(row) ? row : undefined;
    const ok = point && pointPasses(point, measuring, row.isColdJunction);
    const name = row.isColdJunction
      ? t('verify.coldJunctionRow')
      : `${t.number(row.milliamps)} ${t.text(UNITS.mA)}`;
    const error = point && readingError(point, measuring);
    const ofLoop = point && loopError(point);
    return [
      name,
      t.number(row.celsius),
      <b key="signal" data-signal style={{ whiteSpace: 'nowrap' }}>
        {t.number(row.signal, 3)} {t.text(UNITS[CURVES[measuring.sensor].unit])}
      </b>,
      <Button
        key="record"
        variant={index === next ? 'contained' : 'outlined'}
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
      <Hint>
        {t('verification.how')} {rows.some((row) => row.isColdJunction) && coldJunctionHint}{' '}
        <Aged device={device} inline>
          <b>
            {t('scale.now')}: {channel ? describeChannel(t, channel, 2) : NO_VALUE}
          </b>
        </Aged>
      </Hint>
      {outdated && <Problems severity="warning" problems={[{ code: 'verification.outdated' }]} />}
      <PlainTable
        label={t('verification.title')}
        sx={{ '& td': { py: 0.25, px: 0.75 }, '& th': { px: 0.75 } }}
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
    </>
  );
}
