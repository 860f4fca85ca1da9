import type { Target } from '@shared/devices/target';
import { DEMO_PORT } from '@shared/port';
import { EventEmitter } from 'node:events';
import { untilDone } from '../../until-done';
import type { Store, Unit } from '../store/store';
import { migrateUnits } from './migration';
import { Roster } from './roster';

/** The roster, kept in the home folder. A unit that cannot be saved is still known until the program ends. */
export class Units extends Roster {
  readonly events = new EventEmitter<{ changed: [Unit] }>();
  private readonly firstPlaces = new Map<string, Target>();
  private readonly owners = new Map<string, string>();
  private readonly unsaved = new Set<string>();
  private readonly plannedNames = new Map<string, string | undefined>();
  /** A unit that was left out would be taken for a new one, and lose its name and its pending move. */
  private readonly loadWhole = untilDone(async () => {
    for (const unit of await migrateUnits(this.store)) this.take(unit);
    for (const unit of await this.store.units.all({ whole: true })) this.take(unit);
  });

  /** With `benchIsNew`, the virtual units start from their factory state, and only what was said of them is kept. */
  constructor(
    private readonly store: Store,
    private readonly benchIsNew: boolean,
  ) {
    super();
  }

  /** Takes in what other processes have learned. */
  async load(): Promise<void> {
    await this.loadWhole();
    for (const unit of await this.store.units.all()) this.take(unit);
  }

  /** The unit that a history entry, a record or a draft belongs to. */
  ownerOf({ id, unitId }: { id: string; unitId?: string }): string | undefined {
    return unitId ?? this.owners.get(id);
  }

  /** It holds while the unit has that row in the open site, and does not replace the name that the user gave it. */
  nameInPlan(id: string, name: string | undefined): void {
    this.plannedNames.set(id, name);
  }

  nameOf(id: string): string | undefined {
    return this.plannedNames.get(id) || this.get(id)?.name;
  }

  saved(): Promise<void> {
    return this.store.units.settled();
  }

  isUnsaved(id: string): boolean {
    return this.unsaved.has(id);
  }

  protected override keep(unit: Unit): Unit {
    super.keep(unit);
    void this.store.units.put(unit.id, this.lasting(unit)).then(
      () => this.unsaved.delete(unit.id),
      () => this.unsaved.add(unit.id),
    );
    this.events.emit('changed', unit);
    return unit;
  }

  private isFleeting({ target }: Unit): boolean {
    return this.benchIsNew && target.port === DEMO_PORT;
  }

  private lasting(unit: Unit): Unit {
    if (!this.isFleeting(unit)) return unit;
    const { id, changedAt, name, overrides, inherited, target } = unit;
    if (!this.firstPlaces.has(id)) this.firstPlaces.set(id, target);
    return {
      id,
      changedAt,
      name,
      overrides,
      inherited,
      memory: {},
      target: {
        ...target,
        ...this.firstPlaces.get(id),
        timeoutMs: target.timeoutMs,
        pauseMs: target.pauseMs,
      },
    };
  }

  private take(stored: Unit): void {
    const own = this.get(stored.id);
    if (own && (own.changedAt >= stored.changedAt || this.isFleeting(own))) return;
    const unit = super.keep(this.lasting(stored));
    for (const id of unit.inherited ?? []) this.owners.set(id, unit.id);
    this.events.emit('changed', unit);
  }
}
