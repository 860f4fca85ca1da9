import { refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import type { Language } from '@shared/i18n/text';
import { translatorFor } from '@shared/i18n/translator';
import writeExcelFile from 'write-excel-file/node';
import { decodeText } from '../files/decode-text';
import { isWhole, readLogText, timeOf, unitsIn } from './log-text';

/** Two days at a row a second. More would not fit in the memory that it is given. */
const MOST_ROWS = 175_000;

const TEXT_COLUMNS = ['unitId', 'type', 'port', 'name'];

const dateCell = (ms: number) => ({ value: new Date(ms), type: Date, format: 'yyyy-mm-dd hh:mm:ss' });

/** A spreadsheet's dates have no zone, so the time comes twice. One that a spreadsheet has rewritten stays text. */
function timeCells(text: string) {
  const time = timeOf(text);
  if (!time) return [null, text];
  return [dateCell(time.getTime() - time.getTimezoneOffset() * 60_000), dateCell(time.getTime())];
}

export async function logWorkbook(
  path: string,
  bytes: Buffer,
  language: Language,
): Promise<{ bytes: Uint8Array; rows: number; notices: Message[] }> {
  const t = translatorFor(language);
  // A power cut can leave zeros where the last rows should be.
  const log = readLogText(decodeText(bytes[0] === 0xff ? bytes : Buffer.from(bytes.filter(Boolean))).text);
  if (!log) throw refuse('log.notALog', { path });
  if (log.changesColumns) throw refuse('log.changesColumns', { path });
  if (log.rows.length > MOST_ROWS) throw refuse('log.tooLong', { path, most: MOST_ROWS });
  const [, ...columns] = log.columns;
  const valueOf = (text: string, index: number) =>
    /^-?\d+([.,]\d+)?$/.test(text) && !TEXT_COLUMNS.includes(columns[index] ?? '')
      ? Number(text.replace(',', '.'))
      : text || null;
  // The last value of a row that was cut off may have lost digits.
  const whole = log.rows.filter((row) => isWhole(log, row));
  const rows = whole.map(([time = '', ...cells]) => [...timeCells(time), ...cells.map(valueOf)]);
  const headings = [t('log.localTime'), t('log.utc'), ...columns];
  const workbook = writeExcelFile(
    [headings.map((value) => ({ value, fontWeight: 'bold' as const })), ...rows],
    {
      columns: headings.map((heading, index) => ({
        width: index < 2 ? 20 : Math.max(10, heading.length + 3),
      })),
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
    },
  );
  const cut = log.rows.length - whole.length;
  const units = [...unitsIn(log).values()];
  const notices: Message[] = [];
  if (cut > 0) notices.push({ code: 'log.cutRowsLeftOut', params: { rows: cut } });
  if (units.length > 1)
    notices.push({ code: 'log.severalUnits', params: { path, units: units.slice(0, 10).join(', ') } });
  return { bytes: await workbook.toBuffer(), rows: rows.length, notices };
}
