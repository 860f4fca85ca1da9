import type { KnownType } from '@shared/devices/registry';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { currentSite, editSite } from '../state/site';
import { readEntry, withChanges, type CellChanges, type CellId } from './cells';

export interface Filter {
  type?: KnownType;
  search: string;
  onlyDiffering: boolean;
}

export interface Editing extends CellId {
  /** Absent until something is typed, so that opening and closing a cell changes nothing. */
  text?: string;
}

interface GridState {
  siteId?: string;
  filter: Filter;
  /** Rows that were edited stay in sight until the filter changes, or the next keystroke would land on another. */
  edited: string[];
  ticked: string[];
  cursor?: CellId;
  /** The other corner of a selected range. */
  anchor?: CellId;
  editing?: Editing;
}

const FRESH: GridState = { filter: { search: '', onlyDiffering: false }, edited: [], ticked: [] };

/** This window's own, unlike the desk. It outlives the tab and a reload. */
export const useGrid = create(
  persist(() => FRESH, { name: 'grid', storage: createJSONStorage(() => sessionStorage) }),
);

export function showSiteInGrid(siteId: string): void {
  if (useGrid.getState().siteId !== siteId) useGrid.setState({ ...FRESH, siteId }, true);
}

export const setFilter = (change: Partial<Filter>): void =>
  void useGrid.setState(({ filter }) => ({
    filter: { ...filter, ...change },
    edited: [],
    cursor: undefined,
    anchor: undefined,
  }));

export const keepInSight = (ids: Iterable<string>): void =>
  void useGrid.setState(({ edited }) => ({ edited: [...new Set([...edited, ...ids])] }));

/** One step of undo. */
export function changeCells(changes: CellChanges): void {
  keepInSight(changes.keys());
  editSite((rows) => withChanges(rows, changes));
}

export function startEditing(editing: Editing): void {
  keepInSight([editing.id]);
  useGrid.setState({ editing });
}

export const dropEditing = (): void => void useGrid.setState({ editing: undefined });

/** An invalid entry stands as typed, so that it can be mended instead of typed again. */
export function finishEditing(understood: (typed: string) => string): void {
  const { editing } = useGrid.getState();
  if (!editing) return;
  dropEditing();
  const { id, key, text } = editing;
  const row = currentSite().devices.find((each) => each.id === id);
  if (!row || text === undefined) return;
  const { value, problem } = readEntry(row, key, understood(text));
  changeCells(new Map([[id, { [key]: problem ? text.trim() : value }]]));
}
