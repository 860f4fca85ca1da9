import type { AuditRow } from '@shared/api/site';
import { without } from '@shared/collections';
import { writableKeys } from '@shared/desk/audit-rows';
import { OF_SITE, useKept } from '../state/kept';

export const AUDIT_KEYS = `${OF_SITE}audit/`;

/**
 * Which differences are to be written. All of a row's are ticked until the user unticks one; from then on, a
 * difference that appears later is not.
 */
export function useTicks() {
  const [chosen, setChosen] = useKept<Record<string, string[]>>(`${AUDIT_KEYS}chosen`, {});
  const of = (row: AuditRow) => writableKeys(row).filter((key) => chosen[row.rowId]?.includes(key) ?? true);
  return {
    of,
    /** With no key, all the differences of these rows. */
    set(rows: AuditRow[], on: boolean, key?: string): void {
      if (on && key === undefined) return setChosen(without(chosen, ...rows.map(({ rowId }) => rowId)));
      const keysOf = (row: AuditRow) =>
        key === undefined ? [] : [...of(row).filter((each) => each !== key), ...(on ? [key] : [])];
      setChosen({ ...chosen, ...Object.fromEntries(rows.map((row) => [row.rowId, keysOf(row)])) });
    },
  };
}

export type Ticks = ReturnType<typeof useTicks>;
