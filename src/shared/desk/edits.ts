import type { Desk, Edit, OpenSite, Plan, PlanRow } from '../api/desk';
import { without } from '../collections';
import { sameValue, type SettingValue } from '../devices/setting';

/** What is kept under such a key goes when another site is opened. */
export const OF_SITE = 'site/';

type Changes<Value> = Partial<Record<string, Value | null>>;

const changed = <Whole extends object>(whole: Whole, changes: Changes<unknown>): Whole =>
  Object.fromEntries(
    Object.entries({ ...whole, ...changes }).filter(([, value]) => value !== null && value !== undefined),
  ) as Whole;

/** What turns one record into the other. */
export const changesBetween = <Value extends SettingValue>(
  before: Partial<Record<string, Value>>,
  after: Partial<Record<string, Value>>,
): Record<string, Value | null> =>
  Object.fromEntries(
    Object.keys({ ...before, ...after })
      .filter((key) => !sameValue(before[key], after[key]))
      .map((key) => [key, after[key] ?? null]),
  );

function editedRows(devices: PlanRow[], edit: Extract<Edit, { do: 'add' | 'remove' | 'change' }>): PlanRow[] {
  if (edit.do === 'remove') {
    const gone = new Set(edit.ids);
    return devices.filter(({ id }) => !gone.has(id));
  }
  if (edit.do === 'add') {
    const [all, present] = [[...devices], new Set(devices.map(({ id }) => id))];
    for (const { row, index } of edit.rows) if (!present.has(row.id)) all.splice(index, 0, row);
    return all;
  }
  const changes = new Map(edit.rows.map((change) => [change.id, change]));
  return devices.map((row) => {
    const change = changes.get(row.id);
    return change ? { ...changed(row, change.texts), settings: changed(row.settings, change.entries) } : row;
  });
}

function applyEdit(desk: Desk, edit: Edit): Desk {
  const { site, drafts, kept } = desk;
  const withSite = (change: Partial<OpenSite>) => ({ ...desk, site: { ...site, ...change } });
  switch (edit.do) {
    case 'open':
      return {
        drafts,
        site: {
          ...edit.site,
          saved: edit.site.saved ?? { details: edit.site.details, devices: edit.site.devices },
        },
        kept: without(kept, ...Object.keys(kept).filter((key) => key.startsWith(OF_SITE))),
      };
    case 'saved':
      return edit.siteId === site.id
        ? withSite({ fileName: edit.fileName, recentId: edit.recentId, saved: edit.saved })
        : desk;
    case 'details':
      return withSite({ details: changed(site.details, edit.texts) });
    case 'lines':
      return withSite({ lines: edit.lines });
    case 'draft': {
      const draft = changed(drafts[edit.unitId] ?? {}, edit.entries);
      return {
        ...desk,
        drafts: changed(drafts, { [edit.unitId]: Object.keys(draft).length > 0 ? draft : null }),
      };
    }
    case 'keep':
      return { ...desk, kept: changed(kept, { [edit.key]: edit.value }) };
    default:
      return withSite({ devices: editedRows(site.devices, edit) });
  }
}

/** What an edit does not touch stays the same object, so that its checks and its drawing need no repeating. */
export const applyEdits = (desk: Desk, edits: Edit[]): Desk => edits.reduce(applyEdit, desk);

const isEmpty = (record: object) => Object.keys(record).length === 0;
const textsOf = ({ name, port, notes }: PlanRow) => ({ name, port, notes });

/** The edits that turn one plan into another. Rows keep their order and their type. */
export function editsBetween(before: Plan, after: Plan): Edit[] {
  const old = new Map(before.devices.map((row) => [row.id, row]));
  const staying = new Set(after.devices.map(({ id }) => id));
  const ids = [...old.keys()].filter((id) => !staying.has(id));
  const added = after.devices.flatMap((row, index) => (old.has(row.id) ? [] : [{ row, index }]));
  const rows = after.devices.flatMap((row) => {
    const was = old.get(row.id);
    if (!was || was === row) return [];
    const [texts, entries] = [
      changesBetween(textsOf(was), textsOf(row)),
      changesBetween(was.settings, row.settings),
    ];
    return isEmpty(texts) && isEmpty(entries) ? [] : [{ id: row.id, texts, entries }];
  });
  const texts = changesBetween(before.details, after.details);
  const edits: (Edit | false)[] = [
    ids.length > 0 && { do: 'remove', ids },
    added.length > 0 && { do: 'add', rows: added },
    rows.length > 0 && { do: 'change', rows },
    !isEmpty(texts) && { do: 'details', texts },
  ];
  return edits.filter((edit) => edit !== false);
}
