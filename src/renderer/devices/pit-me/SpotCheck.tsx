import { Alert } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { isOutdated, outcomeOf, plannedPoints, type Checking } from '@shared/devices/pit-me/checking';
import { COLD_JUNCTION_CHECK, type Measuring } from '@shared/devices/pit-me/verification';
import { CURVES } from '@shared/sensors/curves';
import { sensorName } from '@shared/sensors/name';
import { useT } from '../../engine/engine';
import { PassTable } from './PassTable';
import type { RecordIntent, TakingJob } from './taking';

interface Props {
  device: DeviceView;
  measuring: Measuring;
  checking: Checking;
  /** What to do if it fails. */
  remedy: string;
  job: TakingJob<RecordIntent>;
}

/** The check that follows a change. Only an applied signal can show that the unit reads rightly. */
export function SpotCheck({ remedy, checking, ...table }: Props) {
  const t = useT();
  const outdated = isOutdated(checking, table.device.settings);
  const outcome = !outdated && outcomeOf(checking, table.measuring);
  const sensor = sensorName(t, CURVES[table.measuring.sensor]);
  return (
    <>
      <PassTable
        {...table}
        outdated={outdated}
        checking={outdated ? { rows: plannedPoints(checking) } : checking}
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
