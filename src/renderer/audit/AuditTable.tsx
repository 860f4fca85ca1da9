import { Button, Link } from '@mui/material';
import type { AuditRow } from '@shared/api/site';
import { labelOf } from '@shared/config-file/site';
import { writableKeys } from '@shared/desk/audit-rows';
import { DEVICES } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';
import { Hint, Row } from '../parts/layout';
import { LongTable } from '../parts/tables';
import { goTo, listedDevices, openDevice } from '../state/navigation';
import { inBackground } from '../state/ui';
import { portTitle } from '../unit/titles';
import { approvePorts } from './compare-rows';
import { RowActions, RowDetails, RowVerdict, Tick, type RowWork } from './row-cells';
import type { Extra } from './use-audit';

async function openRow(rowId: string, target: Target): Promise<void> {
  const unit = listedDevices().find(({ plan }) => plan?.rowId === rowId);
  if (unit) goTo('devices', { kind: 'device', id: unit.id });
  else if (await approvePorts([target.port])) await openDevice(target);
}

const Name = ({ text, onOpen }: { text: string; onOpen?(): void }) =>
  onOpen ? (
    <Link
      component="button"
      underline="hover"
      sx={{ font: 'inherit', fontWeight: 600, textAlign: 'left' }}
      onClick={onOpen}
    >
      {text}
    </Link>
  ) : (
    <span>{text}</span>
  );

const LEAD = { gap: 0.75, flexWrap: 'nowrap', alignItems: 'start' };

interface Props {
  rows: AuditRow[];
  extras: Extra[];
  /** A row that was read before this says when. */
  recentFrom: number;
  work: RowWork;
}

/** Rows stay in the plan's order, so that none moves while it is being worked on. */
export function AuditTable({ rows, extras, recentFrom, work }: Props) {
  const t = useT();
  const { ticks } = work;
  const place = (target?: Target) => target && `${portTitle(t, target.port)} · ${target.address}`;
  const tick = (label: string, some: AuditRow[]) => (
    <Tick
      label={label}
      of={some.flatMap(writableKeys).length}
      ticked={some.flatMap(ticks.of).length}
      onChange={(on) => ticks.set(some, on)}
    />
  );

  function rowCells(row: AuditRow): ReactNode[] {
    const { rowId, device, target, unitId, readAt = Infinity } = row;
    const name = labelOf(device);
    const mayOpen = target && (unitId !== undefined || row.status === 'uncompared' || row.outdated);
    return [
      <Row key="name" sx={LEAD}>
        {tick(t('audit.tickRow', { name }), [row])}
        <Name text={name} onOpen={mayOpen ? () => inBackground(openRow(rowId, target)) : undefined} />
      </Row>,
      t.text(DEVICES[device.type].name),
      place(target),
      <div key="state">
        <RowVerdict row={row} />
        {readAt < recentFrom && <Hint>{t.dateTime(new Date(readAt).toISOString())}</Hint>}
      </div>,
      <RowDetails key={rowId} {...{ row, work }} />,
      <RowActions key={rowId} {...{ row, work }} />,
    ];
  }

  const extraCells = ({ id, name, target }: Extra): ReactNode[] => [
    <Row key="name" sx={LEAD}>
      {tick('', [])}
      <Name
        text={name ?? `${t.text(DEVICES[target.type].name)} #${target.address}`}
        onOpen={() => goTo('devices', { kind: 'device', id })}
      />
    </Row>,
    t.text(DEVICES[target.type].name),
    place(target),
    <Mark key="state" tone="warn">
      {t('row.extra')}
    </Mark>,
    '',
    target.type !== 'unknown' && (
      <Row key={id} sx={{ justifyContent: 'end' }}>
        <Button onClick={() => work.add(id)}>{t('planned.add')}</Button>
      </Row>
    ),
  ];

  return (
    <LongTable
      label={t('site.tab.commission')}
      columns={[
        [
          <Row key="name" sx={{ ...LEAD, alignItems: 'center' }}>
            {tick(t('audit.tickAll'), rows)}
            {t('column.name')}
          </Row>,
          '15%',
        ],
        [t('column.type'), 100],
        [`${t('column.port')} · ${t('column.address')}`, '13%'],
        [t('report.state'), 150],
        [t('commission.details')],
        ['', '15%'],
      ]}
      count={rows.length + extras.length}
      rowHeight={33}
      cells={(index) => {
        const [row, extra] = [rows[index], extras[index - rows.length]];
        return row ? rowCells(row) : extra ? extraCells(extra) : [];
      }}
      sx={{
        '& td': { verticalAlign: 'top' },
        '& td .MuiButton-root': {
          minHeight: 22,
          minWidth: 0,
          py: 0,
          px: 0.75,
          lineHeight: 1.4,
          fontSize: 12,
        },
        '& td .MuiButton-text': { minHeight: 20, fontWeight: 400 },
        '& td .MuiIconButton-root': { p: '3px', '& svg': { width: 15, height: 15 } },
      }}
    />
  );
}
