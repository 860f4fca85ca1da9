import { Box, ButtonBase, Typography } from '@mui/material';
import type { DeviceView } from '@shared/api/workspace';
import type { MessageCode } from '@shared/i18n/message';
import { useState, type ComponentType } from 'react';
import { useT } from '../engine/engine';
import { Page, Tiles } from '../parts/layout';
import type { WizardProps } from './Wizard';

export type WizardEntry = [title: MessageCode, summary: MessageCode, Component: ComponentType<WizardProps>];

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
          </ButtonBase>
        ))}
      </Tiles>
    </Page>
  );
}
