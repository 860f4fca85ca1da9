import { closedOutputs, type Bystander } from '@shared/devices/s100-ro8/watchdog';
import { sameValue } from '@shared/devices/setting';
import { plainRoute, type Target } from '@shared/devices/target';
import type { Station } from '../../../bus/station';
import type { Job } from '../job';

type Test = Pick<Job<unknown>, 'unit' | 'tools'>;

async function outputsOf(
  { tools }: Test,
  station: Station,
  unitId: string,
  target: Target,
): Promise<number[] | undefined> {
  const snapshot = await tools.inspector
    .snapshot(station.at(plainRoute(target)), target)
    .catch(() => undefined);
  return snapshot?.unitId === unitId ? closedOutputs(snapshot.settings) : undefined;
}

/** The other known modules that answer on the tested one's line. */
export async function readBystanders(job: Test, station: Station): Promise<Bystander[]> {
  const { type, port } = job.unit.target;
  const found: Bystander[] = [];
  for (const { id: unitId, target, name, away } of job.tools.units.all()) {
    if (unitId === job.unit.id || away || target.type !== type || target.port !== port) continue;
    const before = await outputsOf(job, station, unitId, target);
    if (before) found.push({ unitId, target, name, before });
  }
  return found;
}

export async function disturbedAmong(
  job: Test,
  station: Station,
  bystanders: Bystander[],
): Promise<Bystander[]> {
  const disturbed: Bystander[] = [];
  for (const bystander of bystanders) {
    const after = await outputsOf(job, station, bystander.unitId, bystander.target);
    if (!sameValue(after, bystander.before)) disturbed.push({ ...bystander, after });
  }
  return disturbed;
}
