import { cellsFrom, changedCells, type Cells } from '@shared/devices/image';
import { cellOfKey, FIRST_COIL_CELL } from '@shared/devices/unknown';
import { consecutiveRuns } from '@shared/numbers';
import type { Driver } from '../driver';

/** The most registers that function 16 can carry. */
const LONGEST_BLOCK = 123;

const blocksOf = (cells: number[]) =>
  [cells.filter((cell) => cell < FIRST_COIL_CELL), cells.filter((cell) => cell >= FIRST_COIL_CELL)].flatMap(
    (table) => consecutiveRuns(table, LONGEST_BLOCK),
  );

/** Another maker's device, as the register console sees it: only the cells that the user names. */
export const unknownDriver: Driver = {
  identify: async () => ({ identity: {} }),

  async readImage(station, { keys = [], overrides }) {
    const cells: Cells = {};
    for (const block of blocksOf(keys.flatMap((key) => cellOfKey(key) ?? []))) {
      const [first] = block;
      const values =
        first < FIRST_COIL_CELL
          ? await station.readHolding(first, block.length)
          : (await station.readBits(1, first - FIRST_COIL_CELL, block.length)).map(Number);
      Object.assign(cells, cellsFrom(first, values));
    }
    return { cells, facts: { blockWrites: overrides?.blockWrites ?? false } };
  },

  readLive: async () => ({ type: 'unknown', channels: [], alarms: [] }),

  steps: (before, after) =>
    blocksOf(changedCells(before.cells, after.cells)).map((cells) => ({
      cells,
      run(station) {
        const [first] = cells;
        const values = cells.map((cell) => after.cells[cell] ?? 0);
        const asBlock = cells.length > 1 || before.facts.blockWrites === true;
        // A register of unknown meaning may be a command, which must not be given twice.
        const once = station.with({ attempts: 1 });
        return first < FIRST_COIL_CELL
          ? once.writeRegisters(first, values, asBlock)
          : once.writeCoils(first - FIRST_COIL_CELL, values.map(Boolean), asBlock);
      },
    })),
};
