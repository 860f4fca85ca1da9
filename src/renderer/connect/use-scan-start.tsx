import { Box, Button } from '@mui/material';
import type { ScanOptions } from '@shared/api/scanning';
import { lacksKind } from '@shared/port';
import { useState } from 'react';
import { call, useT } from '../engine/engine';
import { useAction } from '../engine/hooks';
import { Problems, Working } from '../parts/feedback';
import { Row } from '../parts/layout';
import { scanPort } from '../state/navigation';

/** Starts a scan from the first screen. Finding out a converter's kind can take long, so `status` offers to stop it. */
export function useScanStart() {
  const t = useT();
  const [port, setPort] = useState('');
  const { run, busy, problems } = useAction();
  const start = (portOf: () => string, options?: ScanOptions) =>
    run(() => {
      const name = portOf();
      setPort(name);
      return scanPort(name, options);
    });
  const status = (
    <>
      {busy && lacksKind(port) && (
        <Row sx={{ flexWrap: 'nowrap' }}>
          <Box sx={{ flex: 1 }}>
            <Working label={t('connect.findingKind')} />
          </Box>
          <Button onClick={() => void call('scan.cancel', { port }).catch(() => undefined)}>
            {t('app.stop')}
          </Button>
        </Row>
      )}
      <Problems problems={problems} />
    </>
  );
  return { start, busy, status };
}
