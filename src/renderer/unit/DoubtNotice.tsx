import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useState } from 'react';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { useDeviceDrafts } from '../state/device-drafts';

/** Says that this may no longer be the unit whose history and draft it shows. */
export function DoubtNotice({ device: { id, doubtedAt } }: { device: DeviceView }) {
  const t = useT();
  const hasDraft = useDeviceDrafts((drafts) => id in drafts);
  // The engine keeps a doubt for good, so its dismissal has to outlive the window too.
  const storageKey = `noted-doubt ${id}`;
  const [noted, setNoted] = useState(() => localStorage.getItem(storageKey));
  if (!doubtedAt || doubtedAt === noted) return null;
  const dismiss = () => {
    setNoted(doubtedAt);
    localStorage.setItem(storageKey, doubtedAt);
  };
  return (
    <Problems
      severity="warning"
      problems={[
        { code: 'device.doubted', params: { time: t.dateTime(doubtedAt) } },
        ...(hasDraft ? [{ code: 'device.checkDraft' } as const] : []),
      ]}
      action={
        <Button color="inherit" variant="text" onClick={dismiss}>
          {t('banner.dismiss')}
        </Button>
      }
    />
  );
}
