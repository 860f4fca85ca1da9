import type { Examination, Sighting, Snapshot } from '@shared/api/writing';
import { conditionsOf } from '@shared/devices/conditions';
import { lessonsOf, type Image } from '@shared/devices/image';
import type { Live } from '@shared/devices/live';
import { DEVICES, isPlanOnly } from '@shared/devices/registry';
import { plainRoute, targetKey, type Target } from '@shared/devices/target';
import { mayHearBoth, sameSpot, type Route } from '@shared/line';
import { portKind } from '@shared/port';
import type { Station } from '../../bus/station';
import { DRIVERS } from '../../drivers/registry';
import type { Findings } from '../checks/findings';
import type { WayBackLedger } from '../jobs/way-back-ledger';
import type { Ports } from '../ports';
import { taughtFacts } from '../store/registry';
import type { Store, Unit } from '../store/store';
import { isOnAnotherPort, marksOf, shows } from './evidence';
import { areNamedApart } from './roster';
import { confirmType, isVacant } from './identify';
import { decoded, readSighting, sightingOf } from './snapshot';
import type { Units } from './units';

/** A unit that seems to have moved here is only a look-alike if it still answers where it was. */
async function staysElsewhere(station: Station, unit: Unit, here: Target): Promise<boolean> {
  const { target, away } = unit;
  if (away || target.port !== here.port || mayHearBoth(portKind(here.port), target, here)) return false;
  const there = await readSighting(station.at(plainRoute(target)).with({ attempts: 2 }), target).catch(
    () => undefined,
  );
  return there !== undefined && shows(unit, marksOf(there));
}

/** Reads a device, and says which unit it is and what state it is in. It sends only reads. */
export class Inspector {
  /** Whether somebody is waiting for this unit, and would take what answers at `place` for it. */
  isAwaited: (unit: Unit, place: Target) => boolean = () => false;

  constructor(
    private readonly ports: Ports,
    private readonly units: Units,
    private readonly store: Store,
    private readonly waysBack: WayBackLedger,
    private readonly findings: Findings,
  ) {}

  async snapshot(station: Station, target: Target, keys?: string[]): Promise<Snapshot> {
    return this.recognise(station, await readSighting(station, target, keys));
  }

  async examine(station: Station, target: Target, keys?: string[]): Promise<Examination> {
    const { readAll } = DRIVERS[target.type];
    if (readAll) {
      const identity = await confirmType(station, target.type);
      const { image, live } = await readAll(station);
      return this.judge(await this.recognise(station, sightingOf(target, identity, image)), live);
    }
    if (!isPlanOnly(target.type)) return this.withLive(station, await this.snapshot(station, target, keys));
    // One telegram is both its identity and its reading, and each may take seconds to come.
    const image = { cells: {}, facts: {} };
    const live = await DRIVERS[target.type].readLive(station, image);
    const time = new Date().toISOString();
    return this.judge(
      await this.recognise(station, { settings: {}, odd: {}, target, time, identity: {}, image }),
      live,
    );
  }

  look(target: Target): Promise<Examination> {
    return this.ports.use(target, (station) => this.examine(station, target));
  }

  /** Reads the live values of a unit whose settings are at hand. */
  async withLive(station: Station, snapshot: Snapshot): Promise<Examination> {
    return this.judge(snapshot, await DRIVERS[snapshot.target.type].readLive(station, snapshot.image));
  }

  /** Takes in what read back after a write, which changes a unit's evidence without putting it in doubt. */
  afterWrite(unitId: string, sighting: Sighting, pendingRoute: Route | undefined): Promise<Snapshot> {
    return this.takeIn(this.units.settle(unitId, sighting, pendingRoute), sighting);
  }

  /** An image as it is understood with what is remembered of its unit. */
  understood({ unitId, target, image: earlier }: Snapshot, read: Image): Image {
    const image = { ...read, facts: { ...read.facts, ...lessonsOf(earlier) } };
    const unit = this.units.get(unitId) as Unit;
    return {
      ...image,
      facts: DEVICES[target.type].recall?.(image, unit, target.overrides).facts ?? image.facts,
    };
  }

