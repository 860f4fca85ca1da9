import type { PlanRow } from '@shared/api/desk';
import { labelOf } from '@shared/config-file/site';
import { useEffectEvent, useLayoutEffect, useMemo, useRef } from 'react';
import {
  DataGrid,
  renderCheckbox,
  SelectColumn,
  useHeaderRowSelection,
  useRowSelection,
  type Column,
  type DataGridHandle,
  type Renderers,
} from 'react-data-grid';
import { useT } from '../engine/engine';
import { FROZEN_KEYS } from './cells';
import { headingOf } from './columns';
import { useGrid } from './grid-state';
import { GridFrame } from './GridFrame';
import type { Pasted } from './paste';
import { CellContent, MarksContext, PlanCell, SelectionContext } from './PlanCell';
import { useGestures } from './use-gestures';
import type { ShownSheet } from './use-sheet';

function TickAll({ tabIndex }: { tabIndex: number }) {
  const t = useT();
  const { isIndeterminate, isRowSelected, onRowSelectionChange } = useHeaderRowSelection();
  return renderCheckbox({
    'aria-label': t('menu.selectAll'),
    tabIndex,
    indeterminate: isIndeterminate,
    checked: isRowSelected,
    onChange: (checked) => onRowSelectionChange({ checked: checked && !isIndeterminate }),
  });
}

function Tick({ row, tabIndex }: { row: PlanRow; tabIndex: number }) {
  const { isRowSelected, onRowSelectionChange } = useRowSelection();
  return renderCheckbox({
    'aria-label': labelOf(row),
    tabIndex,
    checked: isRowSelected,
    onChange: (checked, isShiftClick) => onRowSelectionChange({ row, checked, isShiftClick }),
  });
}

const TICKS: Column<PlanRow> = {
  ...SelectColumn,
  renderHeaderCell: ({ tabIndex }) => <TickAll tabIndex={tabIndex} />,
  renderCell: ({ row, tabIndex }) => <Tick row={row} tabIndex={tabIndex} />,
};
const RENDERERS: Renderers<PlanRow, unknown> = {
  renderCell: (key, props) => <PlanCell key={key} {...props} />,
};
const idOf = ({ id }: PlanRow) => id;

export function PlanGrid({ sheet, onPasted }: { sheet: ShownSheet; onPasted(pasted: Pasted): void }) {
  const t = useT();
  const grid = useRef<DataGridHandle>(null);
  const { rows, keys, shownTypes, values, clashes, ticked, selected, at } = sheet;
  const { ofGrid, onMouseOver } = useGestures(sheet, grid, onPasted);
  const columns = useMemo(
    () => [
      TICKS,
      ...keys.map((key): Column<PlanRow> => {
        const { label, unit, code, width } = headingOf(t, shownTypes, key);
        const name = (
          <>
            {label}{' '}
            <small>
              {unit} {unit && code && '· '}
              {code && <code>{code}</code>}
            </small>
          </>
        );
        const renderCell = ({ row }: { row: PlanRow }) => <CellContent row={row} column={key} />;
        return { key, name, width, renderCell, resizable: true, frozen: FROZEN_KEYS.includes(key) };
      }),
    ],
    [t, keys, shownTypes],
  );
  const marks = useMemo(() => ({ values, clashes }), [values, clashes]);
  const selection =
    selected.rows.length * selected.keys.length > 1
      ? { ids: new Set(selected.rows.map(idOf)), keys: selected.keys }
      : undefined;

  // The grid knows its focused cell by position. When rows come or go, it is led back to the cell that the cursor names.
  const active = useRef<{ rowIdx: number; idx: number }>(undefined);
  const followCursor = useEffectEvent((rowIdx: number, idx: number) => {
    const { current: was } = active;
    if (was?.rowIdx === rowIdx && was.idx === idx) return;
    const isLost = rowIdx < 0;
    if (isLost && (!was || was.rowIdx < 0 || was.idx === 0)) return;
    const focused = document.activeElement;
    const hasFocus = focused === document.body || grid.current?.element?.contains(focused);
    grid.current?.setActivePosition(
      { rowIdx, idx: isLost ? 1 : idx },
      { shouldFocus: hasFocus && !useGrid.getState().editing },
    );
  });
  const [rowIdx, idx] = at ? [at.row, at.column + 1] : [-1, 0];
  useLayoutEffect(() => followCursor(rowIdx, idx), [rowIdx, idx]);

  return (
    <GridFrame onMouseOver={onMouseOver}>
      <MarksContext value={marks}>
        <SelectionContext value={selection}>
          <DataGrid
            {...ofGrid}
            ref={grid}
            aria-label={t('site.tab.grid')}
            columns={columns}
            rows={rows}
            rowKeyGetter={idOf}
            rowHeight={28}
            headerRowHeight={54}
            renderers={RENDERERS}
            selectedRows={ticked}
            onSelectedRowsChange={(ids) => useGrid.setState({ ticked: [...ids] })}
            onActivePositionChange={({ row, rowIdx: index, column }) => {
              active.current = { rowIdx: index, idx: column?.idx ?? 0 };
              useGrid.setState({ cursor: row && column && { id: row.id, key: column.key } });
            }}
          />
        </SelectionContext>
      </MarksContext>
    </GridFrame>
  );
}
