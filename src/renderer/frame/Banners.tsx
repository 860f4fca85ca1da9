import { Box, Button } from '@mui/material';
import { describeTarget } from '@shared/devices/describe';
import { targetKey } from '@shared/devices/target';
import { describeDialect } from '@shared/line';
import { useState } from 'react';
import { call, useDevices, useEngine, useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { openDevice } from '../state/navigation';
import { inBackground } from '../state/ui';
import { prepareWrite, ReviewDialog, type Prepare } from '../write/ReviewPanel';

/** What must not be missed, whichever screen is open. */
export function Banners() {
  const t = useT();
  const { link, interrupted, pendingMoves, problems } = useEngine();
  const devices = useDevices();
  const [prepare, setPrepare] = useState<Prepare>();
  const unopenedMoves = pendingMoves.filter(
    (move) => !devices.some(({ target }) => targetKey(target) === targetKey(move.target)),
  );
  const inRemote = devices.filter(({ live }) => live?.type === 'tr100m' && live.remoteControl);

  return (
    <Box
      sx={{
        flexShrink: 0,
        maxHeight: '30vh',
        overflow: 'auto',
        '& .MuiAlert-root': { borderRadius: 0, borderBottom: 1, borderColor: 'divider' },
      }}
    >
      {link === 'gone' && <Problems problems={[{ code: 'app.engineGone' }]} />}
      <Problems severity="warning" problems={problems} />
      {inRemote.map(({ id, target, name }) => (
        <Problems
          key={id}
          problems={[{ code: 'banner.remote', params: { device: describeTarget(t, target, name) } }]}
          action={
            <Button
              color="error"
              variant="contained"
              onClick={() => setPrepare(() => prepareWrite(target, { rs485Mode: 'on' }, 'relayTest'))}
            >
              {t('banner.endRemote')}
            </Button>
          }
        />
      ))}
      {interrupted.map(({ id, target, name, time }) => (
        <Problems
          key={id}
          severity="warning"
          problems={[
            {
              code: 'banner.interrupted',
              params: { device: describeTarget(t, target, name), time: t.dateTime(time) },
            },
          ]}
          action={
            <>
              {(['finish', 'undo'] as const).map((direction) => (
                <Button
                  key={direction}
                  color="inherit"
                  onClick={() => setPrepare(() => () => call('history.resume', { id, direction }))}
                >
                  {t(`banner.resume.${direction}`)}
                </Button>
              ))}
              <Button
                color="inherit"
                variant="text"
                onClick={() => inBackground(call('history.dismiss', { id }))}
              >
                {t('banner.dismiss')}
              </Button>
            </>
          }
        />
      ))}
      {unopenedMoves.map(({ target, route }) => (
        <Problems
          key={targetKey(target)}
          severity="info"
          problems={[
            {
              code: 'banner.pending',
              params: {
                device: describeTarget(t, target),
                address: route.address,
                line: describeDialect(route),
              },
            },
          ]}
          action={
            <>
              <Button color="inherit" onClick={() => inBackground(openDevice(target))}>
                {t('app.open')}
              </Button>
              <Button
                color="inherit"
                variant="text"
                onClick={() => inBackground(call('device.dropPendingMove', { target }))}
              >
                {t('banner.dismiss')}
              </Button>
            </>
          }
        />
      ))}
      {prepare && <ReviewDialog prepare={prepare} onClose={() => setPrepare(undefined)} />}
    </Box>
  );
}
