import { Box, Button, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import { passes, type VerificationRecord } from '@shared/devices/pit-me/verification';
import { isPlanOnly } from '@shared/devices/registry';
import { targetKey, type Target } from '@shared/devices/target';
import { verificationReport } from '@shared/report/pit-me/verification';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { useAction, useQuery } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { Card, Hint, Page, Row, Spacer } from '../parts/layout';
import { ReportDialog } from '../parts/ReportView';
import { PlainTable } from '../parts/tables';
import { ChangeLines } from '../write/ChangeTable';
import { RestoreDialog } from './RestoreDialog';

const PAGE_LENGTH = 50;
const STATE_TONES = { writing: 'wait', interrupted: 'warn', done: 'good', failed: 'bad' } as const;

function Records({ target }: { target?: Target }) {
  const t = useT();
  const { data = [] } = useQuery('records.list', {});
  const [shown, setShown] = useState<VerificationRecord>();
  const records = data.filter((record) => !target || targetKey(record.target) === targetKey(target));
  if (records.length === 0) return null;
  return (
    <Card title={t('history.records')}>
      <PlainTable
        label={t('history.records')}
        headings={[t('report.date'), t('report.device'), t('verify.result'), '']}
        rows={records.map((record) => {
          const ok = passes(record.asLeft ?? record.asFound, record);
          return [
            t.dateTime(record.time),
            describeTarget(t, record.target, record.name),
            <Mark key="result" tone={ok ? 'good' : 'bad'}>
              {t(ok ? 'verify.pass' : 'verify.fail')}
            </Mark>,
            <Button key="open" onClick={() => setShown(record)}>
              {t('app.open')}
            </Button>,
          ];
        })}
      />
      {shown && (
        <ReportDialog
          title={t('verify.record')}
          fileName={`verification-${shown.id}`}
          html={verificationReport(t, shown)}
          onClose={() => setShown(undefined)}
        />
      )}
    </Card>
  );
}

function Writes({ target }: { target?: Target }) {
  const t = useT();
  const [limit, setLimit] = useState(PAGE_LENGTH);
  const { data: entries, problems: ofListing, reload } = useQuery('history.list', { target, limit });
  const [restoring, setRestoring] = useState<HistoryEntry>();
  const { run, busy, problems } = useAction();
  const canBackUp = target && target.type !== 'unknown' && !isPlanOnly(target.type);
  return (
    <Card
      title={t('history.writes')}
      actions={
        canBackUp && (
          <Button disabled={busy} onClick={() => run(() => call('history.backUp', { target }).then(reload))}>
            {t('history.backUpNow')}
          </Button>
        )
      }
    >
      <Problems problems={problems ?? ofListing} />
      {entries?.length === 0 && (
        <Typography sx={{ color: 'text.secondary' }}>{t('history.empty')}</Typography>
      )}
      {entries && entries.length > 0 && (
        <PlainTable
          label={t('history.writes')}
          sx={{ '& td': { verticalAlign: 'top' } }}
          headings={[
            t('report.date'),
            ...(target ? [] : [t('report.device')]),
            t('review.changes'),
            t('verify.result'),
            '',
          ]}
          rows={entries.map((entry) => [
            <Box key="time" sx={{ whiteSpace: 'nowrap' }}>
              {t.dateTime(entry.time)}
              <Hint>{t(`purpose.${entry.purpose}`)}</Hint>
            </Box>,
            ...(target ? [] : [describeTarget(t, entry.target, entry.name)]),
            <ChangeLines key="changes" type={entry.target.type} changes={entry.changes} />,
            <Mark key="state" tone={STATE_TONES[entry.state]}>
              {t(`history.state.${entry.state}`)}
            </Mark>,
            <Button key="restore" onClick={() => setRestoring(entry)}>
              {t('history.restoreBackup')}
            </Button>,
          ])}
        />
      )}
      {entries?.length === limit && (
        <Row>
          <Spacer />
          <Button onClick={() => setLimit(Math.min(5000, limit * 2))}>{t('history.older')}</Button>
        </Row>
      )}
      {restoring && (
        <RestoreDialog
          entry={restoring}
          target={target}
          onClose={() => {
            setRestoring(undefined);
            reload();
          }}
        />
      )}
    </Card>
  );
}

export const DeviceHistory = ({ device: { target } }: { device: DeviceView }) => (
  <Page>
    <Records target={target} />
    <Writes target={target} />
  </Page>
);

export function HistoryScreen() {
  const t = useT();
  return (
    <Page>
      <Typography variant="h1">{t('section.history')}</Typography>
      <Records />
      <Writes />
    </Page>
  );
}
