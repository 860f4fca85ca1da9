/** What a wizard keeps on the desk of its last write. The engine fills in how it ended, since the window may be gone. */
export interface WriteNote {
  step: number;
  reviewId: string;
  state: 'writing' | 'written' | 'failed';
}

export const isBeingWritten = (kept: unknown): kept is WriteNote =>
  (kept as Partial<WriteNote> | null | undefined)?.state === 'writing' && 'reviewId' in (kept as object);
