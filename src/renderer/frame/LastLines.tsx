import { Alert, Button } from '@mui/material';
import { call, useEngine, useT } from '../engine/engine';
import { inBackground } from '../state/ui';
import { portTitle } from '../unit/titles';



const settle = (reconnect: boolean) => inBackground(call('lastLines.settle', { reconnect }));

/** No port is opened unasked: the laptop may be in another cabinet by now. */
export function LastLines() {
  const t = useT();
  const names = useEngine(({ lastLines }) => lastLines).map(({ port }) => portTitle(t, port));
  if (names.length === 0) return null;
  const actions = (
    <>
      <Button variant="contained" onClick={() => settle(true)}>
        {t('lines.reconnect')}
      </Button>
      <Button color="inherit" variant="text" onClick={() => settle(false)}>
        {t('banner.dismiss')}
      </Button>
    </>
  );
  return (
    <Alert severity="info" action={actions} sx={{ borderRadius: 0, borderBottom: 1, borderColor: 'divider', flexShrink: 0 }}>
      {t('lines.last', { ports: names.join(', ') })}
    </Alert>
  );
}
