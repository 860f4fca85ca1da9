import { VirtualWire } from '../src/main/simulator/wire';
import { cabinetAt, USUAL_LINES } from '../tests/support/layouts.js';
import { judge, scan } from './scanning.js';
import { onPtyBus, onSimulatedClock, report } from './units.js';

const VIRTUAL_LAYOUTS = 20;
const ADAPTERS = [{}, { echo: true, batched: true }];
const GOALS = { first: 12, all: 25, end: 35 };

async function measure(units, run) {
  const shownAt = [];
  const { seconds, found } = await run((_, elapsed) => shownAt.push(elapsed));
  return {
    first: shownAt[0] ?? Infinity,
    all: shownAt.at(-1) ?? Infinity,
    end: seconds,
    ...judge({ units }, found),
  };
}

function reportRuns(name, runs) {
  const worst = (key) => Math.max(...runs.map((run) => run[key]));
  const total = (key) => runs.reduce((sum, run) => sum + run[key], 0);
  const times = Object.keys(GOALS).map((key) => `${key} ${worst(key).toFixed(1)} s`);
  report(
    name,
    `${times.join(', ')}; ${total('missed')} missed, ${total('phantoms')} phantoms`,
    Object.entries(GOALS).every(([key, goal]) => worst(key) <= goal) &&
      total('missed') + total('phantoms') === 0,
  );
}

/** The slowest of each setting's layouts. Only the virtual link tells parities apart. */
export async function anyLine() {
  for (const [index, dialect] of USUAL_LINES.entries()) {
    const runs = [];
    for (let layout = 0; layout < VIRTUAL_LAYOUTS; layout++) {
      const seed = 1 + index * VIRTUAL_LAYOUTS + layout;
      const run = () => {
        const wire = new VirtualWire(cabinetAt(dialect, seed), seed);
        Object.assign(wire.faults, ADAPTERS[layout % 2]);
        return measure(wire.units, (onFound) => scan('demo', {}, onFound, wire));
      };
      runs.push(await onSimulatedClock(run));
    }
    reportRuns(`virtual link, ${dialect.baud} ${dialect.format}`, runs);
  }
  for (const cabinet of USUAL_LINES.filter(({ format }) => format === '8N2')) {
    const runs = ADAPTERS.map((faults, index) => {
      const seed = cabinet.baud + index;
      return measure(cabinetAt(cabinet, seed), (onFound) =>
        onPtyBus({ cabinet, faults, seed }, (path) => scan(path, {}, onFound)),
      );
    });
    reportRuns(`pseudo-terminal, ${cabinet.baud}`, await Promise.all(runs));
  }
}
