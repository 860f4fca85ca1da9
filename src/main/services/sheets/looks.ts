import type { Cell } from './sheet';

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
