import type { Cell } from './sheet';

export interface Font {
  isStruck?: boolean;
  /** Raised or lowered. */
  isOffLine?: boolean;
}

/** For a text whose parts have fonts of their own. */
export function lookOfRuns(runs: (Font & { text: string })[]): Cell['look'] {
  if (runs.some(({ isStruck, text }) => isStruck && text.trim() !== '')) return 'struck';
  return runs.some(({ isOffLine, text }) => isOffLine && /\d/.test(text)) ? 'mixed' : undefined;
}

/** What changes a sheet's meaning for a person, and SheetJS does not report. */
export class Looks {
  hidesZeros = false;
  private readonly cells = new Map<string, Cell['look']>();

  /** Being struck out counts for most. */
  set(row: number, column: number, look: Cell['look']): void {
    if (look && this.get(row, column) !== 'struck') this.cells.set(`${row} ${column}`, look);
  }

  get(row: number, column: number): Cell['look'] {
    return this.cells.size > 0 ? this.cells.get(`${row} ${column}`) : undefined;
  }
}
