import { cellsFrom, changedCells, type Cells } from '@shared/devices/image';
import { cellOfKey, FIRST_COIL_CELL } from '@shared/devices/unknown';
import { consecutiveRuns } from '@shared/numbers';
import type { Station } from '../../bus/station';
import type { Driver } from '../driver';

/** The most registers that function 16 can carry. */
const LONGEST_BLOCK = 123;

const blocksOf = (cells: number[]) =>
  [cells.filter((cell) => cell < FIRST_COIL_CELL), cells.filter((cell) => cell >= FIRST_COIL_CELL)].flatMap(
    (table) => consecutiveRuns(table, LONGEST_BLOCK),
  );

const readBlock = async (station: Station, first: number, count: number) =>
  first < FIRST_COIL_CELL
    ? station.readHolding(first, count)
    : (await station.readBits(1, first - FIRST_COIL_CELL, count)).map(Number);

/** Another maker's device, as the register console sees it: only the cells that the user names. */
export const unknownDriver: Driver = {
  identify: async () => ({ identity: {} }),

  async readImage(station, { keys = [], overrides }) {
    const cells: Cells = {};
    for (const block of blocksOf(keys.flatMap((key) => cellOfKey(key) ?? [])))
      Object.assign(cells, cellsFrom(block[0], await readBlock(station, block[0], block.length)));
    return { cells, facts: { blockWrites: overrides?.blockWrites ?? false } };
  },

  readLive: async () => ({ type: 'unknown', channels: [], alarms: [] }),

  steps: (before, after) =>
    blocksOf(changedCells(before.cells, after.cells)).map((cells) => ({
      cells,
      async run(station) {
        const [first] = cells;
        // Its one chance is not spent on a device that is still storing the block before.
        if (station.mayBeStoring) await readBlock(station, first, cells.length);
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
