import type { PlanRow } from '@shared/api/desk';
import type { DeviceView } from '@shared/api/workspace';
import { exportDevice, type SiteDevice } from '@shared/config-file/site';
import { lineOf, portToPlan } from '@shared/desk/lines';
import { asRows, checkedRow } from '@shared/desk/open-site';
import { DEVICES, findSetting } from '@shared/devices/registry';
import { refuse, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { DEMO_PORT } from '@shared/port';
import { call, useEngine } from '../engine/engine';
import { currentSite, editSite } from '../state/site';
import { notify } from '../state/ui';
import { mayJoin } from './mixing';

/** The plan's own rows decide, since the engine's pairing lags behind an edit. */
export function rowAt({ target }: DeviceView, site = currentSite()): PlanRow | undefined {
  const { ports } = useEngine.getState();
  return site.devices.find(
    (row) =>
      row.type === target.type &&
      checkedRow(row).device.settings.address === target.address &&
      lineOf(row, site, ports) === target.port,
  );
}

const about = ({ name, target }: DeviceView, problem: Message): Message => ({
  ...problem,
  at: {
    code: 'adding.unit',
    params: { name: name ?? DEVICES[target.type].name, port: target.port, address: target.address },
  },
});

async function readForPlan(device: DeviceView): Promise<{ planned?: SiteDevice; problems: Message[] }> {
  const { id, target, name } = device;
  try {
    const port = portToPlan(target.port, currentSite());
    const snapshot = await call('device.read', { target });
    if (snapshot.unitId !== id) throw refuse('review.anotherUnit');
    // Such as a transmitter's range, without which a spare of another range would pass as planned.
    const extras = DEVICES[target.type].settings.flatMap(({ key, kind }) => (kind === 'password' ? [] : key));
    return {
      planned: { ...exportDevice(snapshot, extras, name), port },
      problems: Object.entries(snapshot.odd).map(([key, value]) =>
        about(device, {
          code: 'adding.oddLeftOut',
          params: { key: findSetting(target.type, key)?.label ?? key, value },
        }),
      ),
    };
  } catch (error) {
    return { problems: toFailure(error).problems.map((problem) => about(device, problem)) };
  }
}

/**
 * Plans units with their settings as read now, in one step of undo, and returns the new rows. Those that are planned
 * already, or of no known type, are passed over. One that cannot be read is reported, and the others are still added.
 */
export async function addToPlan(devices: DeviceView[]): Promise<PlanRow[]> {
  const site = currentSite();
  const isNew = ({ plan, target }: DeviceView) => target.type !== 'unknown' && plan?.rowId === undefined;
  const fresh = devices.filter(isNew);
  const isVirtual = ({ target }: DeviceView) => target.port === DEMO_PORT;
  const joining: { device: DeviceView; planned: SiteDevice }[] = [];
  const leftOut: Message[] = [];
  const failures: Message[] = [];

  for (const kind of [fresh.filter((device) => !isVirtual(device)), fresh.filter(isVirtual)]) {
    const others = joining.map(({ planned }) => planned);
    if (!kind[0] || !(await mayJoin(kind[0].target.port, others))) continue;
    const reads = await Promise.all(kind.map(async (device) => ({ device, ...(await readForPlan(device)) })));
    for (const { device, planned, problems } of reads) {
      if (planned) joining.push({ device, planned });
      (planned ? leftOut : failures).push(...problems);
    }
  }
  // Another window may have opened another site, or added the same units, while these were being read.
  if (currentSite().id !== site.id) throw refuse('adding.otherSite');
  const isTaken = (device: DeviceView) => {
    const row = rowAt(device);
    const units = useEngine.getState().ports.flatMap((port) => port.devices);
    return row && !units.some(({ id, plan }) => id !== device.id && plan?.rowId === row.id);
  };
  const rows = asRows(joining.filter(({ device }) => !isTaken(device)).map(({ planned }) => planned));
  editSite((all) => [...all, ...rows]);
  if (failures.length > 0) notify([...leftOut, { code: 'adding.failed' }, ...failures], 'error');
  else if (leftOut.length > 0) notify(leftOut, 'warning');
  return rows;
}
