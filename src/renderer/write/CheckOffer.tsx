import { Button } from '@mui/material';
import type { Review } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { openCheck } from '../state/navigation';
import { inBackground } from '../state/ui';

/** Taking it up leaves the review; the draft or the wizard behind that waits. */
export function CheckOffer({ review: { unitId, target }, onLeave }: { review: Review; onLeave?(): void }) {
  const t = useT();
  function open() {
    onLeave?.();
    inBackground(openCheck(unitId, target));
  }
  return (
    <Problems
      severity="info"
      problems={[{ code: 'check.offer', params: { device: DEVICES[target.type].name } }]}
      action={
        <Button color="inherit" onClick={open}>
          {t('check.title')}
        </Button>
      }
    />
  );
}
