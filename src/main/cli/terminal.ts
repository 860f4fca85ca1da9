import type { Notice } from '@shared/devices/description';
import type { Condition } from '@shared/devices/unit';
import { refuse } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import type { Translator } from '@shared/i18n/translator';
import { createInterface } from 'node:readline/promises';
import { sleep } from '../time';

export const EXIT = { done: 0, differences: 1, refused: 2, failed: 3 } as const;

const MOST_PROBLEMS_SHOWN = 200;
const TYPED_AHEAD_MS = 100;

/** A name from a file must not be able to move the cursor or recolour the review. */
const printable = (text: string) => text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');

export function alignColumns(rows: (string | number | undefined)[][]): string[] {
  const texts = rows.map((row) => row.map((cell) => String(cell ?? '')));
  const widths: number[] = [];
  for (const row of texts)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return texts.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Results go to standard output, as text or as one JSON document; everything else goes to standard error. */
export class Terminal {
  hasPrintedResult = false;

  constructor(
    readonly t: Translator,
    readonly json: boolean,
    readonly interrupted: AbortSignal,
  ) {}

  result(document: unknown, lines: () => string[]): void {
    this.hasPrintedResult = true;
    const text = this.json ? JSON.stringify(document, null, 2) : printable(lines().join('\n'));
    if (text) process.stdout.write(`${text}\n`);
  }

  say(...lines: string[]): void {
    if (lines.length > 0) process.stderr.write(`${this.clearProgress()}${printable(lines.join('\n'))}\n`);
  }

  tell(messages: (Message | Notice | Condition)[]): void {
    const { t } = this;
    this.say(
      ...messages
        .slice(0, MOST_PROBLEMS_SHOWN)
        .map(
          (message) => ('level' in message ? `${t(`level.${message.level}`)}: ` : '') + t.message(message),
        ),
    );
    if (messages.length > MOST_PROBLEMS_SHOWN)
      this.say(t('cli.moreProblems', { more: messages.length - MOST_PROBLEMS_SHOWN }));
  }

  /** One line that rewrites itself; nothing where standard error is not a terminal. */
  progress(text: string): void {
    if (process.stderr.isTTY)
      process.stderr.write(this.clearProgress() + text.slice(0, process.stderr.columns - 1));
  }

  spell(messages: Message[]) {
    return messages.map((message) => ({
      code: message.code,
      key: message.key,
      level: (message as Notice).level,
      message: this.t.message(message),
    }));
  }

  async confirm(question: string, yes: boolean | undefined): Promise<void> {
    if (this.interrupted.aborted) throw refuse('cli.declined');
    if (yes) return;
    if (!process.stdin.isTTY) throw refuse('cli.needsYes');
    if (!(await this.ask(question))) throw refuse('cli.declined');
  }

  /** Undefined for anything but a yes or a no, and once `withdrawn`. */
  async ask(question: string, withdrawn = this.interrupted): Promise<boolean | undefined> {
    const signal = AbortSignal.any([this.interrupted, withdrawn]);
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    // The prompt takes Ctrl+C for itself, and would end only this question.
    prompt.once('SIGINT', () => process.emit('SIGINT', 'SIGINT'));
    const closed = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
    const answer = await Promise.race([prompt.question(`${question} `, { signal }).catch(() => ''), closed]);
    prompt.close();
    if (/^(y|yes|д|да|т|так)$/i.test(answer.trim())) return true;
    return /^(n|no|н|нет|ні)$/i.test(answer.trim()) ? false : undefined;
  }

  /** In a run of questions, a key meant for one must not answer the next. */
  async dropTypedAhead(): Promise<void> {
    const { stdin } = process;
    if (!stdin.isTTY) return;
    stdin.setRawMode(true).resume();
    await sleep(TYPED_AHEAD_MS);
    stdin.pause().setRawMode(false);
  }

  private clearProgress(): string {
    return process.stderr.isTTY ? '\r\x1b[K' : '';
  }
}
