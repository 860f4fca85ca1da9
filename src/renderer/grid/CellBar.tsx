import { Box, Button } from '@mui/material';
import type { PlanRow } from '@shared/api/desk';
import { labelOf } from '@shared/config-file/site';
import { describeAllowed } from '@shared/devices/format-value';
import { DEVICES } from '@shared/devices/registry';
import { takeIntoPlan } from '../audit/use-device-values';
import { useT } from '../engine/engine';
import { useKey } from '../engine/hooks';
import { Mark } from '../parts/feedback';
import { Hint, Row } from '../parts/layout';
import { mayTakeInto } from '../site/mixing';
import { inBackground } from '../state/ui';
import { entryOf, specOf, takesEntry, type CellChanges } from './cells';
import { choicesOf } from './choices';
import { headingOf } from './columns';
import { changeCells, keepInSight } from './grid-state';
import { describeHeld, marksOf } from './marks';
import type { ShownSheet } from './use-sheet';

const TAKE_KEYS = 'Alt+Enter';

function AboutCell({ sheet, row, column }: { sheet: ShownSheet; row: PlanRow; column: string }) {
  const t = useT();
  const spec = specOf(row, column);
  const { problem, held, differs } = marksOf(sheet, row, column);
  const readAt = sheet.values.get(row.id)?.readAt;
  const choices = choicesOf(t, spec);
  const allowed = choices.length > 0 ? choices.join('; ') : spec && t.text(describeAllowed(spec));
  return (
    <>
      <Row sx={{ rowGap: 0, columnGap: 1.5 }}>
        <b>
          {labelOf(row)} · {headingOf(t, sheet.shownTypes, column).label}
        </b>
        {differs ? (
          <Mark tone="warn">{describeHeld(t, row, column, held)}</Mark>
        ) : (
          held !== undefined && describeHeld(t, row, column, held)
        )}
        {readAt && (
          <Hint>{t('commission.readAt', { time: t.dateTime(new Date(readAt).toISOString()) })}</Hint>
        )}
      </Row>
      {problem ? (
        <Mark tone="bad">{t.message(problem)}</Mark>
      ) : (
        <Hint>
          {allowed && t('grid.allowed', { allowed })}
          {column === 'type' && t('grid.typeFixed')}
          {column !== 'type' &&
            !takesEntry(row, column) &&
            t('grid.notApplicable', { device: DEVICES[row.type].name })}
        </Hint>
      )}
    </>
  );
}

/** Says in full what the focused cell can only hint at. */
export function CellBar({ sheet }: { sheet: ShownSheet }) {
  const t = useT();
  const { rows, keys, at, selected, values } = sheet;
  const [row, column] = at ? [rows[at.row], keys[at.column]] : [];
  // A blank cell differs from nothing. Its device's value is offered only when it is chosen by itself.
  const isAlone = selected.rows.length * selected.keys.length === 1;
  const offered: CellChanges = new Map(
    selected.rows.flatMap((each) => {
      const entries = (values.has(each.id) ? selected.keys : []).flatMap((key) => {
        const { held, differs } = marksOf(sheet, each, key);
        return held !== undefined && (differs || (isAlone && entryOf(each, key) === undefined))
          ? [[key, held] as const]
          : [];
      });
      return entries.length > 0 ? [[each.id, Object.fromEntries(entries)]] : [];
    }),
  );
  const count = [...offered.values()].flatMap(Object.keys).length;
  function take() {
    // Row by row, a range would be as many steps of undo, and as many readings for the audit.
    if (offered.size > 1)
      return inBackground(mayTakeInto([...offered.keys()]).then((may) => may && changeCells(offered)));
    keepInSight(offered.keys());
    for (const [id, entries] of offered) takeIntoPlan(id, Object.keys(entries));
  }
  useKey(({ key, altKey }) => count > 0 && altKey && key === 'Enter', take);

  return (
    <Row
      sx={{
        px: 2,
        py: 0.5,
        minHeight: 50,
        flexShrink: 0,
        flexWrap: 'nowrap',
        bgcolor: 'background.paper',
        borderTop: 1,
        borderColor: 'divider',
      }}
    >
      <Box sx={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
        {row && column ? (
          <AboutCell sheet={sheet} row={row} column={column} />
        ) : (
          <Hint>{t(rows.length > 0 ? 'grid.hint' : 'grid.noneShown')}</Hint>
        )}
      </Box>
      {count > 0 && (
        <Button
          title={TAKE_KEYS}
          aria-keyshortcuts={TAKE_KEYS}
          onMouseDown={(event) => event.preventDefault()}
          onClick={take}
        >
          {count === 1 ? t('grid.take') : t('grid.takeSeveral', { cells: count })}
        </Button>
      )}
    </Row>
  );
}
