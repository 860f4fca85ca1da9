import { Box, ButtonBase, Typography } from '@mui/material';
import { Circle, CircleDot } from 'lucide-react';
import { useT } from '../engine/engine';

/** Shows what the device reports, never what was clicked. */
export function SwitchBank({
  switches,
  enabled,
  onSwitch,
}: {
  switches: { label: string; on: boolean }[];
  enabled: boolean;
  onSwitch(index: number, on: boolean): void;
}) {
  const t = useT();
  return (
    <Box sx={{ display: 'grid', gap: 1, gridTemplateColumns: `repeat(${switches.length}, 1fr)` }}>
      {switches.map(({ label, on }, index) => (
        <ButtonBase
          key={label}
          role="switch"
          aria-checked={on}
          aria-label={label}
          disabled={!enabled}
          onClick={() => onSwitch(index, !on)}
          sx={{
            py: 1.25,
            gap: 0.5,
            flexDirection: 'column',
            borderRadius: 1,
            border: 2,
            borderColor: enabled ? 'warning.main' : 'divider',
            bgcolor: on ? 'primary.main' : undefined,
            color: on ? 'primary.contrastText' : 'text.primary',
            // An old reading's text is grey, and would vanish on the full colour.
            '[data-old] &': { bgcolor: on ? 'action.selected' : undefined },
          }}
        >
          <Typography component="span">{label}</Typography>
          {on ? <CircleDot /> : <Circle />}
          <Typography component="span" sx={{ fontWeight: 650 }}>
            {t(on ? 'value.on' : 'value.off')}
          </Typography>
        </ButtonBase>
      ))}
    </Box>
  );
}
