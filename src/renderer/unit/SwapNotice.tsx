import { Button } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { DEVICES } from '@shared/devices/registry';
import type { Message } from '@shared/i18n/message';
import { useT } from '../engine/engine';
import { Problems } from '../parts/feedback';
import { setDeviceDraft, useDeviceDrafts } from '../state/device-drafts';
import { keep, useKept } from '../state/kept';

const keyOf = (unitId: string) => `noted-swap/${unitId}`;

/** Says that this unit has turned up where another one was. */
export function SwapNotice({ device }: { device: DeviceView }) {
  const t = useT();
  const { id, target, replaces = '', corrected, takenFor } = device;
  const [noted, setNoted] = useKept(keyOf(id), '');
  const leftDraft = useDeviceDrafts((drafts) => replaces in drafts);
  if (!replaces || corrected || noted === replaces) return null;
  const news: Message = takenFor
    ? {
        code: 'device.takenFor',
        params: { stated: DEVICES[takenFor].name, device: DEVICES[target.type].name },
      }
    : { code: 'device.swapped' };
  function dismiss() {
    setNoted(replaces);
    // Should the earlier unit come back, that is news again.
    keep(keyOf(replaces), undefined);
  }
  return (
    <Problems
      severity="warning"
      problems={[news, ...(leftDraft ? [{ code: 'device.draftStays' } as const] : [])]}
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
