import { Box, Button, Typography } from '@mui/material';
import { isScanning } from '@shared/api/scanning';
import type { AuditRow, PlacedRow } from '@shared/api/site';
import { groupBy } from '@shared/collections';
import { readingTimes } from '@shared/config-file/outcomes';
import { auditRows } from '@shared/desk/audit-rows';
import { FileText } from 'lucide-react';
import { useState } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, Working } from '../parts/feedback';
import { Hint, Page, Row, Spacer } from '../parts/layout';
import { addToPlan } from '../site/add-to-plan';
import { forgetAll, useKept } from '../state/kept';
import { listedDevices } from '../state/navigation';
import { currentSite } from '../state/site';
import { inBackground } from '../state/ui';
import { AuditFilters } from './AuditFilters';
import { AuditSummary } from './AuditSummary';
import { AuditTable } from './AuditTable';
import { approvePorts, compareRows, fetchReadings, takeValues } from './compare-rows';
import { filterOf, type Filter } from './filters';
import { LineChoices } from './LineChoices';
import type { RowWork } from './row-cells';
import { SiteReport } from './SiteReport';
import { useAudit } from './use-audit';
import { AUDIT_KEYS, useTicks } from './use-ticks';
import { WriteDialog, type Ticked } from './WriteDialog';

/** Rows that were read within this of the newest share its time. */
const ONE_READING_MS = 5 * 60_000;

const BAR = { px: 2, borderBottom: 1, borderColor: 'divider' };

async function scanForExtras(ports: string[]): Promise<void> {
  if (await approvePorts(ports))
    await Promise.all(ports.map((port) => call('scan.start', { port, options: {} })));
}

