import { execFileSync } from 'node:child_process';
import { findPeer } from '../scripts/lib/peers.js';
import { tickLikeWindows } from '../tests/support/coarse-timers.js';
import { FROM_THE_FACTORY, judge, scan } from './scanning.js';
import { onPtyBus, report, timed } from './units.js';

async function scanWithLoad(layout, beforehand = () => () => undefined) {
  return onPtyBus(layout, async (path) => {
    const [restore, before] = [beforehand(), process.cpuUsage()];
    const { seconds, found } = await scan(path, {}).finally(restore);
    const { user, system } = process.cpuUsage(before);
    return { seconds, load: (user + system) / 1e4 / seconds, ...judge(layout, found) };
  });
}

/** Only the scanning process gets the coarse timers; the line is another. */
export async function coarseTimers() {
  for (const [name, units] of Object.entries({
    'a TR-100M alone': FROM_THE_FACTORY.slice(0, 1),
    'all four on one line': FROM_THE_FACTORY,
  })) {
    const fine = await scanWithLoad({ units });
    const coarse = await scanWithLoad({ units }, tickLikeWindows);
    const figure = ({ seconds, load }) => `${seconds.toFixed(1)} s at ${load.toFixed(0)} % of a core`;
    report(
      name,
      `${figure(fine)}; with a tick of 15.6 ms, ${figure(coarse)}; ${coarse.missed} missed, ${coarse.phantoms} phantoms`,
      coarse.seconds <= 1.15 * fine.seconds && coarse.missed + coarse.phantoms === 0,
    );
  }
}

export async function newestNode(sandbox) {
  const times = [];
  for (const node of [process.execPath, findPeer('newest Node')]) {
    Object.assign(sandbox, { node: [node], home: sandbox.path(`home-${times.length}`) });
    const { result, seconds } = await onPtyBus({ units: FROM_THE_FACTORY.slice(0, 2) }, (path) =>
      timed(() => sandbox.cli('scan --addresses 1-20 --protocol rtu --baud 9600 --json --port', path)),
    );
    times.push(seconds);
    report(
      `20 addresses on Node ${execFileSync(node, ['--version']).toString().trim()}`,
      `${seconds.toFixed(1)} s; ${result.json.devices.length} of 2 found`,
      seconds <= 1.15 * times[0] && result.json.devices.length === 2,
    );
  }
}
