import type { Edit, OpenSite, Plan, PlanRow } from '@shared/api/desk';
import type { SiteDetails } from '@shared/config-file/site';
import { editsBetween } from '@shared/desk/edits';
import { planOf } from '@shared/desk/open-site';
import { create } from 'zustand';
import { editDesk, useDesk } from './desk';

const MOST_UNDO_STEPS = 100;

export const useSite = <Part>(pick: (site: OpenSite) => Part): Part => useDesk(({ site }) => pick(site));

export const currentSite = (): OpenSite => useDesk.getState().site;

/** A step is the edits that take it back, so undoing leaves the work of other windows alone. */
export const useUndo = create<{ past: Edit[][]; future: Edit[][]; lastField?: string }>(() => ({
  past: [],
  future: [],
}));

useDesk.subscribe(({ site }, before) => {
  if (site.id !== before.site.id) useUndo.setState({ past: [], future: [], lastField: undefined });
});

/** Returns the edits that take these back. */
function carryOut(edits: Edit[]): Edit[] {
  const before = currentSite();
  editDesk(...edits);
  return editsBetween(currentSite(), before);
}

function editPlan(change: Partial<Plan>, field: string | undefined): void {
  const site = currentSite();
  const back = carryOut(editsBetween(site, { ...planOf(site), ...change }));
  if (back.length === 0) return;
  useUndo.setState(({ past, lastField }) => ({
    past:
      field !== undefined && field === lastField
        ? [...past.slice(0, -1), [...back, ...(past.at(-1) ?? [])]]
        : [...past.slice(1 - MOST_UNDO_STEPS), back],
    future: [],
    lastField: field,
  }));
}

/** Keystrokes in one `field` make one step of undo. New rows come from `asRows`. */
export const editSite = (edit: (devices: PlanRow[]) => PlanRow[], field?: string): void =>
  editPlan({ devices: edit(currentSite().devices) }, field);

export const editRow = (id: string, edit: (row: PlanRow) => Partial<PlanRow>, field?: string): void =>
  editSite(
    (rows) => rows.map((row) => (row.id === id ? { ...row, ...edit(row) } : row)),
    field && `${id}/${field}`,
  );

export const editDetail = (key: keyof SiteDetails, text: string): void =>
  editPlan({ details: { ...currentSite().details, [key]: text || undefined } }, `details/${key}`);

export const setLines = (lines: OpenSite['lines']): void => editDesk({ do: 'lines', lines });

function step(from: 'past' | 'future', to: 'past' | 'future'): void {
  const { [from]: steps, [to]: others } = useUndo.getState();
  const edits = steps.at(-1);
  if (edits)
    useUndo.setState({
      [from]: steps.slice(0, -1),
      [to]: [...others, carryOut(edits)],
      lastField: undefined,
    });
}

export const undo = (): void => step('past', 'future');
export const redo = (): void => step('future', 'past');
