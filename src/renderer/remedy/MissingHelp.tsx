import { Box } from '@mui/material';
import { KNOWN_TYPES, type DeviceType } from '@shared/devices/registry';
import { DEVICE_SCREENS } from '../devices/registry';
import { useT } from '../engine/engine';
import { Column } from '../parts/layout';

/** What to try for the types that are missing, a line each until it is opened. Without `types`, for all. */
export function MissingHelp({ port, types = KNOWN_TYPES }: { port: string; types?: readonly DeviceType[] }) {
  const t = useT();
  const helps = [...new Set(types)].flatMap((type) => {
    const { whenMissing } = DEVICE_SCREENS[type];
    return whenMissing ? [whenMissing] : [];
  });
  return helps.map(([title, Help]) => (
    <Box key={title} component="details" sx={{ '& > summary': { cursor: 'pointer', fontWeight: 600 } }}>
      <summary>{t(title)}</summary>
      <Column sx={{ py: 1, maxWidth: 760 }}>
        <Help port={port} />
      </Column>
    </Box>
  ));
}
