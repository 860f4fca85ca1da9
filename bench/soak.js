import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { addCounts } from '../tests/support/cabinet-sequence.js';
import { report, timed } from './units.js';

const SEEDS_IN_A_ROUND = 200;
const MOST_FAILURES_SHOWN = 10;

/** Runs the seeds on all the workers, each taking the next one as soon as it is free. */
async function runRound(workers, seeds) {
  const results = [];
  let next = 0;
  await Promise.all(
    workers.map(async ({ child, ended }) => {
      while (next < seeds.length) {
        const index = next++;
        child.send(seeds[index]);
        [results[index]] = await once(child, 'message', { signal: ended });
      }
    }),
  );
  return results;
}

function startWorker() {
  const child = fork(new URL('soak-worker.js', import.meta.url));
  const ending = new AbortController();
  child.once('exit', () => ending.abort());
  return { child, ended: ending.signal };
}

/** Counts whole sequences in the order of their seeds, so that the figures do not depend on the number of cores. */
export async function soak(_, { writes, seed: firstSeed }) {
  const workers = Array.from({ length: availableParallelism() }, startWorker);
  const total = { sequences: 0, writes: 0, kills: 0, refusals: 0 };
  let violations = 0;
  const { seconds } = await timed(async () => {
    while (total.writes < writes) {
      const perSequence = total.writes / total.sequences || Infinity;
      const length = Math.min(
        SEEDS_IN_A_ROUND,
        Math.ceil((writes - total.writes) / perSequence) || workers.length,
      );
      const seeds = Array.from({ length }, (_, index) => firstSeed + total.sequences + index);
      for (const { counts, failure } of await runRound(workers, seeds)) {
        if (total.writes >= writes) break;
        addCounts(total, { ...counts, sequences: 1 });
        if (failure && ++violations <= MOST_FAILURES_SHOWN) console.log(failure);
      }
      if (process.stderr.isTTY) process.stderr.write(`  ${total.writes} writes\r`);
    }
  }).finally(() => workers.forEach(({ child }) => child.kill()));

  for (const name of Object.keys(total).sort()) report(name, total[name]);
  report('time', `${seconds.toFixed(0)} s on ${workers.length} cores`);
  report('violations', violations, violations === 0);
}
