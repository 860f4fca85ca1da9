import { Button } from '@mui/material';
import { Search } from 'lucide-react';
import { useT } from '../engine/engine';
import { Card, Hint, Mono, Row, Spacer } from '../parts/layout';
import { useRoll } from '../state/plan';
import { portTitle } from '../unit/titles';
import { useScanStart } from './use-scan-start';

/** The lines of the open site that are not connected. */
export function PlannedLines() {
  const t = useT();
  const lines = useRoll().filter(({ port }) => !port);
  const { start, busy, status } = useScanStart();
  if (lines.length === 0) return null;
  return (
    <Card title={t('lines.planned')} sx={{ maxHeight: 230, overflow: 'auto' }}>
      {lines.map(({ name, entries }) => (
        <Row key={name ?? ''}>
          <Mono sx={{ fontWeight: 600, overflowWrap: 'anywhere' }}>
            {name === undefined ? t('lines.noPort') : portTitle(t, name)}
          </Mono>
          <Hint>{t('site.deviceCount', { devices: entries.length })}</Hint>
          <Spacer />
          {name === undefined ? (
            <Hint>{t('lines.chooseBelow')}</Hint>
          ) : (
            <Button
              variant="contained"
              aria-label={`${t('scan.start')} ${portTitle(t, name)}`}
              disabled={busy}
              startIcon={<Search />}
              onClick={() => start(() => name)}
            >
              {t('scan.start')}
            </Button>
          )}
        </Row>
      ))}
      {status}
    </Card>
  );
}
