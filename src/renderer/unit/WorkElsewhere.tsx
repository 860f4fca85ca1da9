import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { claimDevice } from '../state/navigation';
import { inBackground } from '../state/ui';

/** Offers the work that was left on this unit while its adapter had another name. */
export function WorkElsewhere({ device: { id, workElsewhere } }: { device: DeviceView }) {
  const t = useT();
  return workElsewhere?.map(({ unitId, port }) => (
    <Problems
      key={unitId}
      severity="info"
      problems={[{ code: 'elsewhere.waits', params: { port } }]}
      action={
        <Button color="inherit" onClick={() => inBackground(claimDevice(id, unitId))}>
          {t('elsewhere.claim')}
        </Button>
      }
    />
  ));
}
