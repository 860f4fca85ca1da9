import { Box, Button, Typography } from '@mui/material';
import { MOST_ENTRIES_LISTED, resultOf } from '@shared/api/history';
import type { DeviceView } from '@shared/api/workspace';
import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import { isPlanOnly } from '@shared/devices/registry';
import { useState } from 'react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useT } from '../engine/engine';
import { handOver } from '../engine/files';
import { useAction, useQuery } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { MenuButton } from '../parts/inputs';
import { Card, Hint, Page, Row, Spacer } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { useKept } from '../state/kept';
import { ChangeLines } from '../write/ChangeTable';
import { FilterBar, filterOf, isFiltering, NO_FILTER } from './FilterBar';
import { RestoreDialog } from './RestoreDialog';
import { useNames } from './use-names';

const PAGE_LENGTH = 50;
const RESULT_TONES = {
  writing: 'wait',
  interrupted: 'warn',
  unconfirmed: 'warn',
  done: 'good',
  failed: 'bad',
} as const;

function Entries({
  entries,
  withUnit,
  onRestore,
}: {
  entries: HistoryEntry[];
  withUnit: boolean;
  onRestore(entry: HistoryEntry): void;
}) {
  const t = useT();
  const names = useNames();
  // An entry that was made before its unit had a name shows the present one.
  const unitOf = ({ target, name, unitId = '' }: HistoryEntry) =>
    describeTarget(t, target, name ?? names[unitId]);
  return (
    <PlainTable
      label={t('history.writes')}
      sx={{ '& td': { verticalAlign: 'top' } }}
      headings={[
        t('report.date'),
        ...(withUnit ? [t('report.device')] : []),
        t('review.changes'),
        t('history.result'),
        '',
      ]}
      rows={entries.map((entry) => [
        <Box key="time" sx={{ whiteSpace: 'nowrap' }}>
          {t.dateTime(entry.time)}
          <Hint>{t(`purpose.${entry.purpose}`)}</Hint>
        </Box>,
        ...(withUnit ? [unitOf(entry)] : []),
        <ChangeLines key="changes" type={entry.target.type} changes={entry.changes} />,
        <Mark key="result" tone={RESULT_TONES[resultOf(entry)]}>
          {t(`history.state.${resultOf(entry)}`)}
        </Mark>,
        <Button key="restore" onClick={() => onRestore(entry)}>
          {t('history.restoreBackup')}
        </Button>,
      ])}
    />
  );
}

function Writes({ device }: { device?: DeviceView }) {
  const t = useT();
  const target = device?.target;
  const [fields, setFields] = useKept(`history.filter.${device?.id ?? 'all'}`, NO_FILTER);
  const filter = { ...filterOf(fields), ...(device && { unitId: device.id }) };
  const [limit, setLimit] = useState(PAGE_LENGTH);
  const { data, problems: ofListing, loading, reload } = useQuery('history.list', { ...filter, limit });
  // What another filter found must not pass for the answer to one that was refused.
  const entries = ofListing ? undefined : data;
  const [restoring, setRestoring] = useState<HistoryEntry>();
  const { run, busy, problems } = useAction();
  const canBackUp = target && target.type !== 'unknown' && !isPlanOnly(target.type);
  const exportAs = (format: 'csv' | 'xlsx') => () =>
    run(() => call('history.export', { ...filter, format, language: t.language }).then(handOver));
  return (
    <Card
      title={t('history.writes')}
      actions={
        <>
          {canBackUp && (
            <Button
              disabled={busy}
              onClick={() => run(() => call('history.backUp', { target }).then(reload))}
            >
              {t('history.backUpNow')}
            </Button>
          )}
          <MenuButton
            label={t('form.export')}
            disabled={busy || !entries?.length}
            items={[
              [t('history.asWorkbook'), exportAs('xlsx')],
              [t('history.asCsv'), exportAs('csv')],
            ]}
          />
        </>
      }
    >
      <FilterBar
        fields={fields}
        withUnit={!device}
        onChange={(changed) => {
          setFields(changed);
          setLimit(PAGE_LENGTH);
        }}
      />
      <Problems problems={ofListing ?? problems} />
      {entries?.length === 0 && !loading && (
        <Typography sx={{ color: 'text.secondary' }}>
          {t(isFiltering(fields) ? 'history.noMatch' : 'history.empty')}
        </Typography>
      )}
      {entries && entries.length > 0 && (
        <Entries entries={entries} withUnit={!device} onRestore={setRestoring} />
      )}
      {entries?.length === limit && (
        <Row>
          <Spacer />
          {limit < MOST_ENTRIES_LISTED ? (
            <Button onClick={() => setLimit(Math.min(MOST_ENTRIES_LISTED, limit * 2))}>
              {t('history.older')}
            </Button>
          ) : (
            <Hint>{t('history.moreInExport')}</Hint>
          )}
        </Row>
      )}
      {restoring && (
        <RestoreDialog
          entry={restoring}
          sameUnitOption={DEVICE_SCREENS[restoring.target.type].sameUnitOption}
          onClose={() => {
            setRestoring(undefined);
            reload();
          }}
        />
      )}
    </Card>
  );
}

export function DeviceHistory({ device }: { device: DeviceView }) {
  const { Records } = DEVICE_SCREENS[device.target.type];
  return (
    <Page>
      {Records && <Records unitId={device.id} />}
      <Writes key={device.id} device={device} />
    </Page>
  );
}

export function HistoryScreen() {
  const t = useT();
  return (
    <Page>
      <Typography variant="h1">{t('section.history')}</Typography>
      {Object.entries(DEVICE_SCREENS).map(([type, { Records }]) => Records && <Records key={type} />)}
      <Writes />
    </Page>
  );
}
