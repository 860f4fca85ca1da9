import { Alert, Button } from '@mui/material';
import { call, useEngine, useT } from '../engine/engine';
import { inBackground } from '../state/ui';
import { portTitle } from '../unit/titles';
import { useUnfinishedWork } from '../unit/WorkMark';

const settle = (reconnect: boolean) => inBackground(call('lastLines.settle', { reconnect }));

function WorkWaits({ unitIds }: { unitIds: string[] }) {
  const t = useT();
  const { hasDraft, hasWizard } = useUnfinishedWork(...unitIds);
  return (hasDraft || hasWizard) && ` · ${t('lines.workWaits')}`;
}

/** No port is opened unasked: the laptop may be in another cabinet by now. */
export function LastLines() {
  const t = useT();
  const lines = useEngine(({ lastLines }) => lastLines);
  if (lines.length === 0) return null;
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
    <Alert
      severity="info"
      action={actions}
      sx={{ borderRadius: 0, borderBottom: 1, borderColor: 'divider', flexShrink: 0 }}
    >
      {t('lines.last', { ports: lines.map(({ port }) => portTitle(t, port)).join(', ') })}
      <WorkWaits unitIds={lines.flatMap(({ unitIds }) => unitIds)} />
    </Alert>
  );
}
