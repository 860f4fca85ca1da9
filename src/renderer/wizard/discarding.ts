import { failedWith } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { ask } from '../state/ui';

export const agreesToDiscard = (messages: Message[]): Promise<boolean> =>
  ask({ title: 'wizard.discardTitle', messages, yes: 'wizard.discard', no: 'wizard.keep', dangerous: true });

/** Only the engine knows what would be lost, so it is asked first, and the user if it refuses. False if the user says no. */
export async function askingToDiscard(work: (discard: boolean) => Promise<unknown>): Promise<boolean> {
  try {
    await work(false);
  } catch (error) {
    if (!failedWith(error, 'job.wouldDiscard')) throw error;
    if (!(await agreesToDiscard(error.problems))) return false;
    await work(true);
  }
  return true;
}
