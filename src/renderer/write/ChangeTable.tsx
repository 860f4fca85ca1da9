import { Box } from '@mui/material';
import type { Change, ChangeResult, Status } from '@shared/api/writing';
import { describeChange } from '@shared/devices/describe';
import type { DeviceType } from '@shared/devices/registry';
import { useT } from '../engine/engine';
import { Mark, type Tone } from '../parts/feedback';
import { PlainTable } from '../parts/tables';

const STATUS_TONES: Record<Status, Tone> = {
  verified: 'good',
  pending: 'wait',
  unverifiable: 'warn',
  failed: 'bad',
  'not-attempted': 'plain',
};

type Changes = (Change & Partial<ChangeResult>)[];

const toneOf = (status: Status, unconfirmed?: true): Tone => (unconfirmed ? 'warn' : STATUS_TONES[status]);

export { isOnlyUnconfirmed } from '@shared/api/history';

interface Props {
  type: DeviceType;
  changes: Changes;
}

export function ChangeTable({ type, changes }: Props) {
  const t = useT();
  const hasResults = changes.some(({ status }) => status);
  return (
    <PlainTable
      label={t('review.changes')}
      sx={{ '& td': { overflowWrap: 'break-word' } }}
      headings={[
        t('report.setting'),
        t('review.old'),
        t('review.new'),
        ...(hasResults ? [t('verify.result')] : []),
      ]}
      rows={changes.map((change) => {
        const { label, from, to, outcome } = describeChange(t, type, change);
        return [
          label,
          from,
          <b key="new">{to}</b>,
          ...(change.status
            ? [
                <Mark key="result" tone={toneOf(change.status, change.unconfirmed)}>
                  {outcome}
                </Mark>,
              ]
            : []),
        ];
      })}
    />
  );
}

/** The same, a line each, for a cell of another table. */
export function ChangeLines({ type, changes }: Props) {
  const t = useT();
  return changes.map((change) => {
    const { label, from, to, outcome } = describeChange(t, type, change);
    return (
      <Box key={change.key} sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 1 }}>
        <span>
          {label}: {from} → <b>{to}</b>
        </span>
        {change.status && <Mark tone={toneOf(change.status, change.unconfirmed)}>{outcome}</Mark>}
      </Box>
    );
  });
}
