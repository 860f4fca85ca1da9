import { Box, Button, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import type { SiteRow } from '@shared/api/site';
import { deviates } from '@shared/config-file/outcomes';
import { DEVICES } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import { FileText } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Mark, Problems, Working } from '../parts/feedback';
import { Check, Select } from '../parts/inputs';
import { Hint, Page, Row, Spacer } from '../parts/layout';
import { LongTable } from '../parts/tables';
import { useSite } from '../state/site';
import { inBackground } from '../state/ui';
import { portTitle } from '../unit/titles';
import { AuditSummary, RowDetails, RowVerdict } from './audit-cells';
import { SiteReport } from './SiteReport';
import { useCommissioning } from './use-commissioning';
import { usePortOptions } from './use-port-options';

/** What needs attention comes first. */
const rankOf = (row: SiteRow) => (deviates(row) ? 0 : row.conditions.length > 0 || row.result ? 1 : 2);

export function CommissionTab({
  hidden,
  title,
  onReplace,
}: {
  hidden: boolean;
  title: string;
  onReplace(index: number): void;
}) {
  const t = useT();
  const audit = useCommissioning();
  const { rows, time = '', expired, progress, ports, differing, dangerous, extras } = audit;
  // Dangers are accepted for one reading of the bus, and not for the next.
  const [acceptedAt, setAcceptedAt] = useState<string>();
  const accepted = acceptedAt === time;
  const outdated = rows?.filter((row) => row.outdated) ?? [];
  const canWrite = differing.length > 0 && !expired && !outdated.some(({ status }) => status === 'differs');
  const [reporting, setReporting] = useState(false);
  const { run, busy: asking, problems } = useAction();
  const busy = asking || audit.busy;
  const portOptions = usePortOptions();

  const scanning = useEngine((view) =>
    view.ports.some(({ name, scan }) => ports.includes(name) && isScanning(scan)),
  );
  const isEmpty = useSite(({ devices }) => devices.length === 0);
  if (hidden) return null;

  const place = (target?: Target) => target && `${portTitle(t, target.port)} · ${target.address}`;
  const ordered = [...(rows ?? []).entries()].sort(([, a], [, b]) => rankOf(a) - rankOf(b));
  function cells(position: number): ReactNode[] {
    const extra = extras[position];
    if (extra)
      return [
        extra.name,
        t.text(DEVICES[extra.target.type].name),
        place(extra.target),
        <Mark key="state" tone="warn">
          {t('row.extra')}
        </Mark>,
        '',
      ];
    const [index = 0, row] = ordered[position - extras.length] ?? [];
    if (!row) return [];
    return [
      row.device.name,
      t.text(DEVICES[row.device.type].name),
      place(row.target),
      <RowVerdict key="state" row={row} onReplace={() => onReplace(index)} />,
      <RowDetails key="details" row={row} />,
    ];
  }

  return (
    <>
      <Row sx={{ px: 2, py: 1, borderBottom: 1, borderColor: 'divider' }}>
        <Select
          bare
          label={t('column.port')}
          width={200}
          value={audit.port ?? ''}
          onChange={audit.setPort}
          options={[['', t('commission.portsInFile')], ...portOptions]}
        />
        <Button
          variant={rows && !expired && outdated.length === 0 ? 'outlined' : 'contained'}
          disabled={busy || isEmpty}
          onClick={() => run(audit.compare)}
        >
          {t('commission.compare')}
        </Button>
        {rows && (
          <Button
            disabled={busy || scanning}
            onClick={() =>
              run(() => Promise.all(ports.map((each) => call('scan.start', { port: each, options: {} }))))
            }
          >
            {t(scanning ? 'scan.running' : 'commission.findExtras')}
          </Button>
        )}
        {rows && (
          <Button startIcon={<FileText />} disabled={busy} onClick={() => setReporting(true)}>
            {t('commission.report')}
          </Button>
        )}
        <Spacer />
        {canWrite && dangerous && (
          <Check
            label={t('review.acceptDanger')}
            checked={accepted}
            onChange={(on) => setAcceptedAt(on ? time : undefined)}
          />
        )}
        {canWrite && (
          <Button
            variant="contained"
            color={dangerous ? 'error' : 'primary'}
            disabled={busy || (dangerous && !accepted)}
            onClick={() => run(() => audit.apply(accepted))}
          >
            {t('commission.write', { devices: differing.length })}
          </Button>
        )}
      </Row>
      {rows && (
        <Row sx={{ px: 2, py: 0.25, columnGap: 2, borderBottom: 1, borderColor: 'divider' }}>
          <AuditSummary rows={rows} hasExtras={extras.length > 0} expired={expired} />
          <Hint>{t('commission.readAt', { time: t.dateTime(time) })}</Hint>
          <Spacer />
          <Button variant="text" disabled={busy} onClick={() => run(audit.end)}>
            {t('commission.end')}
          </Button>
        </Row>
      )}
      {busy && progress && (
        <Row sx={{ px: 2, py: 1, gap: 2 }}>
          <Box sx={{ flex: 1 }}>
            <Working label={t('commission.progress', { ...progress })} progress={progress} />
          </Box>
          <Button onClick={() => inBackground(audit.stop())}>{t('app.stop')}</Button>
        </Row>
      )}
      <Problems problems={problems} />
      {expired && <Problems severity="warning" problems={[{ code: 'commission.expired' }]} />}
      {rows ? (
        <LongTable
          label={t('site.tab.commission')}
          columns={[
            [t('column.name'), 170],
            [t('column.type'), 104],
            [`${t('column.port')} · ${t('column.address')}`, 180],
            [t('report.state'), 150],
            [t('commission.details')],
          ]}
          count={extras.length + rows.length}
          rowHeight={34}
          cells={cells}
          sx={{ '& td': { verticalAlign: 'top' } }}
        />
      ) : (
        <Page>
          {audit.ofOtherPlan && !busy && (
            <Problems severity="info" problems={[{ code: 'commission.ofOtherPlan' }]} />
          )}
          <Typography sx={{ color: 'text.secondary', maxWidth: 720 }}>
            {t(isEmpty ? 'site.emptyText' : 'commission.intro')}
          </Typography>
        </Page>
      )}
      {reporting && rows && (
        <SiteReport
          {...{ title, time, rows, expired }}
          extras={extras.map(({ target }) => target)}
          onClose={() => setReporting(false)}
        />
      )}
    </>
  );
}
