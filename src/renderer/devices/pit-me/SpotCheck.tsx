import { Alert } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { isOutdated, outcomeOf, type Checking } from '@shared/devices/pit-me/checking';
import { COLD_JUNCTION_CHECK, type Measuring } from '@shared/devices/pit-me/verification';
import { CURVES } from '@shared/sensors/curves';
import { sensorName } from '@shared/sensors/name';
import { useT } from '../../engine/engine';
import { PassTable } from './PassTable';

interface Props {
  device: DeviceView;
  measuring: Measuring;
  checking: Checking;
  /** What to do if it fails. */
  remedy: string;
  record(row: number): Promise<unknown>;
}

/** The check that follows a change. Only an applied signal can show that the unit reads rightly. */
export function SpotCheck({ remedy, ...table }: Props) {
  const t = useT();
  const outcome =
    !isOutdated(table.checking, table.device.settings) && outcomeOf(table.checking, table.measuring);
  const sensor = sensorName(t, CURVES[table.measuring.sensor]);
  return (
    <>
      <PassTable
        {...table}
        coldJunctionHint={t('spotCheck.coldJunction', { ohms: COLD_JUNCTION_CHECK.ohms })}
      />
      {outcome === 'pass' && <Alert severity="success">{t('spotCheck.passes', { sensor })}</Alert>}
      {outcome === 'fail' && (
        <Alert severity="error">
          {t('spotCheck.fails', { sensor })} {remedy}
        </Alert>
      )}
    </>
  );
}
