import type { WatchdogVerdict } from '@shared/api/contract';
import type { Snapshot } from '@shared/api/writing';
import { OUTPUT_COUNT } from '@shared/devices/s100-ro8/settings';
import { sameValue } from '@shared/devices/setting';
import type { Target } from '@shared/devices/target';
import { refuse } from '@shared/failure';
import { sequence } from '@shared/numbers';
import { sleep } from '../../../time';
import type { Ports } from '../../ports';
import { readSnapshot } from '../../units/snapshot';
import type { Writer } from '../../write/writer';

const MARGIN_MS = 1000;
const OUTPUTS = sequence(1, OUTPUT_COUNT);

const closedOutputs = ({ settings }: Snapshot) => OUTPUTS.filter((output) => settings[`output${output}`]);

/** Holds the bus silent past the timeout, reads the outputs, and puts them back, also when cancelled. */
export async function testWatchdog(
  ports: Ports,
  writer: Writer,
  target: Target,
  signal: AbortSignal,
): Promise<WatchdogVerdict> {
  const { before, after, expected } = await ports.use(target, async (station) => {
    const snapshot = await readSnapshot(station, target);
    const { watchdogSeconds, fallbackOutputs } = snapshot.settings;
    if (!watchdogSeconds || !Array.isArray(fallbackOutputs)) throw refuse('s100.watchdogOff');
    await sleep(Number(watchdogSeconds) * 1000 + MARGIN_MS, signal);
    return {
      before: closedOutputs(snapshot),
      after: closedOutputs(await readSnapshot(station, target)),
      expected: fallbackOutputs,
    };
  });
  const settings = Object.fromEntries(OUTPUTS.map((output) => [`output${output}`, before.includes(output)]));
  const restored = await writer.prepareAndCommit({ target, settings, purpose: 'action' });
  const verdict = signal.aborted
    ? 'cancelled'
    : !sameValue(after, expected)
      ? 'failed'
      : sameValue(before, expected)
        ? 'inconclusive'
        : 'passed';
  return { verdict, before, after, expected, restored };
}
