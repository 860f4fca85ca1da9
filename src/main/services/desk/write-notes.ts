import type { Edit } from '@shared/api/desk';
import { isBeingWritten, type WriteNote } from '@shared/desk/write-note';
import type { Writer } from '../write/writer';
import type { DeskKeeper } from './desk-keeper';

/** Puts the outcome of each write into the note that a wizard made of it. */
export function completeWriteNotes(keeper: DeskKeeper, writer: Writer): void {
  async function complete(state: WriteNote['state'], reviewId?: string): Promise<void> {
    await keeper.load();
    const edits = Object.entries(keeper.desk.kept).flatMap(([key, note]: [string, unknown]): Edit[] =>
      isBeingWritten(note) && (reviewId ?? note.reviewId) === note.reviewId
        ? [{ do: 'keep', key, value: { ...note, state } }]
        : [],
    );
    if (edits.length > 0) await keeper.edit('write-notes', edits);
  }
  // No write outlives the process.
  void complete('failed');
  writer.on('ended', (reviewId, _, result) => void complete(result?.ok ? 'written' : 'failed', reviewId));
}
