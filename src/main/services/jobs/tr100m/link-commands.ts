import type { Target } from '@shared/devices/target';
import { fail, refuse } from '@shared/failure';
import { sendLinkCommand, testEcho } from '../../../drivers/tr100m/diagnostics';
import { now, sleep } from '../../../time';
import type { Ports } from '../../ports';
import { confirmType, isOccupied } from '../../units/identify';

const RESTART_MS = 300;

/** The TR-100M's function 8. It stores nothing, so there is nothing to back up; each command is proved by a read. */
export function runLinkCommand(
  ports: Ports,
  target: Target,
  action: 'test' | 'listenOnly' | 'restart',
  acceptDangers: boolean,
) {
  if (target.type !== 'tr100m') throw refuse('tr100m.onlyTr100mLink');
  if (action === 'listenOnly' && !acceptDangers) throw refuse('tr100m.listenOnlySilences');
  return ports.use(target, async (station) => {
    // A unit that only listens cannot say what it is, but one that answers must be the right type.
    if (action !== 'restart' || (await isOccupied(station.with({ attempts: 1 }))))
      await confirmType(station, target.type);
    const start = now();
    if (action === 'test') await testEcho(station);
    else await sendLinkCommand(station, action);
    const elapsedMs = Math.round(now() - start);

    if (action !== 'test') await sleep(RESTART_MS);
    if (action === 'restart') await confirmType(station, target.type);
    if (action === 'listenOnly' && (await isOccupied(station.with({ attempts: 2 }))))
      throw fail('tr100m.stillAnswers');
    return { elapsedMs };
  });
}
