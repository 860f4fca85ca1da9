import { Box } from '@mui/material';
import type { Condition } from '@shared/devices/unit';
import { useT } from '../engine/engine';
import { Mark } from '../parts/feedback';

export const CONDITION_TONES = { unfit: 'bad', attention: 'warn' } as const;

/** A unit's conditions, as the engine gives them. An empty list shows nothing. */
export function Conditions({ conditions = [] }: { conditions?: Condition[] }) {
  const t = useT();
  if (conditions.length === 0) return null;
  return (
    <Box
      component="ul"
      aria-label={t('conditions.title')}
      sx={{ m: 0, p: 0, listStyle: 'none', display: 'grid', gap: 0.25 }}
    >
      {conditions.map((condition, index) => (
        <Box component="li" key={index} sx={{ display: 'flex', alignItems: 'start', columnGap: 1 }}>
          <Box component="span" sx={{ display: 'flex', flexShrink: 0 }}>
            <Mark tone={CONDITION_TONES[condition.level]}>{t(`level.${condition.level}`)}</Mark>
          </Box>{' '}
          <span>{t.message(condition)}</span>
        </Box>
      ))}
    </Box>
  );
}
