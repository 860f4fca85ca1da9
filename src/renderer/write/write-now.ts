import { dangersAmong, type WriteResult } from '@shared/api/writing';
import { Failure } from '@shared/failure';
import { ask } from '../state/ui';
import { commit } from './commit';
import type { Prepare } from './ReviewPanel';

/** For a click that is itself the review, such as a switch on an armed panel. A danger still gets its own question. */
export async function commitNow(prepare: Prepare): Promise<WriteResult | undefined> {
  const review = await prepare();
  const dangers = dangersAmong(review.notices);
  if (
    dangers.length > 0 &&
    !(await ask({ title: 'level.danger', messages: dangers, yes: 'review.goAhead', dangerous: true }))
  )
    return undefined;
  const result = await commit(review, true);
  if (!result.ok) throw new Failure('failed', result.problems);
  return result;
}
