import { Alert, Box, Button } from '@mui/material';
import { describeTarget } from '@shared/devices/describe';
import { describeDialect } from '@shared/line';
import { useState } from 'react';
import { DEVICE_SCREENS } from '../devices/registry';
import { call, useDevices, useEngine, useT } from '../engine/engine';
import { Aged } from '../live/Aged';
import { Problems } from '../parts/feedback';
import { openDevice } from '../state/navigation';
import { inBackground } from '../state/ui';
import { ReviewDialog, type Prepare } from '../write/ReviewPanel';
import { LeftInTest } from './LeftInTest';

/** What must not be missed, whichever screen is open. */
export function Banners() {
  const t = useT();
  const { link, leftInTest, interrupted, pendingMoves, problems, setAside } = useEngine();
  const devices = useDevices();
  const [prepare, setPrepare] = useState<Prepare>();
  const unopenedMoves = pendingMoves.filter(({ unitId }) => !devices.some(({ id }) => id === unitId));
  // Undoing a test puts back all that it changed, which is the better remedy.
  const warnings = devices
    .filter(({ id }) => !leftInTest.some(({ unitId }) => unitId === id))
    .flatMap((device) => {
      const warning = DEVICE_SCREENS[device.target.type].warning?.(device);
      return warning ? [{ device, ...warning }] : [];
    });

  return (
    <Box
      sx={{
        flexShrink: 0,
        maxHeight: '30vh',
        overflow: 'auto',
        '& .MuiAlert-root': { borderRadius: 0, borderBottom: 1, borderColor: 'divider' },
      }}
    >
      {leftInTest.map((wayBack) => (
        <LeftInTest
          key={wayBack.id}
          wayBack={wayBack}
          onUndo={() => setPrepare(() => () => call('wayBack.review', { id: wayBack.id }))}
        />
      ))}
      {link === 'gone' && <Problems problems={[{ code: 'app.engineGone' }]} />}
      <Problems severity="warning" problems={problems} />
      <Problems
        severity="warning"
        problems={setAside}
        onClose={() => inBackground(call('setAside.dismiss', {}))}
      />
      {warnings.map(({ device, text, remedy, prepare: prepareRemedy }) => (
        <Alert
          key={device.id}
          severity="error"
          action={
            <Button color="error" variant="contained" onClick={() => setPrepare(() => prepareRemedy)}>
              {t(remedy)}
            </Button>
          }
        >
          <Aged device={device} inline>
            {t(text, { device: describeTarget(t, device.target, device.name) })}
          </Aged>
        </Alert>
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
      {unopenedMoves.map(({ unitId, target, route }) => (
        <Problems
          key={unitId}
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
                onClick={() => inBackground(call('device.dropPendingMove', { id: unitId }))}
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
