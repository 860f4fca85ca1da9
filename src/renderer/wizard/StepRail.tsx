import { Box } from '@mui/material';
import { Check } from 'lucide-react';

const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};
const NARROW = '@media (max-width: 1279px)';

const BADGES = {
  done: { color: 'primary.main', borderColor: 'primary.main' },
  present: { color: 'primary.contrastText', borderColor: 'primary.main', bgcolor: 'primary.main' },
  ahead: { borderColor: 'divider' },
};

/** A wizard's steps by name. A narrow window has room only for their numbers. */
export function StepRail({ label, names, index }: { label: string; names: string[]; index: number }) {
  return (
    <Box
      component="ol"
      aria-label={label}
      sx={{
        m: 0,
        px: 0,
        py: 1,
        width: 184,
        flexShrink: 0,
        borderRight: 1,
        borderColor: 'divider',
        overflow: 'hidden',
        [NARROW]: { width: 'auto' },
      }}
    >
      {names.map((name, each) => {
        const standing = each === index ? 'present' : each < index ? 'done' : 'ahead';
        return (
          <Box
            component="li"
            key={each}
            aria-current={standing === 'present' ? 'step' : undefined}
            sx={{
              position: 'relative',
              display: 'flex',
              alignItems: 'center',
              gap: 1,
              px: 1.25,
              py: 0.5,
              fontSize: 12,
              lineHeight: 1.2,
              color: 'text.secondary',
              ...(standing === 'present' && {
                color: 'text.primary',
                fontWeight: 650,
                bgcolor: 'action.selected',
              }),
            }}
          >
            <Box
              aria-hidden
              sx={{
                display: 'grid',
                placeItems: 'center',
                width: 20,
                height: 20,
                flexShrink: 0,
                fontSize: 11,
                border: 1,
                borderRadius: '50%',
                ...BADGES[standing],
              }}
            >
              {standing === 'done' ? <Check size={12} /> : each + 1}
            </Box>
            <Box component="span" sx={{ [NARROW]: UNSEEN }}>
              {name}
            </Box>
          </Box>
        );
      })}
    </Box>
  );
}
