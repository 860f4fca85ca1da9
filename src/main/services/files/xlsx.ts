import { findHeader, type Cell } from '@shared/config-file/table';
import { errorText, Failure, refuse } from '@shared/failure';
import { unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';

const MOST_UNPACKED_MEGABYTES = 256;

function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (size += originalSize) < 0 });
  if (size > MOST_UNPACKED_MEGABYTES * 2 ** 20)
    throw refuse('file.tooLarge', { most: MOST_UNPACKED_MEGABYTES });
}

export async function tableFromXlsx(bytes: Uint8Array): Promise<Cell[][]> {
  try {
    checkUnpackedSize(bytes);
    const sheets = (await readExcelFile(Buffer.from(bytes))).map(({ sheet, data }) => ({
      sheet,
      // No setting is a date, so a cell that the spreadsheet turned into one ends as a value that is refused.
      rows: data.map((row) =>
        row.map((cell) => (cell instanceof Date ? cell.toISOString().slice(0, 10) : (cell as Cell))),
      ),
    }));
    const withDevices = sheets.filter(({ rows }) => findHeader(rows) >= 0);
    if (withDevices.length > 1)
      throw refuse('file.severalSheets', { sheets: withDevices.map(({ sheet }) => sheet).join(', ') });
    return withDevices[0]?.rows ?? [];
  } catch (error) {
    throw error instanceof Failure
      ? error
      : refuse('file.badXlsx', { detail: errorText(error).slice(0, 120) });
  }
}

/** Text is stored as text, so a name can never become a formula, and a password keeps its zeros. */
export function tableToXlsx(rows: Cell[][]): Promise<Buffer> {
  const header = findHeader(rows);
  const cells = rows.map((row, index) =>
    row.map((value) =>
      typeof value === 'string'
        ? { value, type: String, format: '@', ...(index === header && { fontWeight: 'bold' as const }) }
        : value,
    ),
  );
  const columns = rows[header]?.map((heading, index) => ({
    width: index === 0 ? 28 : Math.max(12, String(heading).length + 3),
  }));
  return writeExcelFile(cells, { columns, stickyRowsCount: header + 1 }).toBuffer();
}
