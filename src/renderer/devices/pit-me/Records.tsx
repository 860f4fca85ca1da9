import { Button } from '@mui/material';
import { describeTarget } from '@shared/devices/describe';
import { verdictOf, type VerificationRecord } from '@shared/devices/pit-me/verification';
import { verificationReport } from '@shared/report/pit-me/verification';
import { useState } from 'react';
import { useT } from '../../engine/engine';
import { useQuery } from '../../engine/hooks';
import { Mark } from '../../parts/feedback';
import { Card } from '../../parts/layout';
import { ReportDialog } from '../../parts/ReportView';
import { PlainTable } from '../../parts/tables';

const TONES = {
  pass: 'good',
  fail: 'bad',
  unchecked: 'warn',
  incomplete: 'warn',
  withdrawn: 'warn',
} as const;

export function Records({ unitId }: { unitId?: string }) {
  const t = useT();
  const { data: records = [] } = useQuery('records.list', { unitId });
  const [shown, setShown] = useState<VerificationRecord>();
  if (records.length === 0) return null;
  return (
    <Card title={t('history.records')}>
      <PlainTable
        label={t('history.records')}
        headings={[t('report.date'), t('report.device'), t('verify.result'), '']}
        rows={records.map((record) => {
          const verdict = verdictOf(record);
          return [
            t.dateTime(record.time),
            describeTarget(t, record.target, record.name),
            <Mark key="result" tone={TONES[verdict]}>
              {t(`verify.${verdict}`)}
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
