import { Findings } from '../src/main/services/scan/findings';
import { Prober } from '../src/main/services/scan/prober';
import { Scanner } from '../src/main/services/scan/scanner';
import { VirtualWire } from '../src/main/simulator/wire';
import { AT_9600, stranger } from '../tests/support/layouts.js';
import { layoutFor, scan } from './scanning.js';
import { makeUnit, onSimulatedClock, report } from './units.js';

const LAYOUTS = 20;

/** What a shorter wait gains and loses: a device that refuses the probe, at each delay in steps of half a millisecond. */
async function shorterWaits() {
  for (const timeoutMs of [17, 12, 10, 8]) {
    const lost = [];
    for (let replyDelayMs = 0.5; replyDelayMs <= 16; replyDelayMs += 0.5) {
      const run = () => {
        const wire = new VirtualWire([stranger(100, () => 2, { replyDelayMs })]);
        return scan('demo', { ...AT_9600, timeoutMs }, undefined, wire);
      };
      if ((await onSimulatedClock(run)).found.length === 0) lost.push(replyDelayMs);
    }
    report(
      `wait ${timeoutMs} ms`,
      lost.length ? `misses it at ${lost.join(', ')} ms` : 'misses none',
      timeoutMs < 17 || !lost.length,
    );
  }
}

/** Where a sweep's time goes, on the simulated clock. Time inside one of these counts for the innermost. */
async function sweepProfile() {
  const PARTS = [
    [Scanner, 'run', 'probing'],
    [Scanner, 'listen', 'listening'],
    [Prober, 'drain', 'waiting out late replies'],
    [Prober, 'resolveDoubts', 'asking again'],
    [Findings, 'name', 'naming'],
  ];
  const spent = {};
  const inner = [];
  const restore = PARTS.map(([{ prototype }, method, part]) => {
    const original = prototype[method];
    prototype[method] = async function (...args) {
      const start = performance.now();
      inner.push(0);
      const result = await original.apply(this, args);
      const ms = performance.now() - start;
      spent[part] = (spent[part] ?? 0) + ms - inner.pop();
      if (inner.length > 0) inner[inner.length - 1] += ms;
      return result;
    };
    return () => (prototype[method] = original);
  });
  for (let seed = 1; seed <= LAYOUTS; seed++)
    await onSimulatedClock(() =>
      scan('demo', AT_9600, undefined, new VirtualWire(layoutFor(seed).units.map(makeUnit), seed)),
    );
  for (const undo of restore) undo();
  for (const [part, ms] of Object.entries(spent)) report(part, `${(ms / LAYOUTS / 1000).toFixed(1)} s`);
}

export const sweepTrade = () => sweepProfile().then(shorterWaits);
