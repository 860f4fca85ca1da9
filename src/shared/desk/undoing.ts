import type { Edit, Plan } from '../api/desk';
import { without } from '../collections';
import { editsBetween } from './edits';

/** What one window did to the plan in one go. */
export interface PlanStep {
  before: Plan;
  after: Plan;
}

type RowChange = Extract<Edit, { do: 'change' }>['rows'][number];

const apartFrom = <Value>(part: Record<string, Value>, taken: object = {}) =>
  without(part, ...Object.keys(taken));

/** The edits that take a step back. What somebody else has changed since stays, and then the result is not `whole`. */
export function takingBack({ before, after }: PlanStep, present: Plan): { edits: Edit[]; whole: boolean } {
  const [changed, gone, details] = [new Map<string, RowChange>(), new Set<string>(), {}];
  for (const edit of editsBetween(after, present)) {
    if (edit.do === 'change') for (const row of edit.rows) changed.set(row.id, row);
    if (edit.do === 'remove') for (const id of edit.ids) gone.add(id);
    if (edit.do === 'details') Object.assign(details, edit.texts);
  }
  const untouched = ({ id, texts, entries }: RowChange): RowChange => ({
    id,
    texts: apartFrom(texts, changed.get(id)?.texts),
    entries: apartFrom(entries, changed.get(id)?.entries),
  });
  const back = editsBetween(after, before);
  const edits = back.map((edit): Edit => {
    if (edit.do === 'details') return { ...edit, texts: apartFrom(edit.texts, details) };
    if (edit.do === 'remove') return { ...edit, ids: edit.ids.filter((id) => !changed.has(id)) };
    if (edit.do !== 'change') return edit;
    return { ...edit, rows: edit.rows.filter(({ id }) => !gone.has(id)).map(untouched) };
  });
  return { edits, whole: JSON.stringify(edits) === JSON.stringify(back) };
}
