import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createServices } from '../src/main/services';
import { matching } from '../src/main/services/history/filter';
import { storedEntry } from '../tests/support/history-entries.js';
import { median, report, timed } from './units.js';

const ENTRIES = 20_000;
const RARE_UNIT = 'unit-99';
const RARE_ENTRIES = 3;

function fill(home) {
  mkdirSync(join(home, 'history'), { recursive: true });
  for (let index = 0; index < ENTRIES; index++) {
    const entry = storedEntry(Date.UTC(2024, 0, 1, index), index < RARE_ENTRIES ? 99 : 1 + (index % 40));
    writeFileSync(join(home, 'history', `${entry.id}.json`), JSON.stringify(entry, null, 1));
  }
}

/** The rare unit's entries are the oldest of all, so no search can stop early. */
export async function searchingHistory(sandbox) {
  const leaveOnlyEntries = () =>
    ['history.index', 'devices.json'].forEach((name) => rmSync(join(sandbox.home, name), { force: true }));
  const ways = {
    'command line': () =>
      timed(async () => (await sandbox.cli('history --json --unit', RARE_UNIT)).json.entries),
    async app() {
      let server;
      const run = await timed(async () => {
        server = await sandbox.serve();
        return (await sandbox.connect(server.url))('history.list', { unitId: RARE_UNIT, limit: 50 });
      });
      await server.stop();
      return run;
    },
  };
  async function medianOf(ask, expected, before = () => undefined) {
    const times = [];
    for (let round = 0; round < 5; round++) {
      before();
      const { result, seconds } = await ask();
      if (result.length !== expected) throw new Error(`Found ${result.length} entries`);
      times.push(seconds);
    }
    return median(times);
  }
  const startUp = {};
  for (const [way, ask] of Object.entries(ways)) startUp[way] = await medianOf(ask, 0);
  fill(sandbox.home);
  for (const [way, ask] of Object.entries(ways)) {
    const first = await medianOf(ask, RARE_ENTRIES, leaveOnlyEntries);
    const later = await medianOf(ask, RARE_ENTRIES);
    report(
      way,
      `with no history ${startUp[way].toFixed(2)} s; first search ${first.toFixed(2)} s; later ones ${later.toFixed(2)} s`,
      later < 1 && first - startUp[way] < 1,
    );
  }

  leaveOnlyEntries();
  const services = createServices({ home: sandbox.home });
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await services.history.list(50, matching({ unitId: RARE_UNIT }));
  await services.close();
  delays.disable();
  report('longest wait of a timer, with no index', `${(delays.max / 1e6).toFixed(0)} ms`);

  for (const format of ['csv', 'xlsx']) {
    const { result, seconds } = await timed(() => sandbox.cli(`history -o all.${format}`));
    if (result.status !== 0) throw new Error(result.stderr);
    report(`exporting all as ${format}`, `${seconds.toFixed(1)} s`);
  }
}
