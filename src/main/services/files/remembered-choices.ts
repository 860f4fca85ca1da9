import { IGNORE, type ColumnOutline, type Reading, type SheetChoices } from '@shared/api/sheets';
import { uniqueBy } from '@shared/collections';
import { meaningOf } from '@shared/config-file/headings';
import type { Message } from '@shared/i18n/message';
import { subtle } from 'node:crypto';
import { throwIfOutOfReach } from '../store/home';
import type { Store } from '../store/store';

const MOST_FILES = 50;

function chosenColumns({ columns = {} }: SheetChoices, { sheets }: Reading): ColumnOutline[] {
  const ids = new Set(Object.keys(columns).map((id) => id.toLowerCase()));
  const all = sheets.flatMap(({ tables }) => tables.flatMap((table) => table.columns));
  return uniqueBy(all, ({ id }) => id).filter(({ id }) => ids.has(id.toLowerCase()));
}

const digestOf = async (bytes: Uint8Array) =>
  Buffer.from(await subtle.digest('SHA-256', bytes)).toString('hex');

/**
 * `file` is a path, or a name in a browser. `areInDoubt` says that some were made for that file alone, when it held
 * something else: every cabinet's list may be called "site.xlsx".
 */
export async function choicesFor(
  store: Store,
  file: string,
  bytes: Uint8Array,
): Promise<{ choices: SheetChoices; areInDoubt: boolean }> {
  const stored = await store.sheetChoices.read().catch(throwIfOutOfReach);
  const own = stored?.files.find((each) => each.file === file);
  const { columns = {}, sheets = {}, encoding } = own?.choices ?? {};
  const areParticular =
    encoding !== undefined ||
    Object.keys(sheets).length > 0 ||
    Object.entries(columns).some(([id, key]) => stored?.headings[id] !== key);
  return {
    choices: { ...own?.choices, columns: { ...stored?.headings, ...columns } },
    areInDoubt: areParticular && own?.digest !== (await digestOf(bytes)),
  };
}

/** To ignore "Address" is right for one file only, whereas what "T max" means is likely to hold for the next. */
export async function rememberChoices(
  store: Store,
  file: string,
  bytes: Uint8Array,
  choices: SheetChoices,
  reading: Reading,
): Promise<void> {
  const chosen = chosenColumns(choices, reading);
  const keysOf = (columns: typeof chosen) =>
    Object.fromEntries(columns.map(({ id, key = IGNORE }) => [id.toLowerCase(), key]));
  const digest = await digestOf(bytes);
  await store.sheetChoices.update((stored) => ({
    headings: { ...stored?.headings, ...keysOf(chosen.filter(({ isForeign }) => isForeign)) },
    files: [
      { file, digest, choices: { ...choices, columns: keysOf(chosen) } },
      ...(stored?.files ?? []).filter((each) => each.file !== file),
    ].slice(0, MOST_FILES),
  }));
}

/** For a file that Buswright has written anew. */
export async function forgetChoices(store: Store, file: string): Promise<void> {
  const stored = await store.sheetChoices.read();
  if (stored?.files.some((each) => each.file === file))
    await store.sheetChoices.update((now = stored) => ({
      ...now,
      files: now.files.filter((each) => each.file !== file),
    }));
}

/** Tells each remembered choice that the user has left standing, since its column may be out of sight. */
export const choicesApplied = (remembered: SheetChoices, now: SheetChoices, reading: Reading): Message[] =>
  chosenColumns(remembered, reading)
    .filter(({ id }) => now.columns?.[id.toLowerCase()] === remembered.columns?.[id.toLowerCase()])
    .map(({ id, key = IGNORE }) => ({
      code: key === IGNORE ? 'file.ignoredAsBefore' : 'file.asChosenBefore',
      params: { heading: id, meaning: meaningOf(key) },
    }));
