import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { without } from '@shared/collections';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { setDeviceDraft, useDeviceDrafts } from '../state/device-drafts';
import { useUi } from '../state/ui';

/** Says that this unit has turned up where another one was. */
export function SwapNotice({ device: { id, replaces = '' } }: { device: DeviceView }) {
  const t = useT();
  const isNoted = useUi(({ notedSwaps }) => notedSwaps[id] === replaces);
  const leftDraft = useDeviceDrafts((drafts) => replaces in drafts);
  if (!replaces || isNoted) return null;
  const dismiss = () =>
    useUi.setState(({ notedSwaps }) => ({
      notedSwaps: { ...without(notedSwaps, replaces), [id]: replaces },
    }));
  return (
    <Problems
      severity="warning"
      problems={[{ code: 'device.swapped' }, ...(leftDraft ? [{ code: 'device.draftStays' } as const] : [])]}
      action={
        <>
          {leftDraft && (
            <Button color="inherit" onClick={() => setDeviceDraft(replaces, {})}>
              {t('leave.discard')}
            </Button>
          )}
          <Button color="inherit" variant="text" onClick={dismiss}>
            {t('banner.dismiss')}
          </Button>
        </>
      }
    />
  );
}
