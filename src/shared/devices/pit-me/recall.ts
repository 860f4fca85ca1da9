import { sequence } from '../../numbers';
import type { DeviceDescription } from '../description';
import type { Cells, Image } from '../image';
import { BYTE, hexOf, PRIVILEGED_BYTES } from './database';
import { judgeRange, probeIn, rangeBytesOf } from './range';

type Memory = Image['facts'];

/** All the bytes that shape a reading. */
const adjustmentOf = (cells: Cells): string =>
  hexOf(cells, [...PRIVILEGED_BYTES, ...sequence(BYTE.coldJunctionA1, BYTE.coldJunctionA1 + 1)]);

/** Noted before the write, so that it holds whatever becomes of the write: it counts once the bytes differ. */
export const awaitingCheck = (memory: Memory, before: Cells): Memory => ({
  trustedBytes: adjustmentOf(before),
  ...memory,
});

export const withFailedCheck = (memory: Memory, cells: Cells): Memory => ({
  ...memory,
  failedBytes: adjustmentOf(cells),
});

export const withoutChecks = (memory: Memory): Memory =>
  Object.fromEntries(
    Object.entries(memory).filter(([key]) => key !== 'trustedBytes' && key !== 'failedBytes'),
  );

function checkOf({ trustedBytes, failedBytes }: Memory, cells: Cells): 'failed' | 'missing' | undefined {
  const now = adjustmentOf(cells);
  if (failedBytes === now) return 'failed';
  return trustedBytes !== undefined && trustedBytes !== now ? 'missing' : undefined;
}

export const recall: NonNullable<DeviceDescription['recall']> = (
  image,
  { memory, overrides: said },
  stated,
) => {
  const { cells } = image;
  const rangeBytes = rangeBytesOf(cells);
  const isSameRange = memory.rangeBytes === rangeBytes;
  // A label belongs to the range bytes that were first read after it was given.
  const isOutlived = !isSameRange && said?.range !== undefined && memory.label === said.range.join();
  const overrides = isOutlived ? { ...said, range: undefined } : said;

  const range = stated?.range ?? overrides?.range;
  const { facts, learned } = judgeRange(
    image,
    isSameRange ? memory : {},
    range && { start: range[0], end: range[1] },
  );
  const model = stated?.model ?? overrides?.model;
  const probe = probeIn(image.facts);
  const check = checkOf(memory, cells);
  const { trustedBytes, failedBytes } = memory;
  return {
    overrides,
    memory: {
      rangeBytes,
      ...learned,
      ...(overrides?.range && { label: overrides.range.join() }),
      ...(trustedBytes !== undefined && { trustedBytes }),
      ...(failedBytes !== undefined && { failedBytes }),
    },
    facts: {
      ...facts,
      ...(model && { model }),
      ...(check && { check }),
      ...(probe && { probeCode: probe.code, probeCelsius: probe.celsius }),
    },
  };
};
