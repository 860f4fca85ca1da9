import { Redo2, Undo2 } from 'lucide-react';
import { useT } from '../engine/engine';
import { useKey } from '../engine/hooks';
import { IconAction } from '../parts/inputs';
import { redo, undo, useUndo } from '../state/site';

/** A field that is being typed in has its own undo. */
const isCommand = ({ ctrlKey, metaKey, target }: KeyboardEvent) =>
  (ctrlKey || metaKey) && !(target instanceof HTMLInputElement && target.type !== 'checkbox');

/** Undo and redo of the plan, with their keys. */
export function UndoButtons() {
  const t = useT();
  const { past, future } = useUndo();
  useKey((event) => isCommand(event) && event.code === 'KeyZ' && !event.shiftKey, undo);
  useKey(
    (event) => isCommand(event) && (event.code === 'KeyY' || (event.code === 'KeyZ' && event.shiftKey)),
    redo,
  );
  return (
    <>
      <IconAction label={t('menu.undo')} disabled={past.length === 0} onClick={undo}>
        <Undo2 />
      </IconAction>
      <IconAction label={t('menu.redo')} disabled={future.length === 0} onClick={redo}>
        <Redo2 />
      </IconAction>
    </>
  );
}
