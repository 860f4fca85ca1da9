import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import { useT } from '../engine/engine';
import { FILTERS, type Filter } from './filters';

/** A state that no row has is left out, unless it is the chosen one. */
export function AuditFilters({
  filter,
  countOf,
  onChange,
}: {
  filter: Filter;
  countOf(filter: Filter): number;
  onChange(filter: Filter): void;
}) {
  const t = useT();
  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      color="primary"
      aria-label={t('audit.filter')}
      value={filter}
      onChange={(_, next: Filter | null) => onChange(next ?? 'all')}
      sx={{ flexWrap: 'wrap', '& button': { py: 0.25, px: 1, gap: 0.5, textTransform: 'none' } }}
    >
      {(Object.keys(FILTERS) as Filter[])
        .filter((each) => each === filter || countOf(each) > 0)
        .map((each) => (
          <ToggleButton key={each} value={each} sx={{ color: 'text.primary', fontWeight: 400 }}>
            {t(FILTERS[each])} <b>{countOf(each)}</b>
          </ToggleButton>
        ))}
    </ToggleButtonGroup>
  );
}
