import { evidenceOf, inOneStep, type CheckRow, type CheckStatus } from '@shared/api/unit-check';
import type { ReactNode } from 'react';
import { useT } from '../engine/engine';
import { Mark, type Tone } from '../parts/feedback';
import { Hint } from '../parts/layout';
import { PlainTable } from '../parts/tables';

const TONES: Record<CheckStatus, Tone> = { holds: 'good', fails: 'bad', 'not-tried': 'plain' };

interface Props {
  rows: CheckRow[];
  trying?: string;
  /** Shows how each row is tried. */
  withHow?: boolean;
  controls?(row: CheckRow): ReactNode;
}

export function CheckTable({ rows, trying, withHow, controls }: Props) {
  const t = useT();
  const tried = rows.find(({ id }) => id === trying);
  const followsInStep = (index: number) => inOneStep(rows[index - 1], rows[index]);
  return (
    <PlainTable
      label={t('check.title')}
      headings={[t('check.assumption'), t('check.outcome'), t('check.evidence'), ...(controls ? [''] : [])]}
      keys={rows.map(({ id }) => id)}
      sx={{
        '& td': { verticalAlign: 'top', overflowWrap: 'anywhere' },
        '& tbody td:nth-of-type(1)': { width: '44%' },
        '& tbody td:nth-of-type(2n)': { whiteSpace: 'nowrap', width: '1%' },
      }}
      rows={rows.map((row, index) => [
        <>
          {t.text(row.claim)}
          {withHow && row.how && !row.isMoot && !followsInStep(index) && <Hint>{t.text(row.how)}</Hint>}
        </>,
        row.id === trying || inOneStep(row, tried) ? (
          <Mark tone="wait">{t('check.trying')}</Mark>
        ) : (
          <Mark tone={TONES[row.status]}>{t(`check.status.${row.status}`)}</Mark>
        ),
        <Hint key="evidence">{evidenceOf(t, row)}</Hint>,
        ...(controls ? [!followsInStep(index) && controls(row)] : []),
      ])}
    />
  );
}
