import type { PlanRow } from '@shared/api/desk';
import { useEffect, useEffectEvent, type MouseEvent, type RefObject } from 'react';
import {
  SELECT_COLUMN_KEY,
  type CellKeyboardEvent,
  type CellKeyDownArgs,
  type DataGridHandle,
  type DataGridProps,
} from 'react-data-grid';
import { useT } from '../engine/engine';
import { takesEntry, type CellId } from './cells';
import { blockFromText, textFromCells } from './clipboard';
import { changeCells, dropEditing, startEditing, useGrid } from './grid-state';
import { paste, type Pasted } from './paste';
import type { ShownSheet } from './use-sheet';

const MOVING_KEY = /^(Arrow|Page|Home$|End$)/;

/** Starts a range at the cursor, keeps the one that is there, or ends it. */
const extendRange = (extend: boolean) =>
  useGrid.setState(({ anchor, cursor }) => ({ anchor: extend ? (anchor ?? cursor) : undefined }));

function cellUnder({ target }: MouseEvent): CellId | undefined {
  const { id, key } = (target as Element).closest<HTMLElement>('[data-key]')?.dataset ?? {};
  return id && key ? { id, key } : undefined;
}

const isInEditor = ({ target }: { target: EventTarget | null }) =>
  target instanceof HTMLInputElement && target.type !== 'checkbox';

/** What the keyboard, the mouse and the clipboard do in the grid, after a spreadsheet's habits. */
export function useGestures(
  sheet: ShownSheet,
  grid: RefObject<DataGridHandle | null>,
  onPasted: (pasted: Pasted) => void,
) {
  const t = useT();
  const { rows, keys, at, range } = sheet;
  const clearSelected = () => changeCells(paste([['']], sheet).changes);

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    const { type, clipboardData } = event;
    if (!at || !clipboardData || !grid.current?.element?.contains(document.activeElement)) return;
    const block = type === 'paste' ? blockFromText(clipboardData.getData('text/plain')) : [];
    if (isInEditor(event) && block.flat().length <= 1) return;
    event.preventDefault();
    if (type !== 'paste') {
      clipboardData.setData('text/plain', textFromCells(t, range.rows, range.keys));
      // A password is copied masked, so cutting it would lose it.
      const cut = { ...range, keys: range.keys.filter((key) => key !== 'password') };
      if (type === 'cut') changeCells(paste([['']], { ...sheet, selected: cut }).changes);
    } else if (block.length > 0) {
      dropEditing();
      document.activeElement?.closest<HTMLElement>('[role=gridcell]')?.focus();
      const pasted = paste(block, sheet);
      changeCells(pasted.changes);
      onPasted(pasted);
    }
  });
  // Browsers differ in where they send these while the focus is on something that is no field.
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), listening);
    return () => listening.abort();
  }, []);

  function onCellKeyDown(args: CellKeyDownArgs<PlanRow>, event: CellKeyboardEvent) {
    const { row, column, rowIdx } = args;
    const { key, code, shiftKey, altKey } = event;
    if (!row || !column || args.mode !== 'ACTIVE') return;
    if (MOVING_KEY.test(key)) return extendRange(shiftKey && !isInEditor(event));
    if (key === 'Tab') {
      // At either end of a row it leaves the grid, which would otherwise hold the keyboard for thousands of cells.
      if (column.idx === (shiftKey ? 0 : keys.length)) event.preventGridDefault();
      return extendRange(false);
    }
    if (column.key === SELECT_COLUMN_KEY || (shiftKey && key === ' ')) return;
    const isCommand = (event.ctrlKey || event.metaKey || altKey) && !event.getModifierState('AltGraph');
    const edit = (text?: string) =>
      takesEntry(row, column.key) && startEditing({ id: row.id, key: column.key, text });
    if (key === 'Enter' && isInEditor(event)) {
      extendRange(false);
      args.setActivePosition(
        { idx: column.idx, rowIdx: Math.max(0, rowIdx + (shiftKey ? -1 : 1)) },
        { shouldFocus: true },
      );
    } else if (isCommand) {
      const [first, last] = [rows[0], rows.at(-1)];
      if (code !== 'KeyA' || altKey || !first || !last) return;
      useGrid.setState({
        cursor: { id: first.id, key: keys[0] ?? '' },
        anchor: { id: last.id, key: keys.at(-1) ?? '' },
      });
    } else if (key === 'Enter' || key === 'F2') edit();
    else if (key === 'Delete' || key === 'Backspace') clearSelected();
    else if (key === 'Escape') extendRange(false);
    else if (key.length === 1) edit(key === ' ' ? undefined : key);
    else return;
    event.preventDefault();
  }

  const ofGrid: Partial<DataGridProps<PlanRow, unknown, string>> = {
    onCellKeyDown,
    onCellMouseDown: (_, event) => extendRange(event.shiftKey),
    onCellDoubleClick: ({ row, column: { key } }, event) =>
      takesEntry(row, key) && !isInEditor(event) && startEditing({ id: row.id, key }),
  };
  function onMouseOver(event: MouseEvent) {
    const { cursor, editing } = useGrid.getState();
    const cell = event.buttons === 1 && cursor && !editing ? cellUnder(event) : undefined;
    // The cursor stays where the drag began, as in a spreadsheet.
    if (cell && grid.current?.element?.querySelector('[data-key]:active')) useGrid.setState({ anchor: cell });
  }
  return { ofGrid, onMouseOver };
}
