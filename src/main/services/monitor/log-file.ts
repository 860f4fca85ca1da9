import { csvLines } from '@shared/config-file/csv';
import type { Cell } from '@shared/config-file/table';
import type { Columns } from '@shared/devices/live';
import { errorCode, fail } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import type { Stats } from 'node:fs';
import { mkdir, open, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { sleep } from '../../time';
import { checkReplaceable } from '../files/write-file';
import { onceLetGo } from '../store/held';
import { sequelOf, type Form } from './log-sequel';

const FIRST_ROW_MS = 500;

function lineOf(row: Columns, { columns, style, encoding }: Form): string {
  const fitted = (cell: Cell = null) =>
    typeof cell !== 'string'
      ? cell
      : encoding === 'ascii' && /[^ -~]/.test(cell)
        ? null
        : cell.replace(/\s+/g, ' ');
  return csvLines([columns.map((column) => fitted(Object.hasOwn(row, column) ? row[column] : null))], style);
}

/** Of two recordings that begin together in one new file, the second must see the first one's row. */
async function openToAppend(path: string): Promise<FileHandle> {
  const created = await open(path, 'ax+').catch(() => undefined);
  if (created) return created;
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isFile() && stats.size === 0) await sleep(FIRST_ROW_MS);
  return onceLetGo(() => open(path, 'a+'));
}

/** A CSV file that takes a row at a time. */
export class LogFile {
  /** `stats` are as the last row left them. */
  private held?: { file: FileHandle; form: Form; stats: Stats };

  constructor(private readonly path: string) {}

  /** Also says when the row before this one was written, if there is any. */
  async append(row: Columns): Promise<{ notices: Message[]; previousAt?: Date }> {
    try {
      const { held } = this;
      const isAsLeft = held && (await this.isAsLeft(held.stats));
      const { file, form, stats, lead, notices, lastRowAt } = isAsLeft
        ? { ...held, lead: '', notices: [], lastRowAt: undefined }
        : await this.takeUp(row);
      if (held && !isAsLeft) notices.unshift({ code: 'log.changedMeanwhile', params: { path: this.path } });
      const bytes = Buffer.from(lead + lineOf(row, form), form.encoding);
      await onceLetGo(() => file.appendFile(bytes));
      this.held = { file, form, stats: await file.stat() };
      return { notices, previousAt: lastRowAt ?? (stats.size > 0 ? stats.mtime : undefined) };
    } catch (error) {
      throw error instanceof Error && 'syscall' in error ? cannotWrite(this.path, error) : error;
    }
  }

  async close(): Promise<void> {
    await this.held?.file.close();
  }

  /** Many programs save by putting a new file in the old one's place, and rows added to the old one would be lost. */
  private async isAsLeft(left: Stats): Promise<boolean> {
    const now = await stat(this.path).catch(() => undefined);
    return !left.isFile() || (now?.ino === left.ino && now.size === left.size);
  }

  private async takeUp(row: Columns) {
    const { path } = this;
    await this.close();
    await checkReplaceable(path);
    await mkdir(dirname(path), { recursive: true });
    const file = await openToAppend(path);
    try {
      const stats = await file.stat();
      const sequel = await sequelOf(path, file, stats.size, row);
      this.held = { file, form: sequel.form, stats };
      return { ...this.held, ...sequel };
    } catch (error) {
      await file.close();
      throw error;
    }
  }
}

const cannotWrite = (path: string, error: unknown) =>
  fail('file.cannotWrite', { path, detail: errorCode(error) });
