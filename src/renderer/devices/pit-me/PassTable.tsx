import { Box, Button, Typography } from '@mui/material';
import type { PointIntent } from '@shared/api/pit-me/jobs';
import type { DeviceView } from '@shared/api/workspace';
import { NO_VALUE } from '@shared/devices/describe';
import { SETTLING_SECONDS } from '@shared/devices/pit-me/accuracy';
import { isMeasured, type Checking } from '@shared/devices/pit-me/checking';
import { loopError, pointPasses, readingError, type Measuring } from '@shared/devices/pit-me/verification';
import { UNITS } from '@shared/devices/setting';
import { DEMO_PORT } from '@shared/port';
import { checkLines, describeFigure, describeReading, describeSignal } from '@shared/report/pit-me/checks';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { useT } from '../../engine/engine';

import { useAge } from '../../live/use-age';
import { Mark, Problems } from '../../parts/feedback';
import { TextInput } from '../../parts/inputs';
import { Column, Hint } from '../../parts/layout';
import { PlainTable } from '../../parts/tables';
import { Figure, LiveChannels } from '../../wizard/Now';
import { SettlingBar, useTaking, type TakingJob } from './taking';

export type LoopField = (
  row: number,
) => Pick<ComponentProps<typeof TextInput>, 'value' | 'error' | 'onChange'>;

interface Props {
  device: DeviceView;
  measuring: Measuring;
  /** As it goes on: without any readings that are `outdated`. */
  checking: Checking;
  outdated: boolean;
  job: TakingJob<PointIntent>;
  /** What to do with the cold-junction input, where there is one. */
  coldJunctionHint: string;
  /** What to do for a point of the checks that follow the rows. */
  checkHint?(intent: PointIntent): string;
  /** Absent where loop currents are not entered. */
  loopField?: LoopField;
}

const TABLE_STYLE = {
  '& td': { py: 0.25, px: 0.5 },
  '& th': { px: 0.5 },
  '& tr:has([aria-current])': { bgcolor: 'action.selected', '& td': { fontWeight: 700 } },
};

/** One pass over the points: what to apply, what the unit read, and the error. */
export function PassTable(props: Props) {
  const { device, measuring, checking, outdated, job, coldJunctionHint, checkHint, loopField } = props;
  const t = useT();
  const { take, line: taking, isBusy, problems } = useTaking(job);
  const { fresh } = useAge(device);

  const { rows } = checking;
  const points = rows.map((row, index) => ({
    row,
    intent: { do: 'record', row: index } as const,
    name: row.isColdJunction ? t('verify.coldJunctionRow') : `${t.number(row.milliamps)} ${t.text(UNITS.mA)}`,
    celsius: row.celsius,
    signal: describeSignal(t, row.signal, measuring),
    isDue: !isMeasured(row),
  }));
  const checks = checkLines(t, checking, measuring);
  const lines = [...points, ...checks];
  const next = taking ?? lines.findIndex(({ isDue }) => isDue);
  const present = lines[next];
  const hint = rows[next]
    ? rows[next].isColdJunction && coldJunctionHint
    : present && checkHint?.(present.intent);

  const presentName = useRef<HTMLElement>(null);
  useEffect(() => void presentName.current?.scrollIntoView({ block: 'nearest' }), [next]);

  const task = present ? (
    <Figure
      label={t('wizard.applyPoint', {
        point: next + 1,
        points: lines.length,
        celsius: t.number(present.celsius),
      })}
    >
      {present.signal}
    </Figure>
  ) : (
    <Typography sx={{ fontSize: 16, fontWeight: 650 }}>{t('wizard.allTaken')}</Typography>
  );

  const toApply = ({ name, celsius, signal, intent }: (typeof lines)[number], index: number): ReactNode[] => [
    <Box
      key="name"
      ref={index === next ? presentName : undefined}
      aria-current={index === next || undefined}
      // The margins keep it clear of the heading that stays on top, and show the row after it.
      sx={{
        whiteSpace: rows[index]?.isColdJunction || !rows[index] ? undefined : 'nowrap',
        scrollMargin: '200px 0 48px',
      }}
    >
      {name}
    </Box>,
    t.number(celsius),
    <span key="signal" data-signal={intent.do} style={{ whiteSpace: 'nowrap' }}>
      {signal}
    </span>,
    <Button
      key="record"
      variant={index === next ? 'contained' : 'text'}
      disabled={!fresh}
      onClick={() => take(index, intent)}
    >
      {t('verification.record')}
    </Button>,
  ];
  const mark = (ok: boolean) => (
    <Mark key="result" tone={ok ? 'good' : 'bad'}>
      {t(ok ? 'verify.pass' : 'verify.fail')}
    </Mark>
  );

  const pointCells = points.map((line, index) => {
    const point = isMeasured(line.row) ? line.row : undefined;
    const ok = point !== undefined && pointPasses(point, measuring, line.row.isColdJunction);
    const ofLoop = point && loopError(point);
    return [
      ...toApply(line, index),
      point ? describeReading(t, point) : NO_VALUE,
      describeFigure(t, point && readingError(point, measuring)),
      ...(loopField
        ? [
            <TextInput
              key="loop"
              bare
              label={`${t('verify.loopCurrent')}, ${line.name}`}
              width={130}
              unit={ofLoop !== undefined && `${t.number(ofLoop, 2)} %`}
              // An entry would queue behind the wait, and be dropped with it if that were stopped.
              disabled={isBusy}
              {...loopField(index)}
            />,
          ]
        : []),
      point && mark(ok),
    ];
  });
  const checkCells = checks.map(({ found, ...line }, index) => [
    ...toApply(line, points.length + index),
    ...(found
      ? [describeReading(t, found.taken), found.error, found.shown, mark(found.ok)]
      : [NO_VALUE, NO_VALUE, NO_VALUE, undefined]),
  ]);
  const headings = (...own: string[]) => [
    t('verify.point'),
    '°C',
    t('verification.apply'),
    '',
    t('verify.reading'),
    t('verify.error'),
    ...own,
    t('verify.result'),
  ];
  const settling = job.state?.settling;
  return (
    <>
      <Column sx={{ position: 'sticky', top: -12, zIndex: 2, py: 0.5, gap: 1, bgcolor: 'background.paper' }}>
        <LiveChannels device={device} digits={2} task={task} />
        {hint && <Typography>{hint}</Typography>}
        {settling && <SettlingBar settling={settling} stop={job.stop} />}
        <Problems problems={problems} />
      </Column>
      {outdated && <Problems severity="warning" problems={[{ code: 'verification.outdated' }]} />}
      <PlainTable
        label={t('verification.title')}
        sx={TABLE_STYLE}
        headings={headings(...(loopField ? [t('verification.loopOptional')] : []))}
        rows={pointCells}
      />
      {checks.length > 0 && (
        <PlainTable
          label={t('checks.title')}
          sx={TABLE_STYLE}
          headings={headings(t('checks.shown'))}
          rows={checkCells}
        />
      )}
      <Hint>
        {t('settling.how', { seconds: SETTLING_SECONDS })}{' '}
        {device.target.port === DEMO_PORT && t('settling.virtual')}{' '}
        {rows.some((row) => row.isColdJunction) && hint !== coldJunctionHint && coldJunctionHint}
      </Hint>
    </>
  );
}