export function AuditTab({ title }: { title: string }) {
  const t = useT();
  const audit = useAudit();
  const { site, exists, readings, rows, extras, progress } = audit;
  const ticks = useTicks();
  const [filter, setFilter] = useKept<Filter>(`${AUDIT_KEYS}filter`, 'all');
  const [reviewing, setReviewing] = useState<Ticked[]>();
  const [reporting, setReporting] = useState(false);
  const { run, busy: asking, problems } = useAction();
  const busy = asking || audit.busy || audit.loading;
  const ports = [...new Set(rows.flatMap(({ target }) => target?.port ?? []))];
  const scanning = useEngine((view) =>
    view.ports.some(({ name, scan }) => ports.includes(name) && isScanning(scan)),
  );

  const byFilter = groupBy(rows, filterOf);
  const rowsUnder = (each: Filter) => (each === 'all' ? rows : (byFilter.get(each) ?? []));
  const extrasUnder = (each: Filter) => (each === 'all' || each === 'extra' ? extras : []);
  const tickedAmong = (some: AuditRow[]) =>
    some.map((row) => ({ row, keys: ticks.of(row) })).filter(({ keys }) => keys.length > 0);
  const ticked = tickedAmong(rowsUnder(filter));
  const hidden = tickedAmong(rows).length - ticked.length;
  const stale = rows.filter(
    (row) => row.target && (row.expired || row.outdated || row.status === 'uncompared'),
  );
  const [, time] = readingTimes(rows) ?? [];
  const read = (some?: AuditRow[]) =>
    compareRows(
      readings,
      some?.map(({ rowId }) => rowId),
    );

  async function retry(row: AuditRow): Promise<void> {
    await read([row]);
    const fresh = auditRows(currentSite(), useEngine.getState().ports, await fetchReadings());
    const again = tickedAmong(fresh.filter(({ rowId }) => rowId === row.rowId));
    if (again.length > 0) setReviewing(again);
  }
  async function write(
    reviewed: (PlacedRow & { reviewId: string })[],
    acceptDangers: boolean,
  ): Promise<void> {
    await audit.act({ do: 'apply', rows: reviewed, acceptDangers });
    // A filter must not hide a write that has failed.
    const written = new Set(reviewed.map(({ rowId }) => rowId));
    const after = await fetchReadings();
    if (after.some(({ rowId, status }) => written.has(rowId) && status === 'failed')) setFilter('all');
  }
  async function add(unitId: string): Promise<void> {
    const added = await addToPlan(listedDevices().filter(({ id }) => id === unitId));
    await compareRows(
      readings,
      added.map(({ id }) => id),
    );
  }
  const work: RowWork = {
    add: (unitId) => run(() => add(unitId)),
    busy,
    ticks,
    read: (row) => run(() => read([row])),
    retry: (row) => run(() => retry(row)),
    take: ({ rowId }, values) => run(() => takeValues(readings, rowId, values)),
  };

  return (
    <>
      <Row sx={{ ...BAR, py: 1 }}>
        <LineChoices disabled={busy} />
        <Button
          variant={exists ? 'outlined' : 'contained'}
          disabled={busy || rows.length === 0}
          onClick={() => run(read)}
        >
          {t('commission.compare')}
        </Button>
        {exists && (
          <>
            <Button disabled={busy || scanning} onClick={() => run(() => scanForExtras(ports))}>
              {t(scanning ? 'scan.running' : 'commission.findExtras')}
            </Button>
            <Button startIcon={<FileText />} disabled={busy} onClick={() => setReporting(true)}>
              {t('commission.report')}
            </Button>
            <Spacer />
            {stale.length > 0 && (
              <Button
                variant={ticked.length > 0 ? 'outlined' : 'contained'}
                disabled={busy}
                onClick={() => run(() => read(stale))}
              >
                {t('audit.readStale', { devices: stale.length })}
              </Button>
            )}
            {hidden > 0 && <Hint>{t('audit.hiddenTicks', { devices: hidden })}</Hint>}
            {ticked.length > 0 && (
              <Button variant="contained" disabled={busy} onClick={() => setReviewing(ticked)}>
                {t('audit.write', { devices: ticked.length })}
              </Button>
            )}
          </>
        )}
      </Row>
      {exists && (
        <Row sx={{ ...BAR, py: 0.5 }}>
          <AuditFilters
            filter={filter}
            countOf={(each) => rowsUnder(each).length + extrasUnder(each).length}
            onChange={setFilter}
          />
        </Row>
      )}
      <Problems problems={problems} />
      {rows.some(({ expired }) => expired) && (
        <Problems severity="warning" problems={[{ code: 'commission.expired' }]} />
      )}
      {exists ? (
        <>
          <AuditTable
            key={filter}
            rows={rowsUnder(filter)}
            extras={extrasUnder(filter)}
            recentFrom={time ? Date.parse(time) - ONE_READING_MS : 0}
            work={work}
          />
          <Row sx={{ px: 2, py: 0.25, columnGap: 2, minHeight: 38, borderTop: 1, borderColor: 'divider' }}>
            {audit.busy && progress ? (
              <>
                <Box sx={{ flex: 1 }}>
                  <Working label={t('commission.progress', { ...progress })} progress={progress} />
                </Box>
                <Button onClick={() => inBackground(audit.stop())}>{t('app.stop')}</Button>
              </>
            ) : (
              <>
                <AuditSummary rows={rows} hasExtras={extras.length > 0} />
                {time && <Hint>{t('commission.readAt', { time: t.dateTime(time) })}</Hint>}
                <Spacer />
                <Button
                  variant="text"
                  disabled={busy}
                  onClick={() => run(() => audit.end().then(() => forgetAll(AUDIT_KEYS)))}
                >
                  {t('commission.end')}
                </Button>
              </>
            )}
          </Row>
        </>
      ) : (
        <Page hidden={audit.loading}>
          <Typography sx={{ color: 'text.secondary', maxWidth: 720 }}>
            {t(rows.length === 0 ? 'site.emptyText' : 'commission.intro')}
          </Typography>
        </Page>
      )}
      {reviewing && (
        <WriteDialog
          ticked={reviewing}
          onClose={() => setReviewing(undefined)}
          onWrite={(reviewed, acceptDangers) => {
            setReviewing(undefined);
            run(() => write(reviewed, acceptDangers));
          }}
        />
      )}
      {reporting && (
        <SiteReport
          {...{ title, rows }}
          customer={site.details.customer}
          place={site.details.place}
          time={time ?? new Date().toISOString()}
          extras={extras.map(({ target }) => target)}
          onClose={() => setReporting(false)}
        />
      )}
    </>
  );
}
