import { Button } from '@mui/material';
import { call, useT } from '../engine/engine';
import { useLoad } from '../engine/hooks';
import { useEffect } from 'react';
import { Problems } from '../parts/feedback';
import { useSite } from '../state/site';
import { openRecent } from '../state/site-files';
import { inBackground } from '../state/ui';

/** The open site is a copy, which outlives a restart; its file may have been edited since. */
export function ChangedFile() {
  const t = useT();
  const recentId = useSite((site) => site.recentId);
  const fileName = useSite((site) => site.fileName ?? '');
  const { data, reload } = useLoad(
    recentId ?? '',
    async () => (await call('site.isChangedOnDisk', {})) && recentId,
  );
  useEffect(() => {
    addEventListener('focus', reload);
    return () => removeEventListener('focus', reload);
  }, [reload]);
  if (!data || data !== recentId) return null;
  return (
    <Problems
      severity="warning"
      problems={[{ code: 'site.changedOnDisk', params: { name: fileName } }]}
      action={
        <Button color="inherit" onClick={() => inBackground(openRecent(data))}>
          {t('site.openAgain')}
        </Button>
      }
    />
  );
}
