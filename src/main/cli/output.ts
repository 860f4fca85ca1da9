import { SEMICOLONS, type CsvStyle } from '@shared/config-file/csv';
import { refuse } from '@shared/failure';
import { checkReplaceable, isSameFile, writeUserFile } from '../services/files/write-file';
import type { Context, Flags } from './options';

export const csvStyleFrom = (flags: Flags): CsvStyle | undefined =>
  flags.semicolons ? SEMICOLONS : undefined;

/**
 * Makes sure, before the work, that its result may go to `path`, and returns what puts it there. A script is not
 * asked, since it relies on `-o` replacing. `source` is the file that the result is made from.
 */
export async function claimOutput(
  { terminal, services, flags }: Context,
  path: string,
  source?: string,
): Promise<(data: string | Uint8Array) => Promise<void>> {
  if (source !== undefined && (await isSameFile(path, source))) throw refuse('file.isTheInput', { path });
  if ((await checkReplaceable(path)) && process.stdin.isTTY && process.stderr.isTTY)
    await terminal.confirm(terminal.t('cli.askToReplace', { path }), flags.yes === true);
  return async (data) => terminal.tell(await writeUserFile(path, data, services.store.home));
}
