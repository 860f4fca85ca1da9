import { execFile } from 'node:child_process';
import { Ports } from '../src/main/services/ports';
import { Scanner } from '../src/main/services/scan/scanner';
import { seededRandom } from '../src/main/simulator/faults';
import { AT_9600, median, onPtyBus, report, timed } from './units.js';

const LAYOUTS = 20;
const LAYOUTS_AT_ONCE = 3;

/** With a `wire`, the path is `demo`. */
export async function scan(path, options, onFound, wire) {
  const ports = new Ports(wire);
  const { result, seconds } = await timed((elapsed) =>
    new Scanner(ports.bus(path), options, {
      signal: new AbortController().signal,
      onFound: (found) => onFound?.(found, elapsed()),
    }).run(),
  );
  await ports.closeAll();
  return {
    seconds,
    found: [...result.devices, ...result.suspects].map(({ address, type }) => `${address} ${type}`),
  };
}

export function judge({ units }, found) {
  const expected = units.map(({ address, type }) => `${address} ${type}`);
  return {
    missed: expected.filter((each) => !found.includes(each)).length,
    phantoms: found.filter((each) => !expected.includes(each)).length,
  };
}

/** A PIT ME, a prompt TR-100M and one that answers after 200 ms, at seeded addresses. */
export function layoutFor(seed, faults) {
  const random = seededRandom(seed);
  const addresses = new Set([1 + Math.floor(random() * 32)]);
  while (addresses.size < 3) addresses.add(1 + Math.floor(random() * 247));
  const [pit, prompt, slow] = addresses;
  return {
    seed,
    faults,
    units: [
      { type: 'pit-me', address: pit },
      { type: 'tr100m', address: prompt },
      { type: 'tr100m', address: slow, delayMs: 200 },
    ],
  };
}

async function mbpoll(path, addresses, timeout) {
  const args = `-m rtu -b 9600 -P none -s 2 -t 4 -0 -r 0 -c 1 -1 -a ${addresses} -o ${timeout} ${path}`.split(
    ' ',
  );
  const { result, seconds } = await timed(
    () => new Promise((resolve) => execFile('mbpoll', args, (_, stdout) => resolve(stdout))),
  );
  return {
    seconds,
    addresses: [...result.matchAll(/Polling slave (\d+)\.*\s+\[0\]:/g)].map(([, address]) => Number(address)),
  };
}

async function mbpollAtItsBest(layout) {
  const expected = layout.units.map(({ address }) => address);
  for (let hundredths = 20; ; hundredths++) {
    const run = (addresses) => onPtyBus(layout, (path) => mbpoll(path, addresses, hundredths / 100));
    if ((await run(expected[2])).addresses.length === 0) continue;
    const { seconds, addresses } = await run('1:247');
    if (expected.every((address) => addresses.includes(address)))
      return { seconds, timeout: hundredths / 100, phantoms: addresses.length - expected.length };
  }
}

export async function sweep() {
  const rival = await mbpollAtItsBest(layoutFor(1));
  report(
    'mbpoll',
    `${rival.seconds.toFixed(1)} s at ${rival.timeout} s, its shortest timeout that misses nothing; ${rival.phantoms} phantoms`,
  );
  for (const [adapter, [faults, timeoutMs]] of Object.entries({
    'plain adapter': [{}],
    'echo and 16 ms delivery': [{ echo: true, batched: true }],
    'plain adapter, --timeout 8': [{}, 8],
  })) {
    const waiting = Array.from({ length: LAYOUTS }, (_, index) => layoutFor(index + 1, faults));
    const runs = [];
    const worker = async () => {
      for (let layout; (layout = waiting.shift());) {
        const { seconds, found } = await onPtyBus(layout, (path) => scan(path, { ...AT_9600, timeoutMs }));
        runs.push({ seconds, ...judge(layout, found) });
      }
    };
    await Promise.all(Array.from({ length: LAYOUTS_AT_ONCE }, worker));
    const [times, total] = [
      runs.map(({ seconds }) => seconds),
      (key) => runs.reduce((sum, run) => sum + run[key], 0),
    ];
    const figure = (seconds) =>
      `${seconds.toFixed(1)} s (${(rival.seconds / seconds).toFixed(1)} times faster)`;
    report(
      adapter,
      `median ${figure(median(times))}, slowest ${figure(Math.max(...times))}; ${total('missed')} missed, ${total('phantoms')} phantoms`,
      // The shorter wait is there to show what it loses.
      timeoutMs !== undefined ||
        (rival.seconds / Math.max(...times) >= 4 && total('missed') + total('phantoms') === 0),
    );
  }
}

export const FROM_THE_FACTORY = [
  { type: 'tr100m', address: 1 },
  { type: 'pit-me', address: 17 },
  { type: 's100-ro8', address: 83 },
  { type: 'tr600', address: 0 },
];

export async function defaultScan() {
  const layout = { units: FROM_THE_FACTORY };
  const whole = await onPtyBus(layout, (path) => scan(path, {}));
  const { missed, phantoms } = judge(layout, whole.found);
  report(
    'all four on one line',
    `${whole.seconds.toFixed(1)} s; ${missed} missed, ${phantoms} phantoms`,
    whole.seconds <= 35 && missed + phantoms === 0,
  );
  // The PIT ME's factory address is not documented, so it stands at its last.
  const alone = layout.units.map((each) => [each.type === 'pit-me' ? { ...each, address: 32 } : each, {}]);
  for (const [unit, options] of [...alone, [layout.units[2], { serialNumber: '4183' }]]) {
    let shownAt = Infinity;
    const { seconds } = await onPtyBus({ units: [unit] }, (path) =>
      scan(path, options, (_, elapsed) => (shownAt = elapsed)),
    );
    report(
      `${unit.type} alone${options.serialNumber ? ', its serial number typed' : ''}`,
      `shown after ${shownAt.toFixed(1)} s, scan ends after ${seconds.toFixed(1)} s`,
      shownAt <= (unit.type === 's100-ro8' && !options.serialNumber ? 6 : 5) && seconds <= 35,
    );
  }
}
