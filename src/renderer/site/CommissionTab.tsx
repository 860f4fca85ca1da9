import { Box, Button, Typography } from '@mui/material';
import type { RowStatus, SiteRow } from '@shared/api/site';
import { isScanning } from '@shared/api/scanning';
import { isAsPlanned } from '@shared/config-file/outcomes';
import { DEVICES, isPlanOnly } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';

import { FileText } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { portTitle } from '../unit/titles';
import { call, useEngine, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Mark, Problems, Working, type Tone } from '../parts/feedback';
import { Check, Select } from '../parts/inputs';
import { Column, Hint, Page, Row, Spacer } from '../parts/layout';

import { LongTable } from '../parts/tables';
import { useSite } from '../state/site';
import { inBackground } from '../state/ui';
import { ChangeLines } from '../write/ChangeTable';
import { SiteReport } from './SiteReport';
import { useCommissioning } from './use-commissioning';
import { usePortOptions } from './use-port-options';

const TONES: Record<RowStatus, Tone> = {
  same: 'good',
  written: 'good',
  planned: 'plain',
  differs: 'warn',
  missing: 'bad',
  wrongType: 'bad',
  error: 'bad',
  failed: 'bad',
};

function Details({ row: { device, review, result, problems } }: { row: SiteRow }) {
  const t = useT();
  const notices = result
    ? result.notices.map((message) => ({ ...message, level: 'info' }))
    : (review?.notices ?? []);
  return (
    <>
      <ChangeLines type={device.type} changes={result?.results ?? review?.changes ?? []} />
      {notices.map((notice, index) => (
        <Hint key={index}>
          <Mark tone={notice.level === 'danger' ? 'bad' : notice.level === 'warning' ? 'warn' : 'plain'}>
            {t.message(notice)}
          </Mark>
        </Hint>
      ))}
      {problems.map((problem, index) => (
        <Hint key={index}>{t.message(problem)}</Hint>
      ))}
    </>
  );
}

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
  const [port, setPort] = useState('');
  const [accepted, setAccepted] = useState(false);
  const [reporting, setReporting] = useState(false);
  const {
    rows,
    time = '',
    ports,
    differing,
    dangerous,
    extras,
    compare,
    apply,
  } = useCommissioning(port || undefined);
  const { run, busy, problems } = useAction();
  const portOptions = usePortOptions();
  const progress = useEngine((view) => view.progress.site);

  const scanning = useEngine((view) =>
    view.ports.some(({ name, scan }) => ports.includes(name) && isScanning(scan)),
  );
  const isEmpty = useSite(({ devices }) => devices.length === 0);
  if (hidden) return null;

  const place = (target?: Target) => target && `${portTitle(t, target.port)} · ${target.address}`;
  // What needs attention comes first.
  const ordered = [...(rows ?? []).entries()].sort(
    ([, a], [, b]) =>
      Number(a.status === 'same' || a.status === 'planned') -
      Number(b.status === 'same' || b.status === 'planned'),
  );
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
    const state = (
      <Column key="state" sx={{ gap: 0.5, alignItems: 'start' }}>
        <Mark tone={TONES[row.status]}>{t(`row.${row.status}`)}</Mark>
        {row.status === 'missing' && !isPlanOnly(row.device.type) && (
          <Button onClick={() => onReplace(index)}>{t('commission.replace')}</Button>
        )}
      </Column>
    );
    return [
      row.device.name,
      t.text(DEVICES[row.device.type].name),
      place(row.target),
      state,
      <Details key="details" row={row} />,
    ];
  }

  return (
    <>
      <Row sx={{ px: 2, py: 1, borderBottom: 1, borderColor: 'divider' }}>
        <Select
          bare
          label={t('column.port')}
          width={200}
          value={port}
          onChange={setPort}
          options={[['', t('commission.portsInFile')], ...portOptions]}
        />
        <Button
          variant={rows ? 'outlined' : 'contained'}
          disabled={busy || isEmpty}
          onClick={() => {
            setAccepted(false);
            run(compare);
          }}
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
        {dangerous && <Check label={t('review.acceptDanger')} checked={accepted} onChange={setAccepted} />}
        {differing.length > 0 && (
          <Button
            variant="contained"
            color={dangerous ? 'error' : 'primary'}
            disabled={busy || (dangerous && !accepted)}
            onClick={() => run(() => apply(accepted))}
          >
            {t('commission.write', { devices: differing.length })}
          </Button>
        )}
        {rows && differing.length === 0 && (
          <Mark tone={rows.every(isAsPlanned) ? 'good' : 'warn'}>
            {t('commission.summary', { good: rows.filter(isAsPlanned).length, all: rows.length })}
          </Mark>
        )}
      </Row>
      {busy && progress && (
        <Row sx={{ px: 2, py: 1, gap: 2 }}>
          <Box sx={{ flex: 1 }}>
            <Working label={t('commission.progress', { ...progress })} progress={progress} />
          </Box>
          <Button onClick={() => inBackground(call('site.cancel', {}))}>{t('app.stop')}</Button>
        </Row>
      )}
      <Problems problems={problems} />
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
          <Typography sx={{ color: 'text.secondary', maxWidth: 720 }}>
            {t(isEmpty ? 'site.emptyText' : 'commission.intro')}
          </Typography>
        </Page>
      )}
      {reporting && rows && (
        <SiteReport
          {...{ title, time, rows }}
          extras={extras.map(({ target }) => target)}
          onClose={() => setReporting(false)}
        />
      )}
    </>
  );
}
