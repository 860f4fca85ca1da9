/** The whole numbers from `first` to `last`, both included. */
export const sequence = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

/** Adding zero turns the -0 of a rounded small negative into 0. */
export const round = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** Reads a number as people type it: a decimal comma or point, any dash for minus, a spreadsheet's 8.25E+01. */
export function parseDecimal(text: string): number | undefined {
  const plain = text
    .trim()
    .replace(/^[−–—]/, '-')
    .replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]\d\d?)?$/i.test(plain) ? Number(plain) + 0 : undefined;
}

/** Reads "1-32", "7" or "1,5,10-12". */
export function parseNumberList(text: string, min: number, max: number): number[] | undefined {
  const numbers = new Set<number>();
  for (const part of text.trim().split(/\s*[,;]\s*/)) {
    const match = /^(\d+)(?:\s*(?:-|–|\.\.)\s*(\d+))?$/.exec(part);
    if (!match) return undefined;
    const first = Number(match[1]);
    const last = Number(match[2] ?? first);
    if (first < min || last > max || first > last) return undefined;
    for (const number of sequence(first, last)) numbers.add(number);
  }
  return [...numbers].sort((a, b) => a - b);
}

/** Splits numbers into runs with no gaps, none longer than `longest`. */
export function consecutiveRuns(numbers: number[], longest = Infinity): [number, ...number[]][] {
  const runs: [number, ...number[]][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && run.at(-1) === number - 1 && run.length < longest) run.push(number);
    else runs.push([number]);
  }
  return runs;
}
