import { Button } from '@mui/material';
import { Search } from 'lucide-react';
import { useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, Working } from '../parts/feedback';
import { Card, Hint, Mono, Row, Spacer } from '../parts/layout';
import { scanPort } from '../state/navigation';
import { useRoll } from '../state/plan';
import { portTitle } from '../unit/titles';

/** The lines of the open site that are not connected. */
export function PlannedLines() {
  const t = useT();
  const lines = useRoll().filter(({ port }) => !port);
  const { run, busy, problems } = useAction();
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
              onClick={() => run(() => scanPort(name))}
            >
              {t('scan.start')}
            </Button>
          )}
        </Row>
      ))}
      {busy && <Working label={t('connect.connecting')} />}
      <Problems problems={problems} />
    </Card>
  );
}
