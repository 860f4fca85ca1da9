import { Box, ButtonBase, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useState } from 'react';
import type { WizardEntry } from '../devices/screens';
import { useEngine, useT } from '../engine/engine';
import { findJob } from '../engine/use-job';
import { Mark } from '../parts/feedback';
import { Page, Tiles } from '../parts/layout';

/** The wizards for which the unit has a job. */
export function useBegunWizards(unitId: string, wizards: WizardEntry[]) {
  const jobs = useEngine((view) => view.jobs);
  return wizards.flatMap((entry) => {
    const [, , , kind] = entry;
    const job = kind && findJob(jobs, kind, unitId);
    return job ? [{ entry, jobId: job.id }] : [];
  });
}

/** Stays mounted while hidden, so that a look at another tab does not lose a wizard's place. */
export function WizardsTab({
  device,
  wizards,
  hidden,
}: {
  device: DeviceView;
  wizards: WizardEntry[];
  hidden: boolean;
}) {
  const t = useT();
  const [open, setOpen] = useState<WizardEntry>();
  const begun = useBegunWizards(device.id, wizards);
  // A job opens its wizard only once, so that the wizard can be closed.
  const [seen, setSeen] = useState<string[]>([]);
  const unseen = begun.find(({ jobId }) => !seen.includes(jobId));
  if (unseen) {
    setSeen([...seen, unseen.jobId]);
    setOpen(open ?? unseen.entry);
  }
  if (open) {
    const [title, , Component] = open;
    return (
      <Box sx={{ display: hidden ? 'none' : 'flex', flexDirection: 'column', flex: 1, minHeight: 0 }}>
        <Component device={device} title={t(title)} onExit={() => setOpen(undefined)} />
      </Box>
    );
  }
  return (
    <Page hidden={hidden}>
      <Tiles least={300} fill>
        {wizards.map((entry) => (
          <ButtonBase
            key={entry[0]}
            onClick={() => setOpen(entry)}
            sx={{
              p: 1.5,
              gap: 0.5,
              flexDirection: 'column',
              alignItems: 'start',
              justifyContent: 'start',
              textAlign: 'left',
              bgcolor: 'background.paper',
              border: 1,
              borderColor: 'divider',
              borderRadius: 1,
              '&:hover': { borderColor: 'primary.main' },
            }}
          >
            <Typography component="span" variant="h2" sx={{ color: 'primary.main' }}>
              {t(entry[0])}
            </Typography>
            <Typography component="span" sx={{ color: 'text.secondary' }}>
              {t(entry[1])}
            </Typography>
            {begun.some((each) => each.entry === entry) && <Mark tone="on">{t('wizard.begun')}</Mark>}
          </ButtonBase>
        ))}
      </Tiles>
    </Page>
  );
}
