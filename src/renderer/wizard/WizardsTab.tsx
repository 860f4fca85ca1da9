import { Box, ButtonBase, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import { useState } from 'react';
import type { WizardEntry } from '../devices/screens';
import { useEngine, useT } from '../engine/engine';
import { findJob } from '../engine/use-job';
import { Mark } from '../parts/feedback';
import { Page, Tiles } from '../parts/layout';
import { useDesk } from '../state/desk';
import { forgetAll, openWizardKey, useKept, workOn } from '../state/kept';
import { WizardPlace } from './entries';

const prefixOf = (unitId: string, [title]: WizardEntry) => `${workOn(unitId)}${title}/`;

/** The wizards in which the unit has a job, an entry or a step taken. */
export function useBegunWizards(unitId: string, wizards: WizardEntry[]): WizardEntry[] {
  const jobs = useEngine((view) => view.jobs);
  const keys = Object.keys(useDesk(({ kept }) => kept));
  return wizards.filter((entry) => {
    const [, , , kind] = entry;
    return (
      (kind && findJob(jobs, kind, unitId)) ?? keys.some((key) => key.startsWith(prefixOf(unitId, entry)))
    );
  });
}

/** Once shown, a wizard stays mounted behind the unit's other tabs, so that a look at them does not end its test. */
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
  const begun = useBegunWizards(device.id, wizards);
  // Empty for the list.
  const [openTitle, setOpen] = useKept<string | undefined>(openWizardKey(device.id), undefined);
  const open = openTitle === undefined ? begun[0] : wizards.find(([title]) => title === openTitle);
  const [shown, setShown] = useState<WizardEntry>();
  if (shown !== open && (shown || !hidden)) setShown(hidden ? undefined : open);
  if (open && open === shown) {
    const [title, , Component] = open;
    const prefix = prefixOf(device.id, open);
    const putAside = () => setOpen('');
    const exit = () => {
      putAside();
      forgetAll(prefix);
    };
    return (
      <WizardPlace key={prefix} value={{ prefix, hidden, putAside, device }}>
        <Box sx={{ display: hidden ? 'none' : 'flex', flexDirection: 'column', flex: 1, minHeight: 0 }}>
          <Component device={device} title={t(title)} onExit={exit} />
        </Box>
      </WizardPlace>
    );
  }
  if (hidden) return null;
  return (
    <Page>
      <Tiles least={300} fill>
        {wizards.map((entry) => (
          <ButtonBase
            key={entry[0]}
            onClick={() => setOpen(entry[0])}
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
            {begun.includes(entry) && <Mark tone="on">{t('wizard.begun')}</Mark>}
          </ButtonBase>
        ))}
      </Tiles>
    </Page>
  );
}
