import type { Verdict } from '@shared/api/unit-check';
import type { Change, Snapshot } from '@shared/api/writing';
import type { Notice } from '@shared/devices/description';
import { overlap, type Codec } from '@shared/devices/image';
import { parsePort } from '@shared/port';
import type { Reading } from '../store/folder';
import type { Finding, Store } from '../store/store';
import { isOnAnotherPort } from '../units/evidence';
import type { Units } from '../units/units';
import { assumptionsOf } from './registry';

type Rows = Record<string, Finding>;

/** The virtual bench is also served on loopback, and what it shows must not count for real units. */
function mayBeBench(port: string): boolean {
  const address = parsePort(port);
  return (
    address.kind === 'virtual' || ('host' in address && /^(localhost|127\.[\d.]+|::1)$/i.test(address.host))
  );
}

/** Units that share this are taken to behave alike. */
function firmwareOf({ target, identity }: Snapshot): string {
  const { model, modificationCode, typeCode, firmware, build, programCrc } = identity;
  return [
    mayBeBench(target.port) ? 'local' : undefined,
    target.type,
    model,
    modificationCode,
    typeCode,
    firmware,
    build,
    programCrc,
  ]
    .filter((part) => part !== undefined)
    .join(' ');
}

const newestOf = (all: Rows[]): Rows =>
  Object.fromEntries(
    all.flatMap((rows) => Object.entries(rows)).sort(([, a], [, b]) => a.time.localeCompare(b.time)),
  );

/** What checks have found, and what follows from it for a unit and for others with its firmware. */
export class Findings {
  constructor(
    private readonly store: Store,
    private readonly units: Units,
  ) {}

  /** What answers on another port may be a twin, so it clears no failure. */
  async own(unit: Snapshot, reading?: Reading): Promise<Rows> {
    const all = await this.ofUnit(unit, reading);
    const { rows: here = {} } = all.find(({ unitId }) => unitId === unit.unitId) ?? {};
    return {
      ...newestOf(all.map(({ rows }) => rows)),
      ...Object.fromEntries(Object.entries(here).filter(([, { status }]) => status === 'fails')),
    };
  }

  /** A row that was not tried leaves what is known of it. */
  async note(unit: Snapshot, verdicts: (Verdict & { id: string })[]): Promise<void> {
    const time = new Date().toISOString();
    const rows = await this.own(unit, { whole: true });
    for (const { id, status, seen } of verdicts)
      if (status !== 'not-tried') rows[id] = { status, time, seen };
    await this.store.findings.put(unit.unitId, { unitId: unit.unitId, firmware: firmwareOf(unit), rows });
  }

  async forget(unit: Snapshot): Promise<void> {
    for (const { unitId } of await this.ofUnit(unit, { whole: true }))
      await this.store.findings.put(unitId, undefined);
  }

  async failedOn(unit: Snapshot) {
    const own = await this.own(unit);
    return assumptionsOf(unit.target.type).filter(({ id }) => own[id]?.status === 'fails');
  }

  /** A spare is checked for the sake of those in service, so its failures count for them until they show otherwise. */
  async noticesFor({
    before,
    codec,
    changes,
  }: {
    before: Snapshot;
    codec: Codec;
    changes: Change[];
  }): Promise<Notice[]> {
    if (changes.length === 0) return [];
    const own = await this.own(before, { whole: true });
    const alike = newestOf((await this.ofFirmware(before, { whole: true })).map(({ rows }) => rows));
    const bitsOf = (keys: string[]) => keys.flatMap((key) => codec.bits(key, before.image));
    const written = bitsOf(changes.map(({ key }) => key));

    return assumptionsOf(before.target.type).flatMap(({ id, claim, restsOn = [], behaviours }): Notice[] => {
      const { status, seen = '' } = own[id] ?? alike[id] ?? {};
      if (!status || (restsOn !== 'all' && !overlap(written, bitsOf(restsOn)))) return [];
      if (status === 'fails')
        return [
          {
            level: 'danger',
            code: own[id] ? 'check.restsOnFailed' : 'check.restsOnFailedAlike',
            key: id,
            params: { claim },
          },
        ];
      const behaviour = own[id] && behaviours?.[seen];
      return behaviour ? [{ level: 'info', code: 'check.wasSeen', key: id, params: { behaviour } }] : [];
    });
  }

  /** Its type and firmware, unless they have been checked or offered for a check. */
  async due(unit: Snapshot): Promise<string | undefined> {
    if (assumptionsOf(unit.target.type).length === 0 || (await this.ofFirmware(unit)).length > 0)
      return undefined;
    const firmware = firmwareOf(unit);
    return (await this.store.offers.all()).some((each) => each.firmware === firmware) ? undefined : firmware;
  }

  /** If this cannot be saved, the offer is only made once more. */
  noteOffered(firmware: string): Promise<void> {
    return this.store.offers.put(firmware, { firmware }).catch(() => undefined);
  }

  private async ofFirmware(unit: Snapshot, reading?: Reading) {
    if (assumptionsOf(unit.target.type).length === 0) return [];
    const all = await this.store.findings.all(reading);
    const firmware = all.length > 0 && firmwareOf(unit);
    return all.filter((each) => each.firmware === firmware);
  }

  /** A unit that was checked at a desk is later reached through another port. */
  private async ofUnit(snapshot: Snapshot, reading?: Reading) {
    const unit = this.units.get(snapshot.unitId);
    return (await this.ofFirmware(snapshot, reading)).filter(({ unitId }) => {
      const owner = this.units.get(unitId);
      return unitId === snapshot.unitId || (owner && unit && isOnAnotherPort(owner, unit));
    });
  }
}
