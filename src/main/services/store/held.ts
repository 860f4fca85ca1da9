import { errorCode } from '@shared/failure';
import { messages } from '@shared/i18n/messages';
import { retrying } from '../../time';

export const HELD_FILE_MS = 4000;

/** How Windows refuses a file that an antivirus, an indexer or a sync tool has open. EPERM is also its "no permission". */
export const isHeld = (error: unknown): boolean => ['EBUSY', 'EPERM'].includes(errorCode(error));

export type Retry = <Result>(work: () => Promise<Result>) => Promise<Result>;

export const onceLetGo = <Result>(work: () => Result | Promise<Result>, patienceMs = HELD_FILE_MS) =>
  retrying(work, isHeld, patienceMs);

/** What a message needs to say why the disk refused, and what to do about it. */
export function diskTrouble(error: unknown) {
  const detail = errorCode(error);
  const isFull = ['ENOSPC', 'EDQUOT'].includes(detail);
  return { detail, advice: messages[isHeld(error) ? 'disk.held' : isFull ? 'disk.full' : 'disk.denied'] };
}
