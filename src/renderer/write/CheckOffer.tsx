import { Button } from '@mui/material';
import type { Review } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { keep } from '../state/kept';
import { openDevice } from '../state/navigation';
import { inBackground, useUi } from '../state/ui';

/** Taking it up leaves the review; the draft or the wizard behind that waits. */
export function CheckOffer({ review: { unitId, target }, onLeave }: { review: Review; onLeave?(): void }) {
  const t = useT();
  async function open() {
    onLeave?.();
    keep(`open-wizard/${unitId}`, 'check.title');
    await openDevice(target);
    useUi.setState({ unitTab: 'wizards' });
  }
  return (
    <Problems
      severity="info"
      problems={[{ code: 'check.offer', params: { device: DEVICES[target.type].name } }]}
      action={
        <Button color="inherit" onClick={() => inBackground(open())}>
          {t('check.title')}
        </Button>
      }
    />
  );
}
