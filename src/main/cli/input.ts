import { ENCODINGS, IGNORE } from '@shared/api/sheets';
import { COLUMN_MEANINGS, keyOfHeading } from '@shared/config-file/headings';
import type { Site } from '@shared/config-file/site';
import { Failure, refuse } from '@shared/failure';
import { basename } from 'node:path';
import { readUserFile } from '../services/files/read-file';
import type { Choices } from '../services/sheets/site-from-sheets';
import { badOption, optionalText, repeatedTexts, type Context, type Flags } from './options';

function columnChoice(given: string): [id: string, key: string] {
  const [, id, word = ''] = /^(.+)=\s*([^=]+?)\s*$/s.exec(given) ?? [];
  const key = [IGNORE, ...COLUMN_MEANINGS].find(
    (each) => each === word.toLowerCase() || each === keyOfHeading(word),
  );
  if (id === undefined || !key) throw refuse('cli.badColumn', { value: given });
  return [id.trim(), key];
}

/** A script must do the same on every computer, so what the app remembers does not count here. */
function choicesFrom(flags: Flags): Choices {
  const sheets = repeatedTexts(flags, 'sheet');
  const stated = optionalText(flags, 'encoding');
  const page = /^(?:windows|win|cp|ibm)?-?(\d{3,4})$/i.exec(stated ?? '')?.[1];
  const encoding = ENCODINGS.find((each) => each.replace(/\D/g, '') === page);
  if (stated !== undefined && !encoding && !/^utf-?(8|16)/i.test(stated))
    throw badOption(flags, 'encoding', ENCODINGS.join(', '));
  return {
    columns: Object.fromEntries(repeatedTexts(flags, 'column').map(columnChoice)),
    sheets: Object.fromEntries(sheets.map((name) => [name, true])),
    onlyChosenSheets: sheets.length > 0,
    encoding,
  };
}

export async function openSite({ terminal, services, flags }: Context, path = ''): Promise<Site> {
  const choices = choicesFrom(flags);
  const { site, problems, notices, sheets } = await services.fileWorker.readSite(
    basename(path),
    await readUserFile(path),
    choices,
  );
  const names = sheets.flatMap(({ name }) => name ?? []);
  const sheet = repeatedTexts(flags, 'sheet').find((name) => !names.includes(name));
  if (sheet !== undefined && names.length > 0)
    throw refuse('cli.noSuchSheet', { sheet, path, sheets: names.join(', ') });

  const columns = sheets.flatMap(({ tables }) => tables.flatMap((table) => table.columns));
  const ids = new Set(
    columns.flatMap(({ heading, letter }) =>
      [heading, `${heading} [${letter}]`.trim()].map((id) => id.toLowerCase()),
    ),
  );
  const strays = Object.keys(choices.columns ?? {}).filter(
    (id) => columns.length > 0 && !ids.has(id.toLowerCase()),
  );
  terminal.tell([
    ...notices,
    ...strays.map((id) => ({ code: 'cli.noSuchColumn', params: { id, path } }) as const),
  ]);
  if (!site) throw new Failure('refused', problems);
  return site;
}
