import { COMMAS, csvLines, type CsvStyle } from '@shared/config-file/csv';
import type { Cell } from '@shared/config-file/table';
import type { Columns } from '@shared/devices/live';
import { errorCode, fail, refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { isUtf8 } from 'node:buffer';
import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { wideEncodingOf } from '../files/decode-text';
import { checkReplaceable } from '../files/write-file';
import { readLogText, type LogText } from './log-text';

const HEAD_BYTES = 1 << 16;

interface Form {
  columns: string[];
  style: CsvStyle;
  /** `ascii` stands for any encoding but Unicode, which all agree on that much. */
  encoding: 'utf-8' | 'utf-16le' | 'ascii';
}

async function bytesAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** Version 1 ends with the column `error`, and version 2 before `unitId`. */
function isOfKind({ columns }: LogText, wanted: string[]): boolean {
  const lengths = [wanted.indexOf('error') + 1, wanted.indexOf('unitId'), wanted.length];
  return lengths.includes(columns.length) && columns.every((column, index) => column === wanted[index]);
}

function checkUnit(path: string, { columns, rows }: LogText, { unitId }: Columns): void {
  const whole = rows.find(({ length }) => length >= columns.length);
  const [held, type = '', port = '', address = '', name] = whole?.slice(columns.indexOf('unitId')) ?? [];
  if (columns.includes('unitId') && held && held !== unitId)
    throw refuse('log.otherUnit', { path, unit: `${name || type} #${address} (${port})` });
}

/** A CSV file that takes a row at a time. */
export class LogFile {
  readonly notices: Message[] = [];
  /** What goes before the first row: the headings, or the end of a line that was cut off. */
  private lead = '';
  private form: Form;

  private constructor(
    private readonly path: string,
    private readonly file: FileHandle,
    columns: string[],
  ) {
    this.form = { columns, style: COMMAS, encoding: 'utf-8' };
  }

  /** A log of the same unit is continued in the form that it has; any other file is left alone. */
  static async open(path: string, firstRow: Columns): Promise<LogFile> {
    let file: FileHandle | undefined;
    try {
      await checkReplaceable(path);
      await mkdir(dirname(path), { recursive: true });
      file = await open(path, 'a+');
      const log = new LogFile(path, file, Object.keys(firstRow));
      await log.takeUp(firstRow);
      return log;
    } catch (error) {
      await file?.close();
      throw error instanceof Error && 'syscall' in error ? cannotWrite(path, error) : error;
    }
  }

  async append(row: Columns): Promise<void> {
    const { columns, style, encoding } = this.form;
    const fitted = (cell: Cell = null) =>
      typeof cell !== 'string'
        ? cell
        : encoding === 'ascii' && /[^ -~]/.test(cell)
          ? null
          : cell.replace(/\s+/g, ' ');
    const text = this.lead + csvLines([columns.map((column) => fitted(row[column]))], style);
    this.lead = '';
    await this.file.appendFile(Buffer.from(text, encoding)).catch((error: unknown) => {
      throw cannotWrite(this.path, error);
    });
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async takeUp(firstRow: Columns): Promise<void> {
    const { path, file, notices } = this;
    const wanted = this.form.columns;
    const { size } = await file.stat();
    const head = size > 0 ? await bytesAt(file, 0, HEAD_BYTES) : Buffer.alloc(0);
    const headings = csvLines([wanted]);
    if (size === 0 || (size > 'time,'.length && headings.startsWith(head.toString())))
      return void (this.lead = headings.slice(size));

    const isWide = head[0] === 0xff && wideEncodingOf(head) === 'utf-16le';
    const log = readLogText(new TextDecoder(isWide ? 'utf-16le' : 'utf-8').decode(head));
    if (!log || !isOfKind(log, wanted)) throw refuse('log.otherFile', { path });
    checkUnit(path, log, firstRow);
    const encoding = isWide
      ? 'utf-16le'
      : isUtf8(head.subarray(0, head.lastIndexOf('\n') + 1))
        ? 'utf-8'
        : 'ascii';
    this.form = { columns: log.columns, style: log.style, encoding };

    const missing = wanted.slice(log.columns.length);
    if (missing.length > 0)
      notices.push({ code: 'log.olderColumns', params: { path, columns: missing.join(', ') } });
    const tail = (await bytesAt(file, Math.max(0, size - 4096), 4096)).toString(
      isWide ? 'utf-16le' : 'latin1',
    );
    const unfinished = tail.slice(tail.lastIndexOf('\n') + 1);
    if (unfinished === '') return;
    const isInQuotes = unfinished.split('"').length % 2 === 0;
    this.lead = unfinished.endsWith('\r') ? '\n' : `${isInQuotes ? '"' : ''}\r\n`;
    if (unfinished.split(log.style.delimiter).length < log.columns.length)
      notices.push({ code: 'log.cutOff', params: { path } });
  }
}

const cannotWrite = (path: string, error: unknown) =>
  fail('file.cannotWrite', { path, detail: errorCode(error) });