  /** Newest first. `orPlace` adds those of the units that stood in its place before. */
  async recordsOf(unitId: string, { orPlace = false } = {}) {
    await this.units.load();
    const unit = this.units.get(unitId);
    return (await this.store.records.all()).filter((record) => {
      const owner = this.units.get(this.units.ownerOf(record));
      if (!unit || !owner) return false;
      return (
        owner === unit ||
        isOnAnotherPort(owner, unit) ||
        (orPlace && targetKey(record.target) === targetKey(unit.target))
      );
    });
  }

  async recognise(station: Station, sighting: Sighting): Promise<Snapshot> {
    await this.units.load();
    let known: Unit | undefined;
    for (const unit of this.units.candidates(sighting))
      known ??= (await staysElsewhere(station, unit, sighting.target)) ? undefined : unit;
    if (!known || this.units.isUnheard(known))
      known = (await this.strayed(station, sighting, known)) ?? known;
    return this.takeIn(this.units.recognise(sighting, known), sighting);
  }

  /** A newcomer may be a unit that is silent at other line settings, if nothing that is known of that one says otherwise. */
  private async strayed(station: Station, sighting: Sighting, named?: Unit): Promise<Unit | undefined> {
    for (const unit of this.units.namesakes(sighting.target))
      if (
        unit.id !== named?.id &&
        this.isAwaited(unit, sighting.target) &&
        !areNamedApart(unit, named) &&
        (!unit.evidence || shows(unit, marksOf(sighting))) &&
        (await isVacant(station, unit.target))
      )
        return unit;
    return undefined;
  }

  private async takeIn(unit: Unit, sighting: Sighting): Promise<Snapshot> {
    const facts = { ...sighting.image.facts, ...(await taughtFacts(this.store, sighting)) };
    const snapshot = this.remember(this.units.get(unit.id) ?? unit, {
      ...sighting,
      image: { ...sighting.image, facts },
    });
    await this.waysBack.settleBy(snapshot, unit);
    return snapshot;
  }

  private remember(unit: Unit, sighting: Sighting): Snapshot {
    const { target } = sighting;
    const recalled = DEVICES[target.type].recall?.(sighting.image, unit, target.overrides);
    if (recalled) this.units.update(unit.id, { memory: recalled.memory, overrides: recalled.overrides });
    const [unstored, cached] = [unit.unstored, unit.cached].map((noted = []) => {
      const stillShown = noted.filter(([cell, value]) => sighting.image.cells[cell] === value);
      return stillShown.length > 0 ? stillShown : undefined;
    });
    this.units.update(unit.id, { unstored, cached });
    const image = { ...sighting.image, facts: recalled?.facts ?? sighting.image.facts };
    return {
      ...sighting,
      ...decoded(target, image),
      image,
      unitId: unit.id,
      pendingRoute: unit.pendingRoute,
      unstored: (unstored ?? cached) && [...(unstored ?? []), ...(cached ?? [])].map(([cell]) => cell),
      ...(cached && { mayBeCached: true }),
    };
  }

  /** Behind a converter, only the unit's own word shows that it has been restarted at another speed. */
  private noteRestart({ unitId, target }: Snapshot, live: Live): Route | undefined {
    const { pendingRoute, saidItWaits } = this.units.get(unitId) as Unit;
    const waits = DEVICES[target.type].awaitsRestart?.(live);
    const isOver =
      saidItWaits && !waits && pendingRoute && sameSpot(portKind(target.port), pendingRoute, target);
    return this.units.update(unitId, {
      pendingRoute: isOver ? undefined : pendingRoute,
      saidItWaits: (pendingRoute && waits) || undefined,
    }).pendingRoute;
  }

  private async judge(sighted: Snapshot, live: Live): Promise<Examination> {
    const snapshot = { ...sighted, pendingRoute: this.noteRestart(sighted, live) };
    const records = await this.recordsOf(snapshot.unitId);
    const leftInTest = (await this.waysBack.left()).some(({ unitId }) => unitId === snapshot.unitId);
    const failedClaims = await this.findings.failedOn(snapshot);
    const conditions = conditionsOf({ ...snapshot, live, records, leftInTest, failedClaims });
    return { ...snapshot, live, conditions };
  }
}
