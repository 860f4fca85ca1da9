import type { AuditRow } from '@shared/api/site';
import { writableKeys } from '@shared/desk/audit-rows';
import { OF_SITE, useKept } from '../state/kept';

export const AUDIT_KEYS = `${OF_SITE}audit/`;

/** Which differences are to be written. Each is ticked until the user unticks it, so it is the others that are kept. */
export function useTicks() {
  const [unticked, setUnticked] = useKept<Record<string, string[]>>(`${AUDIT_KEYS}unticked`, {});
  return {
    of: (row: AuditRow) => writableKeys(row).filter((key) => !unticked[row.rowId]?.includes(key)),
    /** With no key, all the differences of these rows. */
    set(rows: AuditRow[], on: boolean, key?: string): void {
      const next = { ...unticked };
      for (const row of rows) {
        const keys = key === undefined ? writableKeys(row) : [key];
        const others = (next[row.rowId] ?? []).filter((each) => !keys.includes(each));
        next[row.rowId] = on ? others : [...others, ...keys];
      }
      setUnticked(Object.fromEntries(Object.entries(next).filter(([, keys]) => keys.length > 0)));
    },
  };
}

export type Ticks = ReturnType<typeof useTicks>;
