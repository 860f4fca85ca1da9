import type { Desk, Edit, Edited } from '@shared/api/desk';
import { applyEdits } from '@shared/desk/edits';
import { openSiteOf } from '@shared/desk/open-site';
import { newId } from '@shared/ids';
import { create } from 'zustand';
import { call } from '../engine/engine';
import { inBackground } from './ui';

/** The engine's desk, with this window's edits on top until the engine has taken them. */
export const useDesk = create<Desk>(() => ({ site: openSiteOf(), drafts: {}, kept: {} }));

const WINDOW_ID = newId();
let sent = 0;
let confirmed: { desk: Desk; revision: number } | undefined;
let pending: Omit<Edited, 'revision'>[] = [];
const heardEarly: Edited[] = [];

function show(): void {
  if (confirmed)
    useDesk.setState(
      applyEdits(
        confirmed.desk,
        pending.flatMap(({ edits }) => edits),
      ),
    );
}

export function takeEdits(edited: Edited): void {
  if (!confirmed) return void heardEarly.push(edited);
  const { revision, tag, edits } = edited;
  if (revision <= confirmed.revision) return;
  confirmed = { desk: applyEdits(confirmed.desk, edits), revision };
  // This window's own edits, coming back in their order, are on screen already.
  const isShown = pending[0]?.tag === tag;
  pending = pending.filter((each) => each.tag !== tag);
  if (!isShown) show();
  else if (pending.length === 0) confirmed.desk = useDesk.getState();
}

export async function loadDesk(): Promise<void> {
  confirmed = await call('desk.get', {});
  show();
  heardEarly.splice(0).forEach(takeEdits);
}

/** Shows at once. What the engine refuses is taken back, with the reason. */
export function editDesk(...edits: Edit[]): void {
  if (edits.length === 0) return;
  const tag = `${WINDOW_ID}-${++sent}`;
  pending.push({ tag, edits });
  useDesk.setState((desk) => applyEdits(desk, edits));
  inBackground(
    call('desk.edit', { tag, edits }).catch((error: unknown) => {
      pending = pending.filter((each) => each.tag !== tag);
      show();
      throw error;
    }),
  );
}
