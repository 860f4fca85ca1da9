import type { DeviceDescription } from '../description';
import { lessonsOf } from '../image';
import { judgeRange, probeIn, rangeBytesOf } from './range';
import { checkOf, trustIn } from './trust';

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
  return {
    overrides,
    memory: {
      rangeBytes,
      ...learned,
      ...(overrides?.range && { label: overrides.range.join() }),
      ...trustIn(memory),
    },
    facts: {
      ...facts,
      ...lessonsOf(image),
      ...(model && { model }),
      ...(check && { check }),
      ...(probe && { probeCode: probe.code, probeCelsius: probe.celsius }),
    },
  };
};
