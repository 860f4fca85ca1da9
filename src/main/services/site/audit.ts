import type { RowStatus, SiteRow } from '@shared/api/site';
import { dangersAmong, type Purpose, type WriteResult } from '@shared/api/writing';
import { groupBy } from '@shared/collections';
import { findClashes } from '@shared/config-file/clashes';
import { atDevice, labelOf, settingsToApply, targetOf, type SiteDevice } from '@shared/config-file/site';
import { isPlanOnly } from '@shared/devices/registry';
import type { Target } from '@shared/devices/target';
import { Failure, failedWith, refuse, refuseIfAny, toFailure } from '@shared/failure';
import type { Message } from '@shared/i18n/message';
import { isSilence } from '../../bus/station';
import type { Ports } from '../ports';
import { confirmType } from '../units/snapshot';
import type { Writer } from '../write/writer';

export interface SiteRun {
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** Devices on one port take turns; ports run side by side. */
async function byPort<Item>(
  items: Item[],
  portOf: (item: Item) => unknown,
  run: SiteRun,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  let done = 0;
  run.onProgress?.(0, items.length);
  await Promise.all(
    [...groupBy(items, portOf).values()].map(async (group) => {
      for (const item of group) {
        if (run.signal?.aborted) return;
        await work(item);
        run.onProgress?.(++done, items.length);
      }
    }),
  );
}

/** Refuses the whole site while any device cannot be placed, or two would answer together. */
export function placeDevices(
  devices: SiteDevice[],
  port: string | undefined,
  timing: Partial<Target> = {},
): SiteRow[] {
  const problems: Message[] = dangersAmong(findClashes(devices, port).map(({ notice }) => notice));
  const rows = devices.map((device, index): SiteRow => {
    const unread: SiteRow = { device, status: 'error', problems: [{ code: 'site.cancelled' }] };
    // The TR600's Modbus map is not in its manual, so one planned for Modbus cannot even be recognised.
    if (isPlanOnly(device.type) && device.settings.protocol === 'rtu')
      return { device, status: 'planned', problems: [{ code: 'tr600.onlyZiehl' }] };
    try {
      return { ...unread, target: { ...targetOf(device, port), ...timing } };
    } catch (error) {
      const at = atDevice(index, labelOf(device));
      for (const problem of toFailure(error).problems) problems.push({ ...problem, at });
      return unread;
    }
  });
  refuseIfAny(problems);
  return rows;
}

function statusOfError(error: unknown): RowStatus {
  if (isSilence(error) || failedWith(error, 'tr600.notHeard')) return 'missing';
  return failedWith(error, 'device.wrongType', 'device.otherType') ? 'wrongType' : 'error';
}

/** Only reads. A device whose settings cannot be read is merely recognised. */
export async function compareDevice(
  ports: Ports,
  writer: Writer,
  device: SiteDevice,
  target: Target,
  { purpose, withLine }: { purpose: Purpose; withLine: boolean },
): Promise<Pick<SiteRow, 'status' | 'review'>> {
  if (isPlanOnly(device.type)) {
    await ports.use(target, (station) => confirmType(station, target.type));
    return { status: 'planned' };
  }
  const settings = settingsToApply(device, withLine);
  const review = await writer.prepare({ target, settings, purpose, name: device.name });
  return { review, status: review.changes.length > 0 ? 'differs' : 'same' };
}

/** Fills in each row from the bus. It only reads, and one failure does not stop the rest. */
export async function compareSite(
  ports: Ports,
  writer: Writer,
  rows: SiteRow[],
  run: SiteRun = {},
): Promise<SiteRow[]> {
  await byPort(
    rows,
    ({ target }) => target?.port,
    run,
    async (row) => {
      const { device, target } = row;
      if (!target) return;
      row.problems = [];
      try {
        Object.assign(
          row,
          await compareDevice(ports, writer, device, target, { purpose: 'site', withLine: false }),
        );
      } catch (error) {
        row.status = statusOfError(error);
        row.problems = toFailure(error).problems;
      }
    },
  );
  return rows;
}

export async function commitAll(
  writer: Writer,
  reviewIds: string[],
  acceptDangers: boolean,
  run: SiteRun = {},
): Promise<Record<string, WriteResult | Failure>> {
  const outcomes: Record<string, WriteResult | Failure> = Object.fromEntries(
    reviewIds.map((id) => [id, refuse('site.cancelled')]),
  );
  await byPort(
    reviewIds,
    (id) => writer.prepared(id)?.target.port,
    run,
    async (id) => {
      outcomes[id] = await writer.commit(id, acceptDangers).catch(toFailure);
    },
  );
  return outcomes;
}
