import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { setDeviceDraft, useDeviceDrafts } from '../state/device-drafts';
import { keep, useKept } from '../state/kept';

const keyOf = (unitId: string) => `noted-swap/${unitId}`;

/** Says that this unit has turned up where another one was. */
export function SwapNotice({ device: { id, replaces = '', corrected } }: { device: DeviceView }) {
  const t = useT();
  const [noted, setNoted] = useKept(keyOf(id), '');
  const leftDraft = useDeviceDrafts((drafts) => replaces in drafts);
  if (!replaces || corrected || noted === replaces) return null;
  function dismiss() {
    setNoted(replaces);
    // Should the earlier unit come back, that is news again.
    keep(keyOf(replaces), undefined);
  }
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
