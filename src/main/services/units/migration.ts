import type { HistoryEntry } from '@shared/api/writing';
import { targetSchema } from '@shared/api/schemas';
import type { Image } from '@shared/devices/image';
import { DEVICES, isLineSetting, type DeviceType } from '@shared/devices/registry';
import type { Settings } from '@shared/devices/setting';
import { routeWith, sameRoute, targetKey, type Target } from '@shared/devices/target';
import { formatFor, type Protocol, type Route } from '@shared/line';
import { DEMO_PORT } from '@shared/port';
import { throwIfOutOfReach } from '../store/home';
import type { Store, Unit } from '../store/store';
import { marksOf } from './evidence';
import { placesOf, Roster, type Seen } from './roster';

const settingsIn = ({ type }: Target, image: Image): Settings =>
  DEVICES[type].codec?.decode(image).settings ?? {};

/** The virtual bench began afresh at every start, so there a place is all that counts. */
const meet = (roster: Roster, seen: Seen): Unit =>
  seen.target.port === DEMO_PORT
    ? roster.open(seen.target)
    : roster.recognise(seen, roster.candidates(seen)[0]);

function inherit(roster: Roster, { id }: Unit, item: string): void {
  roster.update(id, { inherited: [...(roster.get(id)?.inherited ?? []), item] });
}

function replay(roster: Roster, { id, time, target, identity, backup, after, changes }: HistoryEntry): void {
  const before = { time, target, identity, settings: settingsIn(target, backup) };
  const unit = meet(roster, before);
  inherit(roster, unit, id);
  if (target.port === DEMO_PORT) return;

  const valuesOf = (some: typeof changes) => Object.fromEntries(some.map(({ key, to }) => [key, to]));
  const line = changes.filter(({ key }) => isLineSetting(target.type, key));
  const reached = {
    ...target,
    ...routeWith(target, valuesOf(line.filter(({ status }) => status === 'verified'))),
  };
  const settings = after ? settingsIn(target, after) : before.settings;
  const { pendingRoute } = roster.settle(unit.id, { ...before, target: reached, settings });
  // Whether a move still waits is for the list of pending moves to say; the history only tells where to look.
  const routes = line.map((_, index) => routeWith(target, valuesOf(line.slice(0, index + 1))));
  roster.update(unit.id, {
    pendingRoute: undefined,
    expected: {
      evidence: marksOf({ ...before, settings: { ...before.settings, ...valuesOf(changes) } }),
      routes: [...(pendingRoute ? [pendingRoute] : []), ...routes].filter(
        (route) => !sameRoute(route, reached),
      ),
    },
  });
}

/** Version 1 named a device by `targetKey`, which leaves out the format. */
function unitUnder(roster: Roster, key: string, routes: Route[]): Unit | undefined {
  for (const unit of roster.all().filter(({ away }) => !away))
    if (targetKey(unit.target) === key) return unit;
  for (const unit of roster.all()) {
    const arrived = placesOf(unit)
      .slice(1)
      .find((place) => targetKey(place) === key);
    if (arrived) return roster.update(unit.id, { target: arrived, away: undefined });
  }
  const [, port, type = '', protocol, address, baud] = /^(.*)\|(.*)\|(.*)\|(\d+)\|(\d+)$/s.exec(key) ?? [];
  const place = { port, type, protocol, address: Number(address), baud: Number(baud) };
  const format =
    routes.find((route) => targetKey({ ...place, ...route } as Target) === key)?.format ??
    formatFor(protocol as Protocol, DEVICES[type as DeviceType]?.factory.format ?? '8N2');
  const { data } = targetSchema.safeParse({ ...place, format });
  return data && roster.open(data);
}

/**
 * Version 1 knew places and no units. Its history and records are played through in order, by today's rules, so that
 * each unit gets its own through every move. Those files stay as they are. It runs again until all has been saved,
 * and fails if a file is out of reach, since what it left out would never be asked for again.
 */
export async function migrateUnits(store: Store): Promise<Unit[]> {
  const notes = await store.devices.read().catch(throwIfOutOfReach);
  if (notes?.migrated) return [];
  const unfinished = await store.unfinished.list({ whole: true });
  let hasHistory = unfinished.length > 0;
  const entries = await store.history.search({
    keep({ unitId }) {
      hasHistory = true;
      return !unitId;
    },
  });
  const records = await store.records.list({ whole: true });
  const drafts = (await store.drafts.read().catch(throwIfOutOfReach))?.devices ?? {};
  const { routes = [], pendingMoves = [], details = {} } = notes ?? {};

  const roster = new Roster();
  const past = [...entries, ...unfinished, ...records]
    .filter(({ unitId }) => !unitId)
    .sort((a, b) => a.time.localeCompare(b.time));
  for (const item of past) {
    if ('backup' in item) replay(roster, item);
    else inherit(roster, meet(roster, { ...item, identity: {}, settings: item.calibration }), item.id);
  }
  for (const { target, route } of pendingMoves)
    roster.update(roster.open(target).id, { pendingRoute: route });
  for (const [key, { name, timing, overrides }] of Object.entries(details)) {
    const unit = unitUnder(roster, key, routes);
    if (unit) roster.update(unit.id, { name, overrides, target: { ...unit.target, ...timing } });
  }
  for (const key of Object.keys(drafts).filter((each) => each.includes('|'))) {
    const unit = unitUnder(roster, key, routes);
    if (unit) inherit(roster, unit, key);
  }

  const saved = new Set((await store.units.all({ whole: true })).map(({ id }) => id));
  const units = roster.all().filter(({ id }) => !saved.has(id));
  try {
    for (const unit of units) await store.units.put(unit.id, unit);
    if (units.length > 0 || hasHistory)
      await store.devices.update((latest) => ({ routes: latest?.routes ?? [], migrated: true }));
  } catch {
    // They serve from memory, and the next start tries again.
  }
  return units;
}
