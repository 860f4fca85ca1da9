import { findHeader, ROWS_SEARCHED_FOR_HEADER } from '@shared/config-file/headings';
import type { Cell } from '@shared/config-file/table';
import writeExcelFile from 'write-excel-file/node';

/** Text is stored as text, so a name can never become a formula, and a password keeps its zeros. */
export function tableToXlsx(rows: Cell[][]): Promise<Buffer> {
  const header = findHeader(rows.slice(0, ROWS_SEARCHED_FOR_HEADER).map((row) => row.map(String)));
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
