import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { useKept } from '../state/kept';

/** Says that this may no longer be the unit whose history and draft it shows. */
export function DoubtNotice({ device: { id, doubtedAt } }: { device: DeviceView }) {
  const t = useT();
  // The engine keeps a doubt for good, so its dismissal has to last too.
  const [noted, setNoted] = useKept(`noted-doubt/${id}`, '');
  if (!doubtedAt || doubtedAt === noted) return null;
  return (
    <Problems
      severity="warning"
      problems={[{ code: 'device.doubted', params: { time: t.dateTime(doubtedAt) } }]}
      action={
        <Button color="inherit" variant="text" onClick={() => setNoted(doubtedAt)}>
          {t('banner.dismiss')}
        </Button>
      }
    />
  );
}
