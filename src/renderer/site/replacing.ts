import type { WriteNote } from '@shared/desk/write-note';
import { useDesk } from '../state/desk';
import { forgetAll, keep, OF_SITE } from '../state/kept';
import { useUi } from '../state/ui';
import { entryKey } from '../wizard/entries';
import { noteKey } from '../wizard/WriteStep';

/** Where the Replace wizard keeps its entries. */
export const REPLACING = `${OF_SITE}replace/`;

/** Opens the Replace wizard for a planned device: where it was left, if its spare has not been written yet. */
export function startReplacing(rowId: string): void {
  const { kept } = useDesk.getState();
  const source = entryKey(REPLACING, 'source');
  if (kept[source] !== rowId || (kept[noteKey(REPLACING)] as WriteNote | undefined)?.state === 'written') {
    forgetAll(REPLACING);
    keep(source, rowId);
  }
  useUi.setState({ section: 'site', siteTab: 'replace' });
}
