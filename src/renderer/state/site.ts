import type { Edit, OpenSite, Plan, PlanRow } from '@shared/api/desk';
import type { SiteDetails } from '@shared/config-file/site';
import { editsBetween } from '@shared/desk/edits';
import { planOf } from '@shared/desk/open-site';
import { takingBack, type PlanStep } from '@shared/desk/undoing';
import { create } from 'zustand';
import { editDesk, useDesk } from './desk';
import { notify } from './ui';

const MOST_UNDO_STEPS = 100;

export const useSite = <Part>(pick: (site: OpenSite) => Part): Part => useDesk(({ site }) => pick(site));

export const currentSite = (): OpenSite => useDesk.getState().site;

/** This window's own steps. Redo takes back an undo. */
export const useUndo = create<{ past: PlanStep[]; future: PlanStep[]; lastField?: string }>(() => ({
  past: [],
  future: [],
}));

useDesk.subscribe(({ site }, before) => {
  if (site.id !== before.site.id) useUndo.setState({ past: [], future: [], lastField: undefined });
});

const isSamePlan = (one: Plan, other: Plan) => editsBetween(one, other).length === 0;

/** Returns no step if the edits change nothing. */
function carryOut(edits: Edit[]): PlanStep | undefined {
  const before = planOf(currentSite());
  editDesk(...edits);
  const after = planOf(currentSite());
  return isSamePlan(before, after) ? undefined : { before, after };
}

function editPlan(change: Partial<Plan>, field: string | undefined): void {
  const site = currentSite();
  const done = carryOut(editsBetween(site, { ...planOf(site), ...change }));
  if (!done) return;
  useUndo.setState(({ past, lastField }) => {
    const last = past.at(-1);
    const goesOn = last && field !== undefined && field === lastField && isSamePlan(last.after, done.before);
    return {
      past: goesOn
        ? [...past.slice(0, -1), { ...last, after: done.after }]
        : [...past.slice(1 - MOST_UNDO_STEPS), done],
      future: [],
      lastField: field,
    };
  });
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
  const last = steps.at(-1);
  if (!last) return;
  const { edits, whole } = takingBack(last, currentSite());
  const done = carryOut(edits);
  useUndo.setState({
    [from]: steps.slice(0, -1),
    [to]: done ? [...others, done] : others,
    lastField: undefined,
  });
  if (!whole) notify([{ code: 'site.undoLeftOthers' }], 'info');
}

export const undo = (): void => step('past', 'future');
export const redo = (): void => step('future', 'past');
