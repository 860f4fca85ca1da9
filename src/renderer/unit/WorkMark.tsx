import { Box } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { PencilLine } from 'lucide-react';
import { useEngine, useT } from '../engine/engine';
import { useDesk } from '../state/desk';
import { workOn } from '../state/kept';

export function useUnfinishedWork(...unitIds: string[]) {
  const hasDraft = useDesk(({ drafts }) => unitIds.some((id) => id in drafts));
  const hasEntries = useDesk(({ kept }) =>
    Object.keys(kept).some((key) => unitIds.some((id) => key.startsWith(workOn(id)))),
  );
  const hasJob = useEngine(({ jobs }) => jobs.some(({ unitId = '' }) => unitIds.includes(unitId)));
  return { hasDraft, hasWizard: hasEntries || hasJob };
}

/** Says that work on a unit was begun and waits. */
export function WorkMark({ unit: { id, workElsewhere } }: { unit: DeviceView }) {
  const t = useT();
  const { hasDraft, hasWizard } = useUnfinishedWork(id, ...(workElsewhere ?? []).map(({ unitId }) => unitId));
  const label = [hasDraft && t('work.draft'), hasWizard && t('work.wizard')].filter(Boolean).join('; ');
  return (
    label && (
      <Box
        component="span"
        role="img"
        aria-label={label}
        title={label}
        sx={{ display: 'inline-flex', color: 'primary.main', flexShrink: 0 }}
      >
        <PencilLine size={15} />
      </Box>
    )
  );
}
