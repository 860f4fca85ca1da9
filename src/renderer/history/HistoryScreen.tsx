import { Box, Button, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { HistoryEntry } from '@shared/api/writing';
import { describeTarget } from '@shared/devices/describe';
import { isPlanOnly } from '@shared/devices/registry';
import { useState } from 'react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useT } from '../engine/engine';
import { useAction, useQuery } from '../engine/hooks';
import { Mark, Problems } from '../parts/feedback';
import { Card, Hint, Page, Row, Spacer } from '../parts/layout';
import { PlainTable } from '../parts/tables';
import { ChangeLines, isOnlyUnconfirmed } from '../write/ChangeTable';
import { RestoreDialog } from './RestoreDialog';

const PAGE_LENGTH = 50;
const STATE_TONES = { writing: 'wait', interrupted: 'warn', done: 'good', failed: 'bad' } as const;

function Writes({ device }: { device?: DeviceView }) {
  const t = useT();
  const target = device?.target;
  const [limit, setLimit] = useState(PAGE_LENGTH);
  const {
    data: entries,
    problems: ofListing,
    reload,
  } = useQuery('history.list', { unitId: device?.id, limit });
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
            isOnlyUnconfirmed(entry.changes) ? (
              <Mark key="state" tone="warn">
                {t('status.unconfirmed')}
              </Mark>
            ) : (
              <Mark key="state" tone={STATE_TONES[entry.state]}>
                {t(`history.state.${entry.state}`)}
              </Mark>
            ),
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
      <Writes device={device} />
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
