import type { WorkspaceView } from '@shared/api/workspace';
import { useMemo } from 'react';
import { useEngine } from '../engine/engine';

/** The engine sends its view anew at every poll. This part of it stays the same object while it says the same. */
export function useSteady<Part extends object>(pick: (view: WorkspaceView) => Part): Part {
  const text = useEngine((view) => JSON.stringify(pick(view)));
  return useMemo(() => JSON.parse(text) as Part, [text]);
}
