import type { Sighting } from '@shared/api/writing';
import { DEVICES } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { plainRoute, routeWith, sameRoute, type Target } from '@shared/devices/target';
import { mayHearBoth, sameSpot, type Route } from '@shared/line';
import { DEMO_PORT, keepsOwnSpeed, portKind } from '@shared/port';
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Unit } from '../store/store';
import { marksOf, shows } from './evidence';

export type Seen = Pick<Sighting, 'target' | 'identity' | 'settings' | 'time'>;

const isAt = ({ target }: Unit, route: Route | undefined, place: Target) =>
  route !== undefined && target.port === place.port && sameSpot(portKind(place.port), route, place);

/** Where the stored line settings will take a unit, if that is not where it answers. */
function waitingRoute(
  { target, settings }: Seen,
  remembered: Route | undefined,
  wasAt: Route,
): Route | undefined {
  const stored = routeWith(target, settings);
  // Stop bits, and a speed behind a converter, do not show on the wire: only having stored them tells that they wait.
  const isOurs = remembered !== undefined && sameRoute(remembered, stored);
  // Nor does naming the new speed to a converter show that the unit has taken it up.
  if (isOurs && keepsOwnSpeed(portKind(target.port)) && sameSpot(portKind(target.port), wasAt, target))
    return stored;
  if (sameRoute(stored, target)) return undefined;
  return isOurs || !sameSpot(portKind(target.port), stored, target) ? stored : undefined;
}

/** Who is who, in memory: the units, and the rules that match what answers at a place with one of them. */
export class Roster {
  protected readonly units = new Map<string, Unit>();
  /** Some types give no evidence, so having none does not show that a unit never answered. */
  private readonly heard = new Set<string>();

  /** What each doubted unit showed until the doubt arose. */
  readonly beforeDoubt = new Map<string, Settings>();

  all(): Unit[] {
    return [...this.units.values()];
  }

  get(id: string | undefined): Unit | undefined {
    return this.units.get(id ?? '');
  }

  /** The unit that was last seen at a place. For one that was only ever named, the parity may not be known. */
  at(place: Target): Unit | undefined {
    const present = this.all().filter(
      ({ away, target }) => !away && target.type === place.type && target.port === place.port,
    );
    return (
      present.find((unit) => isAt(unit, unit.target, place)) ??
      present.find(({ evidence, target }) => !evidence && mayHearBoth(portKind(place.port), target, place))
    );
  }

  /** The same, or a new unit that nothing is known of yet. */
  open(place: Target): Unit {
    return this.at(place) ?? this.create(place);
  }

  update(id: string, change: Partial<Unit>): Unit {
    const before = this.units.get(id) as Unit;
    const fields = Object.keys(change) as (keyof Unit)[];
    if (fields.every((field) => isDeepStrictEqual(before[field], change[field]))) return before;
    return this.keep({ ...before, ...change, changedAt: Math.max(Date.now(), before.changedAt + 1) });
  }

  /** Whether it has only been named, and has never answered. */
  isUnheard({ id, evidence }: Unit): boolean {
    return !evidence && !this.heard.has(id);
  }

  /** The units that are thought to have this type and address at other line settings, those that have answered first. */
  namesakes(place: Target): Unit[] {
    return this.all()
      .filter(
        ({ away, target }) =>
          !away &&
          target.port === place.port &&
          target.type === place.type &&
          target.address === place.address &&
          !sameSpot(portKind(place.port), target, place),
      )
      .sort((a, b) => Number(this.isUnheard(a)) - Number(this.isUnheard(b)));
  }

  /** The known unit that this may be, likeliest first. */
  candidates(seen: Seen): Unit[] {
    const { target } = seen;
    const marks = marksOf(seen);
    const strength = DEVICES[target.type].evidence?.strength;
    const alike = this.all().filter(
      (unit) =>
        unit.target.type === target.type &&
        (unit.target.port === DEMO_PORT) === (target.port === DEMO_PORT) &&
        shows(unit, marks),
    );
    const present = this.at(target);
    const mayHaveCome = (unit: Unit) =>
      [...(unit.expected?.routes ?? []), unit.expected?.afterReset].some((route) =>
        isAt(unit, route, target),
      );
    return [
      ...new Set([
        ...alike.filter((unit) => isAt(unit, unit.pendingRoute, target)),
        ...alike.filter((unit) => unit === present),
        ...alike.filter(mayHaveCome),
        ...alike.filter((unit) => strength === 'unique' || isAt(unit, unit.target, target)),
        ...(present && (!present.evidence || strength === 'weak') ? [present] : []),
      ]),
    ];
  }

  /** Notes that this is the given unit, or else a new one. */
  recognise(seen: Seen, known: Unit | undefined): Unit {
    const unit = this.get(known?.id) ?? this.create(seen.target);
    if (unit.evidence && !shows(unit, marksOf(seen))) {
      this.beforeDoubt.set(unit.id, unit.evidence);
      this.update(unit.id, { doubtedAt: seen.time });
    }
    return this.settle(unit.id, seen);
  }

  /** Takes what was read as the unit's present place and evidence. */
  settle(id: string, seen: Seen, pendingRoute = this.get(id)?.pendingRoute): Unit {
    const before = this.get(id) as Unit;
    const { target } = seen;
    this.heard.add(id);
    const displaced = this.all().filter(
      (other) =>
        other.id !== id && !other.away && target.type !== 'unknown' && isAt(other, other.target, target),
    );
    // A spare that we moved into a failed unit's place takes up its name; one that merely turns up there does not.
    const wasSent = [before.pendingRoute, ...(before.expected?.routes ?? [])].some((route) =>
      isAt(before, route, target),
    );
    const unit = this.update(id, {
      target: { ...before.target, ...plainRoute(target), port: target.port },
      name:
        before.name ??
        displaced.find((other) => other.target.type === target.type && (wasSent || !other.evidence))?.name,
      away: undefined,
      evidence: marksOf(seen),
      expected: undefined,
      pendingRoute: waitingRoute(seen, pendingRoute, before.target),
    });
    for (const other of displaced) this.update(other.id, { away: true });
    return unit;
  }

  protected keep(unit: Unit): Unit {
    this.units.set(unit.id, unit);
    return unit;
  }

  /** The id follows from the first place, so that two processes which meet one unit agree on it. */
  private create({ port, type, ...route }: Target): Unit {
    const target = { port, type, ...plainRoute(route) };
    const stem = createHash('sha256').update(JSON.stringify(target)).digest('hex').slice(0, 12);
    let serial = 1;
    while (this.units.has(`${stem}-${serial}`)) serial++;
    return this.keep({ id: `${stem}-${serial}`, changedAt: Date.now(), target, memory: {} });
  }
}

/** The user has called them by different names, so means two units. */
export const areNamedApart = (a: Unit | undefined, b: Unit | undefined): boolean =>
  a?.name !== undefined && b?.name !== undefined && a.name !== b.name;

/** Where to look for a unit: where it was last seen, then where it was on its way to. */
export const placesOf = ({ target, pendingRoute, expected }: Unit): Target[] => [
  target,
  ...[...(pendingRoute ? [pendingRoute] : []), ...(expected?.routes ?? [])]
    .filter(
      (route, index, all) =>
        !sameRoute(route, target) && all.findIndex((each) => sameRoute(each, route)) === index,
    )
    .map((route) => ({ ...target, ...plainRoute(route) })),
];
